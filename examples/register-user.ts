// Rules that compare fields:  npx tsx examples/register-user.ts
import { atLeastOneOf, differentFrom, isEmail, isPhone, isRequired, isStrongPassword, minLength } from 'classvalid';
import { ModelValidator, safeParse, sameAs, Validated } from 'classvalid';

class Registration {
  @Validated(isRequired(), minLength(3)) username!: string;
  @Validated(atLeastOneOf(['email', 'phone']), isEmail()) email?: string;
  @Validated(isPhone()) phone?: string;
  @Validated(isRequired(), isStrongPassword()) password!: string;
  @Validated(sameAs('password', 'The passwords differ')) confirmPassword!: string;
  @Validated(isEmail(), differentFrom('email', 'Give another address')) recoveryEmail?: string;

  // It runs once these two fields have passed, so it can rely on their types.
  @ModelValidator({ fields: ['username', 'password'] })
  passwordHidesName(): { password: string } | undefined {
    const hasName = this.password.toLowerCase().includes(this.username.toLowerCase());
    return hasName ? { password: 'Must not contain the username' } : undefined;
  }
}

const forms = [
  { username: ' ann ', email: 'ann@example.com', password: 'Tr1cky-horse', confirmPassword: 'Tr1cky-horse' },
  { username: 'bob', password: 'Bob-2024!', confirmPassword: 'Bob-2025!' },
  { username: 'cy', email: 'cy@example.com', recoveryEmail: 'cy@example.com', password: 'Tr1cky-horse' },
];

for (const form of forms) {
  const result = safeParse(Registration, form);
  console.log(result.success ? `Registered ${result.data.username}` : result.error.message);
}
