// Fields that depend on another field:  npx tsx examples/take-payment.ts
import {
  forbiddenIf,
  isCreditCard,
  isEmail,
  isIn,
  isPositive,
  isRequired,
  matchesRegex,
  maxDecimals,
} from 'classvalid';
import { maxValue, requiredIf, safeParse, Validated, when } from 'classvalid';

class Payment {
  @Validated(isRequired(), isIn(['card', 'invoice'])) method!: 'card' | 'invoice';

  @Validated(
    isRequired(),
    isPositive(),
    maxDecimals(2),
    when({ method: 'invoice' }, maxValue(500, 'Invoices go up to {max}')),
  )
  amount!: number;

  @Validated(requiredIf('method', 'card'), forbiddenIf('method', 'invoice'), isCreditCard()) cardNumber?: string;
  @Validated(requiredIf('method', 'card'), matchesRegex(/^\d{3,4}$/, 'Must be 3 or 4 digits')) securityCode?: string;
  @Validated(requiredIf('method', 'invoice'), isEmail()) billingEmail?: string;
}

const requests = [
  { method: 'card', amount: 19.99, cardNumber: '4242 4242 4242 4242', securityCode: '123' },
  { method: 'invoice', amount: 120, billingEmail: 'accounts@example.com' },
  { method: 'card', amount: 900, cardNumber: '4242 4242 4242 4241' },
  { method: 'invoice', amount: 900, cardNumber: '4242 4242 4242 4242' },
];

for (const request of requests) {
  const result = safeParse(Payment, request);
  console.log(result.success ? `Took ${result.data.amount} by ${result.data.method}` : result.error.message);
}
