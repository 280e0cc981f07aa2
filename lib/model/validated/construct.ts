import { parser } from '../../calls/parse';
import { validate } from '../../calls/validate';
import {
  execute,
  modeFor,
  PARSE,
  readObject,
  unwrap,
  withConversionsOf,
  type CallOptions,
  type ObjectNode,
  type Program,
} from '../../engine';
import { planOf } from '../../plan/plan';
import { classOf, isAbsent, type Class, type Dictionary } from '../../support/objects';
import { copyState } from './changes';
import { accept, sentFields } from './guard';

/** The classes that `@Model()` made, whose constructors take data. */
export const wrappers = /* @__PURE__ */ new WeakSet<object>();

/** An instance's values are converted already, so they are checked as they are. */
function copy(node: ObjectNode, original: Dictionary, instance: Dictionary, options: CallOptions | undefined): void {
  const isOwn = (name: string): boolean => node.fields.some((field) => field.name === name);
  const subclassFields = planOf(classOf(original)).fields.flatMap(({ name }) => (isOwn(name) ? [] : name));
  // A function from an initialiser is bound to the instance that it was made for.
  const bound = Object.keys(instance).filter((key) => !isOwn(key) && typeof instance[key] === 'function');
  copyState(node, original, instance, [...subclassFields, ...bound]);
  if (sentFields.has(original)) sentFields.set(instance, new Set(sentFields.get(original)));
  accept(validate(withConversionsOf(original, instance), { ...options, extra: 'ignore' }));
}

/** Reads the argument of `new Class(data)` into the instance that is being made. */
function construct(instance: Dictionary, data: unknown, options: CallOptions | undefined): void {
  const model = classOf(instance);
  const program = parser(model, options);
  if (program.asyncAt) throw new TypeError(`${program.asyncAt} is async; use await ${program.name}.fromAsync(data)`);
  const node = modeFor(PARSE, options).readyNode(model);

  if (data instanceof model) return copy(node, data as Dictionary, instance, options);

  const fill: Program['run'] = (input, run) => {
    run.call.root = input;
    // What is no object is refused in the usual way.
    if (isAbsent(input) || readObject(node, input, run, 0, instance) !== instance) return program.run(input, run);
    return node.check((run.call.root = instance), run, 0);
  };
  unwrap(execute({ ...program, run: fill }, data, options, ''));
}

/** Class fields are initialised after the base constructor returns, so only a subclass can fill them. */
export function wrap<Target extends Class>(model: Target): Target {
  class Wrapper extends (model as unknown as new (...args: unknown[]) => Dictionary) {
    constructor(...args: [data?: unknown, options?: CallOptions]) {
      super(...args);
      if (new.target === Wrapper && args.length > 0) construct(this, args[0], args[1]);
    }
  }
  Object.defineProperty(Wrapper, 'name', { value: model.name });
  wrappers.add(Wrapper);
  return Wrapper as unknown as Target;
}
