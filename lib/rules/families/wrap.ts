import type { Message } from '../../errors/messages';
import { demand } from '../../errors/mistake';
import { group } from './composition';
import { check, toRule } from '../core/create';
import type { Check, Definition, Test } from '../core/definition';

/** What a wrapper changes in a check, besides its test. */
type Changes = Partial<Pick<Check, 'async' | 'runsUserCode'>>;

/** A rule like `definition`, with `around` put around its test. A group has it put around each of its rules. */
export function wrap(
  definition: Definition,
  message: Message | undefined,
  around: (test: Test, inner: Check) => Test,
  changes?: Changes,
): never {
  if (definition.kind === 'nullable') return toRule(definition, () => true);
  if (definition.kind === 'group') {
    const rules = definition.rules.map((rule) => wrap(rule, message, around, changes));
    return group(definition.code, rules, definition);
  }
  demand(definition.kind === 'check', `it cannot wrap ${definition.code}; wrap the rules inside that instead`);
  const { test, nullableTest } = definition;
  const tests = { test: around(test, definition), nullableTest: nullableTest && around(nullableTest, definition) };
  const adapt: Check['adapt'] =
    definition.adapt &&
    ((neighbours) => {
      const fitted = definition.adapt!(neighbours);
      return { ...fitted, test: around(fitted.test, definition) };
    });
  return check({ ...definition, ...changes, ...tests, adapt, shortcut: undefined }, message);
}
