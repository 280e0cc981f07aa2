import * as v from 'valibot';
import { ROLES, USERNAME, ZIP } from '../workloads.mjs';

const text = v.pipe(v.string(), v.nonEmpty());
const email = v.pipe(v.string(), v.email());

const SignUp = v.pipe(
  v.strictObject({
    username: v.pipe(v.string(), v.minLength(3), v.maxLength(30), v.regex(USERNAME)),
    email,
    password: v.pipe(v.string(), v.minLength(8)),
    confirmPassword: v.string(),
    age: v.pipe(v.number(), v.integer(), v.minValue(13), v.maxValue(120)),
    role: v.picklist(ROLES),
    newsletter: v.boolean(),
    bio: v.optional(v.pipe(v.string(), v.maxLength(200))),
  }),
  v.check(({ password, confirmPassword }) => password === confirmPassword),
);

const Item = v.strictObject({
  sku: text,
  quantity: v.pipe(v.number(), v.integer(), v.minValue(1)),
  price: v.pipe(v.number(), v.minValue(0)),
});

const Order = v.strictObject({
  customer: v.strictObject({ name: text, email }),
  address: v.strictObject({ street: text, city: text, zip: v.pipe(v.string(), v.regex(ZIP)) }),
  items: v.pipe(v.array(Item), v.nonEmpty()),
});

export const signup = (input) => v.safeParse(SignUp, input);
export const order = (input) => v.safeParse(Order, input);
export const issuesOf = (result) => result.issues;
