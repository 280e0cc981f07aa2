import { decorate, safeParse, safeValidate, type CallOptions, type Result } from 'classvalid';

/** A result's issues as `path code`; empty for a success. */
export const codesOf = (result: Result<unknown>): string[] =>
  (result.issues ?? []).map(({ path, code }) => `${path.join('.') || '_root'} ${code}`);

export const parseCodes = (target: any, data: unknown, options?: CallOptions) =>
  codesOf(safeParse(target, data, options));

export const validateCodes = (instance: unknown, options?: CallOptions) => codesOf(safeValidate(instance, options));

/** A new class named `Box`, with one field, `value`, and no `design:type`. */
export const boxOf = (...args: any[]): new () => { value: any } =>
  decorate(class Box {} as any, { value: args as any });

/** An instance that holds these values, unchecked. */
export const instanceOf = <T extends object>(model: new () => T, values: object): T =>
  Object.assign(new model(), values);
