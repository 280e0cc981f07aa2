import { z } from 'zod';
import { ROLES, USERNAME, ZIP } from '../workloads.mjs';

const text = z.string().min(1);

export const SignUp = z
  .strictObject({
    username: z.string().min(3).max(30).regex(USERNAME),
    email: z.email(),
    password: z.string().min(8),
    confirmPassword: z.string(),
    age: z.int().min(13).max(120),
    role: z.enum(ROLES),
    newsletter: z.boolean(),
    bio: z.string().max(200).optional(),
  })
  .refine(({ password, confirmPassword }) => password === confirmPassword);

export const Order = z.strictObject({
  customer: z.strictObject({ name: text, email: z.email() }),
  address: z.strictObject({ street: text, city: text, zip: z.string().regex(ZIP) }),
  items: z.array(z.strictObject({ sku: text, quantity: z.int().min(1), price: z.number().min(0) })).min(1),
});

export const signup = (input) => SignUp.safeParse(input);
export const order = (input) => Order.safeParse(input);
export const issuesOf = (result) => result.error?.issues;
