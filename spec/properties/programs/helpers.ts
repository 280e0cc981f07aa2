import type { Library } from './run';
import { snapshot } from './snapshot';

type Callback = (...args: any[]) => any;

class Entity {}

const stripTags = (value: unknown) => (typeof value === 'string' ? value.replace(/<.*?>/g, '') : value);

/** Assigns as application code would, but a key such as `__proto__` or `constructor` changes nothing else. */
function assigned(target: any, values: object) {
  for (const [key, value] of Object.entries(values ?? {})) {
    if (key !== '__proto__' && key !== 'constructor') Reflect.set(target, key, value);
  }
  return target;
}

/** A context may be the instance or a stand-in for it, and may hold a missing field as `undefined` or not at all. */
const fieldsOf = (context: any) => [context?.peer, context?.a, context?.b];

/** The `h` of a program. Each call of a user's function is added to `calls`. */
export function helpersFor(v: Library, calls: string[]) {
  const note = (name: string, ...args: unknown[]) =>
    void calls.push(`${name}(${args.map((each) => snapshot(each)).join(', ')})`);
  const noting =
    (describe: Callback, name: string, fn: Callback) =>
    (...args: unknown[]) => (note(name, ...describe(...args)), fn(...args));
  const shown: Record<string, Callback> = {
    when: fieldsOf,
    requiredWhen: fieldsOf,
    before: (value, input) => [value, input],
    after: (value, instance) => [value, instance],
    serialize: (value, instance) => [value, instance],
  };
  return {
    note,
    stripTags,
    noted: (name: string, fn: Callback) => noting(shown[name] ?? ((...args) => args.slice(0, 1)), name, fn),
    rule: (test: Callback) =>
      noting((value, context, scope) => [value, scope?.path, ...fieldsOf(context)], 'rule', test),
    transformer: (change: Callback) =>
      noting(
        ({ value, key, obj, type, options }) => [value, key, obj, type, options?.groups, options?.version],
        '@Transform',
        ({ value }) => change(value),
      ),
    /** Answers after some turns of the microtask queue, which reorder work as timers would, and repeatably. */
    slow:
      (turns: number, fn: Callback) =>
      async (...args: unknown[]) => {
        const result = fn(...args);
        for (let turn = 0; turn < turns; turn++) await null;
        return result;
      },
    fail() {
      throw new RangeError('Thrown by the program');
    },
    set: (value: unknown) => (note('set', value), value),
    demandUrl(value: unknown) {
      if (typeof value === 'string' && !URL.canParse(value)) throw new URIError('Thrown by the setter');
      return value;
    },
    defineHidden: (instance: object, name: string, value: unknown) =>
      void Object.defineProperty(instance, name, { value, writable: true, configurable: true }),
    defineStripping(instance: object, name: string) {
      let held: unknown;
      const set = (value: unknown) => void (held = stripTags(value));
      Object.defineProperty(instance, name, { get: () => held, set, enumerable: true, configurable: true });
    },
    twice: (shared: unknown) => [shared, shared],
    holding: (model: any, values: object) => assigned(new model(), values),
    foreign: (values: object) => assigned(new Entity(), values),
    /** An instance from an earlier parse, or the input where the class refuses it or needs an async call. */
    parsed(model: any, input: unknown) {
      try {
        return v.parse(model, input);
      } catch {
        return input;
      }
    },
    /** The model after a change, with what the change threw, and whether the model was valid before and is now. */
    async change(model: object, change: Callback) {
      const issuesNow = async () => {
        const count = calls.length;
        const issues = await v.safeValidateAsync(model, { extra: 'ignore' }).then((result) => result.issues, String);
        calls.length = count;
        return issues;
      };
      const [before, issuesBefore] = [snapshot(model), await issuesNow()];
      const error = await change(model).then(
        () => undefined,
        (thrown: unknown) => thrown,
      );
      return new Change(model, error, before, issuesBefore, await issuesNow());
    },
  };
}

export class Change {
  constructor(
    readonly model: object,
    readonly error: unknown,
    readonly before: string,
    readonly issuesBefore: unknown,
    readonly issuesAfter: unknown,
  ) {}
}
