import { fault, type Fault } from '../../../errors/messages';
import { demand, demandKnownKeys } from '../../../errors/mistake';
import { check, ruleFactory, type CheckSpec } from '../../../rules/core/create';
import type { Check, Definition } from '../../../rules/core/definition';
import type { AnyRule, Rule } from '../../../rules/core/rule';
import { DEFINITION } from '../../../rules/core/verdict';
import { isObject, type Dictionary } from '../../../support/objects';
import { argumentsOf, partsOf, propertyAt, wordMessage, type DecoratorOptions } from '../core/constraint';

/** One of class-validator's built-in decorators. */
export interface BuiltIn<Args extends unknown[]> extends Pick<Check, 'declares' | 'seesAbsent'> {
  /** Its key in `constraints`. */
  readonly name: string;
  /** It is given any value. Its parameters after the value are the decorator's, and are counted, so none has a default. */
  readonly test: (value: unknown, ...args: Args) => boolean;
  /** Our nearest rule, which lends its code, params and message, and so its translations. */
  readonly plain: (...args: never[]) => AnyRule;
  /** Whether `plain` takes the same arguments. */
  readonly sharesArguments?: boolean;
  /** Whether the JSON Schema of `plain` is true of `test` as well. */
  readonly sharesSchema?: boolean;
  /** What `$constraint1` and so on stand for, where that is not the arguments. */
  readonly constraints?: (...args: Args) => unknown[];
}

/** Under `each` or `validateIf`, a rule proves nothing of the field's value to `classvalid/strict`. */
export interface ClassicFactory<Args extends unknown[], Proved = Rule> {
  (...args: [...Args, options?: Pick<DecoratorOptions, 'message'> & { each?: never; validateIf?: never }]): Proved;
  (...args: [...Args, options?: DecoratorOptions]): Rule;
}

function borrowed(rule: AnyRule, sharesSchema: boolean | undefined): Fault & Pick<Check, 'jsonSchema'> {
  const definition = Reflect.get(rule, DEFINITION) as Definition;
  // class-validator takes arguments that we refuse, and some that our message cannot show, such as an empty list.
  if (definition.kind !== 'check' || rule.message.endsWith(': ')) return fault('custom', 'Is not valid');
  const { code, template, params, jsonSchema } = definition;
  return { code, template, params, jsonSchema: sharesSchema ? jsonSchema : undefined };
}

/** Gives the check its condition and message. Only one that needs the object or the value pays for a scope. */
function withOptions(spec: CheckSpec<unknown>, options: DecoratorOptions, constraints: unknown[]): CheckSpec<unknown> {
  const { message, validateIf } = options;
  const params = message ? { ...spec.params, wording: 'own' } : spec.params;
  const readsValue = typeof message === 'function' || /\$(value|target)/.test(message ?? '');
  const worded: CheckSpec<unknown> = {
    ...spec,
    params,
    message: message
      ? ({ path }) => wordMessage(message, argumentsOf(undefined, {}, propertyAt(path), constraints))
      : undefined,
  };
  if (!readsValue && !validateIf) return worded;
  return {
    ...worded,
    runsUserCode: true,
    dependsOnAll: !!validateIf,
    test(value, object, scope) {
      if ((validateIf && !validateIf(object, value)) || spec.test(value, object, scope)) return true;
      if (!readsValue) return false;
      const text = wordMessage(message, argumentsOf(value, object, propertyAt(scope.path), constraints));
      return scope.fail(() => text, params);
    },
  };
}

export function classicRule<Args extends unknown[], Proved = Rule>(
  builtIn: BuiltIn<Args>,
): ClassicFactory<Args, Proved> {
  const { name, test, plain, declares, seesAbsent } = builtIn;
  const count = test.length - 1;
  return ruleFactory(name, (...given: unknown[]): Rule => {
    const args = Array.from({ length: count }, (_, index) => given[index]) as Args;
    const options = (given[count] ?? {}) as DecoratorOptions;
    demand(isObject(options as unknown), 'give its options last, as in { message }');
    demandKnownKeys(options as Dictionary, ['each', 'message', 'validateIf']);
    const isPlain = !options.each && !options.validateIf;
    const lent = borrowed(
      plain(...((builtIn.sharesArguments ? args : []) as never[])),
      builtIn.sharesSchema && isPlain,
    );
    const [first, second] = args;
    const passes = (value: unknown): boolean => (test as (...all: unknown[]) => boolean)(value, first, second);
    const spec: CheckSpec<unknown> = {
      ...lent,
      params: { ...lent.params, constraint: name },
      // With `types`, a check of the type would come first, and take the place of this rule's message.
      declares: isPlain ? declares : undefined,
      seesAbsent,
      test: options.each ? (value) => partsOf(value).every(passes) : passes,
    };
    return check(withOptions(spec, options, builtIn.constraints?.(...args) ?? args));
  }) as never;
}
