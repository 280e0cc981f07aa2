import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { ROLES, USERNAME, ZIP } from '../workloads.mjs';

const ajv = addFormats(new Ajv({ allErrors: true, $data: true }));

const strict = (properties, optional) => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((name) => name !== optional),
  additionalProperties: false,
});
const text = { type: 'string', minLength: 1 };
const email = { type: 'string', format: 'email' };

const checkSignUp = ajv.compile(
  strict(
    {
      username: { type: 'string', minLength: 3, maxLength: 30, pattern: USERNAME.source },
      email,
      password: { type: 'string', minLength: 8 },
      confirmPassword: { type: 'string', const: { $data: '1/password' } },
      age: { type: 'integer', minimum: 13, maximum: 120 },
      role: { enum: ROLES },
      newsletter: { type: 'boolean' },
      bio: { type: 'string', maxLength: 200 },
    },
    'bio',
  ),
);

const item = strict({ sku: text, quantity: { type: 'integer', minimum: 1 }, price: { type: 'number', minimum: 0 } });

const checkOrder = ajv.compile(
  strict({
    customer: strict({ name: text, email }),
    address: strict({ street: text, city: text, zip: { type: 'string', pattern: ZIP.source } }),
    items: { type: 'array', minItems: 1, items: item },
  }),
);

export const signup = (input) => (checkSignUp(input) ? undefined : checkSignUp.errors);
export const order = (input) => (checkOrder(input) ? undefined : checkOrder.errors);
export const issuesOf = (errors) => errors;
