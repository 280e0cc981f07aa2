import { plainToInstance } from 'class-transformer';
import { safeParse, safeValidate } from 'classvalid';
import { Order, SignUp } from '../models.mjs';

/** Instances are made ahead of the timing. */
export const prepare = (model, input) => {
  const target = model === 'order' ? Order : SignUp;
  return safeParse(target, input).data ?? plainToInstance(target, input);
};
export const signup = (instance) => safeValidate(instance);
export const order = (instance) => safeValidate(instance);
export const issuesOf = (result) => result.issues;
