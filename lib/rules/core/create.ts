import { NO_PARAMS, type Params } from '../../errors/issue';
import { fault, messageFor, type Message } from '../../errors/messages';
import { demand, demandKnownKeys, Mistake } from '../../errors/mistake';
import { isAbsent, isPlainObject, type Dictionary } from '../../support/objects';
import type { Check, Definition, Test } from './definition';
import type { MessageOr } from './rule';
import { loneScope } from './scope';
import { DEFINITION, guardedTest, passed } from './verdict';

/** Marks a rule factory with its name, so that one used without `()` can be told from a bare predicate. */
export const FACTORY = /* @__PURE__ */ Symbol.for('classvalid.factory');

/** Its factory's signature gives a rule its type, so this one is assignable to any. */
type Made = never;

/** Gives a definition its public face: a function with `code`, `message` and `params`. */
export function toRule(definition: Definition, run: Test): Made {
  const rule = (value: unknown, context: Dictionary = {}, scope = loneScope(value)): unknown =>
    run(value, context, scope);
  return Object.defineProperties(rule, {
    [DEFINITION]: { value: definition },
    code: { value: definition.code, enumerable: true },
    params: { value: Object.freeze(definition.params), enumerable: true },
    message: { get: () => messageFor(definition), enumerable: true },
  }) as Made;
}

/** Reads a factory's last argument. `names` lists the options that it takes besides `message`. */
export function optionsOf<Options extends object>(
  argument: MessageOr<Options> | undefined,
  ...names: (keyof Options & string)[]
): Partial<Options> & { message?: Message } {
  const options: Dictionary = isPlainObject(argument) ? argument : { message: argument };
  demandKnownKeys(options, ['message', ...names]);
  demand(
    ['undefined', 'string', 'function'].includes(typeof options.message),
    'the message must be a string or a function',
  );
  return options as Partial<Options>;
}

export type CheckSpec<Value> = Omit<Check<Value>, 'kind' | 'params'> & { readonly params?: Params };

/** Makes a rule from a predicate. `message` is the factory's last argument, if it takes no other options. */
export function check<Value = unknown>(spec: CheckSpec<Value>, message?: MessageOr): Made {
  const definition = {
    params: NO_PARAMS,
    ...spec,
    kind: 'check',
    message: optionsOf<object>(message).message ?? spec.message,
  } as Check;
  const test = guardedTest(definition);
  const skips = (value: unknown): boolean => !definition.seesAbsent && isAbsent(value);
  return toRule(
    definition,
    definition.async
      ? async (value, context, scope) => skips(value) || passed(await test(value, context, scope))
      : (value, context, scope) => skips(value) || passed(test(value, context, scope)),
  );
}

/** By test: what its check was made from. Whatever wraps or adapts a rule gives it another test. */
export const origins = /* @__PURE__ */ new WeakMap<Test, { make: unknown; args: unknown[]; message: unknown }>();

/**
 * Wraps every rule factory. A mistake in its arguments is kept in the rule and thrown where the rule is used,
 * so that the error can name the class and the field.
 */
export function ruleFactory<Factory extends (...args: never[]) => unknown>(name: string, make: Factory): Factory {
  const factory = (...args: never[]): unknown => {
    try {
      const rule = make(...args);
      const { test, message } = (rule as { [DEFINITION]: Partial<Check> })[DEFINITION];
      if (test && !origins.has(test)) origins.set(test, { make, args, message });
      return rule;
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      const advice = `${name}(): ${error.message}`;
      return toRule({ kind: 'broken', advice, ...fault('broken', advice) }, () => demand(false, advice));
    }
  };
  return Object.defineProperties(factory, { name: { value: name }, [FACTORY]: { value: name } }) as Factory;
}
