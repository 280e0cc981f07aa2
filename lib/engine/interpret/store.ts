import { alwaysRefuses } from '../../plan/chain-plan';
import { findDescriptor, isAbsent, isObject, readKey, tagOf, type Dictionary } from '../../support/objects';
import { prepare } from '../runtime/faults';
import type { ChainNode, FieldNode } from '../runtime/nodes';
import { ifPassed } from '../runtime/outcome';
import type { CheckValue, Run } from '../runtime/run';

// A field may be a getter and a setter. The setter runs first, and the rules then judge what the getter gives.

/** An accessor's value cannot be deleted, so it is hidden until another is set. */
export function hideInitialValue(instance: object, name: string): void {
  const prototype: object = Object.getPrototypeOf(instance);
  let isSet = false;
  Object.defineProperty(instance, name, {
    configurable: true,
    get: () => (isSet ? Reflect.get(prototype, name, instance) : undefined),
    set(value) {
      isSet = Reflect.set(prototype, name, value, instance);
    },
  });
}

/** Reads a field that has been given no value. Its getter may expect one, and is then kept from throwing again. */
export function readUnset(instance: Dictionary, name: string): unknown {
  try {
    return readKey(instance, name);
  } catch (thrown) {
    if (Object.getOwnPropertyDescriptor(instance, name)?.configurable === false) throw thrown;
    hideInitialValue(instance, name);
  }
}

function isUnfit({ plan, view }: ChainNode, value: unknown, run: Run): boolean {
  if (isAbsent(value)) return alwaysRefuses(plan, value);
  const shown = view ? view(value, run) : value;
  // A union has yet to build the Set or the Map that its view shows.
  return shown === undefined || (isObject(value) && tagOf(shown) !== tagOf(value));
}

/**
 * Gives the field a value. A setter is written for values that the field may hold, so one that is of the wrong type,
 * or that makes the setter throw, is held back and checked by itself.
 */
export function store(field: FieldNode, chain: ChainNode, value: unknown, instance: Dictionary, run: Run): void {
  const { name } = field;
  let check: CheckValue = (_, context, checking, depth) => chain.check(value, context, checking, depth);
  if (field.access !== 'setter' || !isUnfit(chain, value, run)) {
    try {
      instance[name] = value;
      return;
    } catch (thrown) {
      if (!findDescriptor(instance, name)?.set) throw thrown;
      // If the rules have nothing against the value, the throw is the class's own affair.
      check = (_, context, checking, depth) =>
        ifPassed(chain.check(value, context, checking, depth), () => {
          if (!field.plan.setterFault) throw thrown;
          return checking.fail(prepare(field.plan.setterFault), depth);
        });
    }
  }
  readUnset(instance, name);
  run.call.noteOnField(instance, name).check = check;
}
