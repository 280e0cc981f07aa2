// The classes of a billing API. nest.ts and fastify.ts serve the same routes with them.
import { Computed, Validated, discriminated, each, equals, isDateObject, isEmail, isEnum, isIn } from 'classvalid';
import { isInteger, isRequired, isString, matchesRegex, maxValue, minValue, nested, recordOf } from 'classvalid';
import type { Class } from 'classvalid';

export enum Currency {
  Euro = 'EUR',
  Dollar = 'USD',
}

const isCurrency = isEnum(Currency, { name: 'Currency' });

export class Line {
  @Validated(isRequired(), isString()) description!: string;
  @Validated(isRequired(), isInteger(), minValue(1)) cents!: number;
}

export class NewInvoice {
  @Validated(isRequired(), isEmail()) email!: string;
  @Validated(isRequired(), isCurrency) currency!: Currency;
  @Validated(isRequired(), each(nested(() => Line))) lines!: Line[];
}

export class Invoice extends NewInvoice {
  @Validated(isRequired(), isInteger()) id!: number;
  @Validated(isRequired(), isIn(['open', 'paid'])) status!: 'open' | 'paid';
  @Validated(isDateObject()) paidAt?: Date | null;
  @Validated(isInteger(), { visibleTo: ['admin'] }) riskScore?: number;

  @Computed({ required: true }) get total(): number {
    return this.lines.reduce((sum, { cents }) => sum + cents, 0);
  }
}

export class InvoiceParams {
  @Validated(isRequired(), isInteger(), minValue(1)) id!: number;
}

export class InvoiceQuery {
  @Validated(isCurrency) currency?: Currency;
  @Validated(isInteger(), minValue(1), maxValue(100)) limit: number = 20;
}

export class Card {
  @Validated(isRequired(), equals('card')) kind!: 'card';
  @Validated(isRequired(), matchesRegex(/^\d{4}$/)) last4!: string;
}

export class Transfer {
  @Validated(isRequired(), equals('transfer')) kind!: 'transfer';
  @Validated(isRequired(), isString()) reference!: string;
}

export const payment = discriminated('kind', { card: () => Card, transfer: () => Transfer });

/** The answer to a payment that the bank has yet to confirm. */
export class Pending {
  @Validated(isRequired(), isInteger()) retryInSeconds!: number;
}

export function PageOf(item: Class) {
  class Page {
    @Validated(isRequired(), isInteger()) count!: number;
    @Validated(isRequired(), each(nested(() => item))) items!: object[];
  }
  return Page;
}

export const centsByCurrency = recordOf(isInteger());
