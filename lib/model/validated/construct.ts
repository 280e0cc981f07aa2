import { isFormFor, readForm, type Form } from '../../calls/form';
import { parser } from '../../calls/parse';
import {
  execute,
  KEEP,
  modeFor,
  programFor,
  PARSE,
  unwrap,
  withConversionsOf,
  type CallOptions,
  type ObjectNode,
  type Program,
  type Result,
} from '../../engine';
import { planOf } from '../../plan/plan';
import { classOf, type Class, type Dictionary } from '../../support/objects';
import { copyState } from './changes';
import { accept } from './guard';
import { ownRecordOf, recordFor } from './records';

/** The classes that `@Model()` made, whose constructors take data. */
export const wrappers = /* @__PURE__ */ new WeakSet<object>();

/** An instance's values are converted already, so they are checked as they are. */
function copy(node: ObjectNode, original: Dictionary, instance: Dictionary, options: CallOptions | undefined): void {
  const isOwn = (name: string): boolean => node.fields.some((field) => field.name === name);
  const subclassFields = planOf(classOf(original)).fields.flatMap(({ name }) => (isOwn(name) ? [] : name));
  // A function from an initialiser is bound to the instance that it was made for.
  const bound = Object.keys(instance).filter((key) => !isOwn(key) && typeof instance[key] === 'function');
  copyState(node, original, instance, [...subclassFields, ...bound]);
  recordFor(instance).sent = ownRecordOf(original)?.sent;
  const program = programFor(node.model, modeFor(KEEP, { ...options, extra: 'ignore' }));
  accept(unwrap(execute<object>(program, withConversionsOf(original, instance), options, 'parse')));
}

function fill(
  program: Program,
  instance: Dictionary,
  data: unknown,
  options: CallOptions | undefined,
): Result<unknown> {
  if (program.asyncAt) throw new TypeError(`${program.asyncAt} is async; use await ${program.name}.fromAsync(data)`);
  const filling: Program['run'] = (input, run) => {
    run.call.rootInstance = instance;
    return program.run(input, run);
  };
  return execute({ name: program.name, asyncAt: undefined, waits: false, run: filling }, data, options, '');
}

/** A form may be read twice, and the second reading must find nothing of the first. */
function fillFromForm(
  model: Class,
  instance: Dictionary,
  form: Form,
  options: CallOptions | undefined,
): Result<unknown> {
  const blank = Object.getOwnPropertyDescriptors(instance);
  return readForm(model, form, options, (fields, own) => {
    for (const key of Object.keys(instance)) if (!Object.hasOwn(blank, key)) delete instance[key];
    return fill(parser(model, own), Object.defineProperties(instance, blank), fields, own);
  });
}

/** Reads the argument of `new Class(data)` into the instance that is being made. */
function construct(model: Class, instance: Dictionary, data: unknown, options: CallOptions | undefined): void {
  if (isFormFor(model, data)) return void unwrap(fillFromForm(model, instance, data, options));
  const program = parser(model, options);
  if (data instanceof model && !program.asyncAt)
    return copy(modeFor(PARSE, options).readyNode(model), data as Dictionary, instance, options);
  unwrap(fill(program, instance, data, options));
}

/** Class fields are initialised after the base constructor returns, so only a subclass can fill them. */
export function wrap<Target extends Class>(model: Target): Target {
  // V8 writes the name that a class has in the source into its own errors, so this one has none there.
  const [Wrapper] = [
    class extends (model as unknown as new (...args: unknown[]) => Dictionary) {
      constructor(...args: [data?: unknown, options?: CallOptions]) {
        super(...args);
        if (new.target === Wrapper && args.length > 0) construct(new.target, this, args[0], args[1]);
      }
    },
  ];
  Object.defineProperty(Wrapper, 'name', { value: model.name });
  wrappers.add(Wrapper);
  return Wrapper as unknown as Target;
}
