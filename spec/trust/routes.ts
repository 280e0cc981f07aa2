import { decorate, Model, parse, parseJson, ValidatedModel, ValidationException, type CallOptions } from 'classvalid';
import { validatePlain } from 'classvalid/transformer';

export interface Route {
  /** What a class must extend to take this route. */
  base: any;
  read: (model: any, data: unknown, options?: CallOptions) => any;
}

/** Each way in for data from outside. */
export const ROUTES = Object.entries<Route>({
  parse: { base: class {}, read: parse },
  parseJson: { base: class {}, read: (model, data, options) => parseJson(model, JSON.stringify(data), options) },
  validatePlain: { base: class {}, read: validatePlain },
  'ValidatedModel.from': { base: ValidatedModel, read: (model, data, options) => model.from(data, options) },
  'new ValidatedModel': { base: ValidatedModel, read: (model, data, options) => new model(data, options) },
});

export const modelOn = (base: any, fields: Record<string, unknown[]>): any =>
  decorate(Model()(class Dto extends base {}) as any, fields as any);

/** The exception of a call that must refuse its input. */
export function refusalOf(call: () => unknown): ValidationException {
  try {
    call();
  } catch (error) {
    if (error instanceof ValidationException) return error;
    throw error;
  }
  throw new Error('The input was accepted');
}
