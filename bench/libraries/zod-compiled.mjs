import { z } from 'zod';
import * as plain from './zod.mjs';

const SignUp = z.compile(plain.SignUp);
const Order = z.compile(plain.Order);

export const signup = (input) => SignUp.safeParse(input);
export const order = (input) => Order.safeParse(input);
export const { issuesOf } = plain;
