// The signup and the order, for the kinds that are variations of them.
import { mustRefuse, pools, ROLES, USERNAME, ZIP } from '../workloads.mjs';

/** One bad input for each change to a good one. */
export const changed = (input, changes) => changes.map((change) => ({ ...input, ...change }));

export const signupInputs = { pool: pools.signup, refuse: mustRefuse.signup };
export const orderInputs = { pool: pools.order, refuse: mustRefuse.order };

export const signupFields = (v) => ({
  username: [String, v.isRequired(), v.minLength(3), v.maxLength(30), v.matchesRegex(USERNAME)],
  email: [String, v.isRequired(), v.isEmail()],
  password: [String, v.isRequired(), v.minLength(8)],
  confirmPassword: [String, v.isRequired(), v.isString(), v.sameAs('password')],
  age: [Number, v.isRequired(), v.isInteger(), v.minValue(13), v.maxValue(120)],
  role: [String, v.isRequired(), v.isIn(ROLES)],
  newsletter: [Boolean, v.isRequired(), v.isBoolean()],
  bio: [String, v.maxLength(200)],
});

export const signupShape = (z) => ({
  username: z.string().min(3).max(30).regex(USERNAME),
  email: z.email(),
  password: z.string().min(8),
  confirmPassword: z.string(),
  age: z.int().min(13).max(120),
  role: z.enum(ROLES),
  newsletter: z.boolean(),
  bio: z.string().max(200).optional(),
});

export const signupSchema = (z, shape = signupShape(z)) =>
  z.strictObject(shape).refine(({ password, confirmPassword }) => password === confirmPassword);

export function orderClasses({ v, define }, ...emailRules) {
  const text = [String, v.isRequired(), v.isString()];
  const Customer = define('Customer', { name: text, email: [String, v.isRequired(), v.isEmail(), ...emailRules] });
  const Address = define('Address', { street: text, city: text, zip: [String, v.isRequired(), v.matchesRegex(ZIP)] });
  const Item = define('Item', {
    sku: text,
    quantity: [Number, v.isRequired(), v.isInteger(), v.minValue(1)],
    price: [Number, v.isRequired(), v.minValue(0)],
  });
  const Order = define('Order', {
    customer: [Customer, v.isRequired(), v.nested(() => Customer)],
    address: [Address, v.isRequired(), v.nested(() => Address)],
    items: [Array, v.isRequired(), v.each(v.nested(() => Item))],
  });
  return { Order, Customer, Address, Item };
}

export function orderSchema(z, email = z.email()) {
  const text = z.string().min(1);
  return z.strictObject({
    customer: z.strictObject({ name: text, email }),
    address: z.strictObject({ street: text, city: text, zip: z.string().regex(ZIP) }),
    items: z.array(z.strictObject({ sku: text, quantity: z.int().min(1), price: z.number().min(0) })).min(1),
  });
}

export const parsing = (v, model) => (input) => v.safeParse(model, input);
