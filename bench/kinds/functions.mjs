// The kinds in which the user's own functions run. Both sides are given the same ones.
import { mustRefuse, order, poolOf, pools } from '../workloads.mjs';
import { orderClasses, orderInputs, orderSchema, parsing } from './shapes.mjs';
import { signupFields, signupInputs, signupSchema, signupShape } from './shapes.mjs';

const toLowerCase = (text) => text.toLowerCase();
const isUnreserved = (name) => name !== 'root';
const isFree = async (email) => email !== 'taken@example.com';

const mixedCaseInputs = {
  pool: poolOf((n) => ({ ...pools.signup[n], email: `Person${n}@Example.com` })),
  refuse: mustRefuse.signup,
  expected: (input) => ({ ...input, email: input.email.toLowerCase() }),
};

export const hooks = {
  label: 'flat DTO with `after` and `custom`',
  must: 2,
  ...mixedCaseInputs,
  refuse: [...mustRefuse.signup, { ...pools.signup[1], username: 'root' }],
  classvalid({ v, define }) {
    const fields = signupFields(v);
    fields.username.push(v.custom(isUnreserved));
    fields.email.push({ after: toLowerCase });
    return parsing(v, define('SignUp', fields));
  },
  zod(z) {
    const shape = signupShape(z);
    const username = shape.username.refine(isUnreserved);
    return signupSchema(z, { ...shape, username, email: shape.email.transform(toLowerCase) });
  },
};

async function loadTransformer() {
  const { validatePlain } = await import('classvalid/transformer');
  return { validatePlain, ...(await import('class-transformer')) };
}

export const type = {
  label: 'the order with `@Type`, by `validatePlain`',
  must: 2,
  ...orderInputs,
  async classvalid(tools) {
    const { Type, validatePlain } = await loadTransformer();
    const { Order, Customer, Address, Item } = orderClasses(tools);
    for (const [field, model] of Object.entries({ customer: Customer, address: Address, items: Item })) {
      Type(() => model)(Order.prototype, field);
    }
    return { throwing: (input) => validatePlain(Order, input) };
  },
  zod: orderSchema,
};

const lowerIfText = (value) => (typeof value === 'string' ? value.toLowerCase() : value);

export const transform = {
  label: 'flat DTO with one `@Transform`, by `validatePlain`',
  must: 3,
  ...mixedCaseInputs,
  async classvalid({ v, define }) {
    const { Transform, validatePlain } = await loadTransformer();
    const SignUp = define('SignUp', signupFields(v));
    Transform(({ value }) => lowerIfText(value))(SignUp.prototype, 'email');
    return { throwing: (input) => validatePlain(SignUp, input) };
  },
  zod: (z) => signupSchema(z, { ...signupShape(z), email: z.preprocess(lowerIfText, z.email()) }),
};

export const asyncFlat = {
  label: 'flat DTO with one async rule (beside plain zod)',
  must: 1,
  isAsync: true,
  compiles: false,
  ...signupInputs,
  refuse: [...mustRefuse.signup, { ...pools.signup[1], email: 'taken@example.com' }],
  classvalid({ v, define }) {
    const fields = signupFields(v);
    fields.email.push(v.customAsync(isFree));
    const SignUp = define('SignUp', fields);
    return (input) => v.safeParseAsync(SignUp, input);
  },
  zod: (z) => signupSchema(z, { ...signupShape(z), email: z.email().refine(isFree) }),
};

export const asyncOrder = {
  label: 'the order with one async rule (beside plain zod)',
  must: 1,
  isAsync: true,
  compiles: false,
  ...orderInputs,
  refuse: [...mustRefuse.order, { ...order(1), customer: { name: 'Ann', email: 'taken@example.com' } }],
  classvalid(tools) {
    const { Order } = orderClasses(tools, tools.v.customAsync(isFree));
    return (input) => tools.v.safeParseAsync(Order, input);
  },
  zod: (z) => orderSchema(z, z.email().refine(isFree)),
};
