import { demand, located, Mistake } from '../errors/mistake';
import { isObject } from '../support/objects';
import { declarationsToChange, type Holder } from './storage';

/** A decorated member, the same in both decorator modes. */
export interface Member {
  readonly holder: Holder;
  readonly name: string;
  readonly kind: 'field' | 'accessor' | 'method';
  readonly static: boolean;
  /** Only a standard decorator is told. */
  readonly isAutoAccessor?: boolean;
}

type StandardContext = Exclude<DecoratorContext, ClassDecoratorContext>;

function legacyKind(descriptor: unknown): Member['kind'] {
  if (!isObject(descriptor)) return 'field';
  if (descriptor.get ?? descriptor.set) return 'accessor';
  return typeof descriptor.value === 'function' ? 'method' : 'field';
}

function applyLegacy(apply: (member: Member) => void, target: object, name: unknown, descriptor: unknown): void {
  const isStatic = typeof target === 'function';
  const holder = isStatic ? target : target.constructor;
  located(`${holder.name}.${String(name)}`, () => {
    demand(typeof descriptor !== 'number', 'put the decorator on a member of the class, not on a parameter');
    demand(typeof name === 'string', 'put the decorator on a member whose name is a string');
    apply({ holder, name, kind: legacyKind(descriptor), static: isStatic });
  });
}

function applyStandard(apply: (member: Member) => void, context: StandardContext): void {
  const { metadata: holder, name, kind } = context;
  if (!holder) throw new TypeError(`${String(name)}: the compiler gave no decorator metadata; use TypeScript 5.2+`);
  try {
    demand(typeof name === 'string' && !context.private, 'put the decorator on a public member whose name is a string');
    apply({
      holder,
      name,
      kind: kind === 'field' || kind === 'method' ? kind : 'accessor',
      static: context.static,
      isAutoAccessor: kind === 'accessor',
    });
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    declarationsToChange(holder).mistake ??= { member: String(name), advice: error.message };
  }
}

/** Makes a decorator for both modes. Its caller gives it a type. */
export function memberDecorator(apply: (member: Member) => void): never {
  return ((target: object, key: unknown, descriptor?: unknown): void => {
    if (isObject(key)) applyStandard(apply, key as unknown as StandardContext);
    else applyLegacy(apply, target, key, descriptor);
  }) as never;
}
