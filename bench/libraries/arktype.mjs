import { type } from 'arktype';
import { ROLES, USERNAME, ZIP } from '../workloads.mjs';

const strict = (fields) => type({ '+': 'reject', ...fields });
const text = 'string > 0';

const SignUp = strict({
  username: type('3 <= string <= 30').and(USERNAME),
  email: 'string.email',
  password: 'string >= 8',
  confirmPassword: 'string',
  age: '13 <= number.integer <= 120',
  role: type.enumerated(...ROLES),
  newsletter: 'boolean',
  'bio?': 'string <= 200',
}).narrow(({ password, confirmPassword }) => password === confirmPassword);

const Order = strict({
  customer: strict({ name: text, email: 'string.email' }),
  address: strict({ street: text, city: text, zip: ZIP }),
  items: strict({ sku: text, quantity: 'number.integer >= 1', price: 'number >= 0' }).array().atLeastLength(1),
});

export const signup = (input) => SignUp(input);
export const order = (input) => Order(input);
export const issuesOf = (result) => (result instanceof type.errors ? result : undefined);
