import { safeParse } from 'classvalid';
import { Order, SignUp } from '../models.mjs';

export const signup = (input) => safeParse(SignUp, input);
export const order = (input) => safeParse(Order, input);
export const issuesOf = (result) => result.issues;
