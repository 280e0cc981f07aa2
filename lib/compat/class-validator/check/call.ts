import type { Container } from '../../../engine';
import type { Scope } from '../../../rules/core/rule';
import type { MaybeLater } from '../core/later';
import type { ValidatorOptions } from '../core/settings';
import type { Objection } from './objections';

/** Adds what it has against the object to the list. */
export type CheckObject = (object: object, call: Call, objections: Objection[]) => void;

/** What a call does about a constraint that is async. */
export type OnAsync = 'wait' | 'skip' | 'throw';

export interface Providers extends Container {
  /** Where the container has it, it gives `undefined` for a class that is none of its own, in place of a throw. */
  find?(token: never): unknown;
}

/** The state of one call of `validate`, or of one bridged rule. */
export interface Call {
  readonly settings: ValidatorOptions;
  readonly onAsync: OnAsync;
  /** What our rules get as `scope.meta`. */
  readonly meta: Scope['meta'];
  /** It is asked for a constraint's class ahead of class-validator's container. */
  readonly container: Providers | undefined;
  /** Checks a nested object, by the class that it has at run time. */
  readonly checkObject: CheckObject;
  /** Each may add to an objection when it settles. */
  readonly pending: PromiseLike<unknown>[];
}

/** Goes on once all that the call waits for has settled. */
export const whenSettled = <T>({ pending }: Call, next: () => T): MaybeLater<T> =>
  pending.length > 0 ? Promise.all(pending).then(next) : next();

const KEY = 'classvalid.classic';

/** What a classic call tells the bridged rules that our engine runs for it. */
type Outer = Pick<Call, 'settings' | 'onAsync'>;

export const metaOf = (outer: Outer): Scope['meta'] => ({ [KEY]: outer });

export const outerCallOf = ({ meta }: Scope): Outer | undefined => meta[KEY] as Outer | undefined;
