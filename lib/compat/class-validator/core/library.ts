import { loadedModules } from '../../../support/loaded-modules';
import type { ValidationError } from '../errors/validation-error';
import type { ValidatorOptions } from './settings';
import { storage, type Storage } from './storage';

/** The part of class-validator that runs where its decorators are not compiled. */
export interface ClassValidator {
  readonly ValidationError: new () => ValidationError;
  getMetadataStorage(): Storage;
  validate(object: object, options?: ValidatorOptions): Promise<ValidationError[]>;
  validateSync(object: object, options?: ValidatorOptions): ValidationError[];
}

/** 0.14.0 words some messages in another way. */
export const isTestedValidator = (version: string | undefined): boolean =>
  /^0\.(14\.[1-4]|15\.[01])$/.test(version ?? '');

export interface Loaded {
  readonly library: ClassValidator;
  readonly isTested: boolean;
}

const MAIN_FILE = /[\\/]class-validator[\\/]cjs[\\/]index\.js$/;

let known: { readonly storage: Storage | undefined; readonly loaded: Loaded | undefined } | undefined;

/** The class-validator that the program has loaded. Importing it here would put all of it in a browser's bundle. */
export function loadedValidator(): Loaded | undefined {
  const current = storage();
  if (!known || known.storage !== current) {
    const main = current && loadedModules(MAIN_FILE).find(({ exports }) => exports.getMetadataStorage?.() === current);
    known = {
      storage: current,
      loaded: main && { library: main.exports, isTested: isTestedValidator(main.require('../package.json').version) },
    };
  }
  return known.loaded;
}
