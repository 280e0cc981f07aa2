import fc from 'fast-check';
import * as v from '../../lib';
import { configuration } from '../../lib/engine/runtime/configure';
import { validatePlain } from '../../lib/compat/class-transformer';
import { setDelays, takeCalls } from './callbacks';
import { cases, mapScalars, type Case } from './cases';
import { demandSame, show, type Property } from './property';

const runs = 120;

const outcomeOf = ({ data, issues }: v.Result<unknown>) => issues ?? data;

/** An instance that holds the input as it is, as class-transformer would make one. */
const unchecked = (model: any, input: unknown) =>
  Object.defineProperties(new model(), Object.getOwnPropertyDescriptors(withoutConstructor(input)));
const withoutConstructor = (input: unknown) =>
  Object.fromEntries(Object.entries(input ?? {}).filter(([key]) => key !== 'constructor'));

function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

function withJit<T>(jit: boolean, work: () => T): T {
  const before = configuration.jit;
  v.configure({ jit });
  try {
    return work();
  } finally {
    v.configure({ jit: before });
  }
}

/** What each route gives or throws, with `parse` first. Any other exception than ours fails the property. */
function byEveryRoute({ model, options }: Case, input: unknown): unknown[] {
  const routes = [
    () => v.parse(model, input, options),
    () => v.parseJson(model, JSON.stringify(input), options),
    () => validatePlain(model, input, options),
    () => v.validate(unchecked(model, input), options),
    ...('from' in model ? [() => model.from(input, options), () => new model().update(input, options)] : []),
  ];
  return routes.map((route) => {
    try {
      return route();
    } catch (error) {
      if (error instanceof v.ValidationException) return error;
      throw new Error(`${route} threw ${(error as Error).stack}`, { cause: error });
    }
  });
}

const isRefusal = (outcome: unknown) => outcome instanceof v.ValidationException;

const enginesAgree: Property['make'] = (tally) =>
  fc.property(cases, ({ model, options, inputs }) => {
    const observe = (result: v.Result<unknown>) => ({ outcome: outcomeOf(result), calls: takeCalls() });
    const observeAll = () =>
      inputs.flatMap((input) => {
        takeCalls();
        const parsed = v.safeParse(model, input, options);
        tally(parsed.success);
        return [observe(parsed), observe(v.safeValidate(parsed.data ?? unchecked(model, input), options))];
      });
    const [generated, interpreted] = [withJit(true, observeAll), withJit(false, observeAll)];
    generated.forEach((seen, index) => demandSame('Generated and interpreted', seen, interpreted[index]));
  });

const asyncAgrees: Property['make'] = (tally) =>
  fc.asyncProperty(cases, fc.array(fc.nat(40), { minLength: 1 }), async (drawn, delays) => {
    const { model, options, inputs } = drawn;
    const asyncModel = drawn.asyncModel();
    // An async `before` validator puts off its object, so another place that is too deep may be found first.
    const promised = (result: v.Result<unknown>) =>
      drawn.hasBeforeValidator && result.issues?.[0]?.code === 'too_deep'
        ? result.issues.map(({ code }) => code)
        : outcomeOf(result);
    setDelays(delays);
    for (const input of inputs) {
      const parsed = v.safeParse(model, input, options);
      const awaited = await v.safeParseAsync(asyncModel, input, options);
      tally(parsed.success);
      demandSame('Parsed sync and async', promised(parsed), promised(awaited));
      demandSame(
        'Validated sync and async',
        v.safeValidate(parsed.data ?? unchecked(model, input), options).issues,
        (await v.safeValidateAsync(awaited.data ?? unchecked(asyncModel, input), options)).issues,
      );
    }
    takeCalls();
  });

const inputIsKept: Property['make'] = (tally) =>
  fc.property(cases, (drawn) => {
    for (const input of drawn.inputs) {
      // A write to a frozen object can fail in silence, and freezing is a change too.
      const copy = mapScalars(input, (scalar) => scalar);
      const sent = show(copy);
      const [parsed] = byEveryRoute(drawn, copy);
      demandSame('The input before and after', sent, show(copy));
      if (typeof copy === 'object' && copy && Object.isFrozen(copy)) throw new Error('The input was frozen');
      const [frozen] = byEveryRoute(drawn, deepFreeze(copy));
      demandSame(
        'Results for frozen and open input',
        ...([parsed, frozen].map((each: any) => (isRefusal(each) ? each.issues : each)) as [unknown, unknown]),
      );
      tally(!isRefusal(parsed));
    }
    takeCalls();
  });

const parsedIsValid: Property['make'] = (tally) =>
  fc.property(cases, ({ model, options, inputs }) => {
    for (const input of inputs) {
      const { success, data } = v.safeParse(model, input, options);
      tally(success);
      if (!success) continue;
      const parsed = show(data);
      const { issues } = v.safeValidate(data, options);
      if (issues) throw new Error(`validate refuses ${parsed}: ${show(issues)}`);
      demandSame('The instance before and after validate', parsed, show(data));
    }
    takeCalls();
  });

const routesAgree: Property['make'] = (tally) =>
  fc.property(cases, (drawn) => {
    for (const input of drawn.inputs) {
      const [parsed, fromJson] = byEveryRoute(drawn, JSON.parse(JSON.stringify(input))) as any[];
      demandSame('Issues of parse and parseJson', parsed?.issues, fromJson?.issues);
      tally(!isRefusal(parsed));
    }
    demandSame(
      'Keys of the built-in prototypes',
      [Object.keys(Object.prototype), Object.keys(Array.prototype)],
      [[], []],
    );
    takeCalls();
  });

const MARK = '86753091';
const marked = (scalar: unknown) => (typeof scalar === 'number' ? Number(MARK) : `${scalar}${MARK}`);

const nothingIsEchoed: Property['make'] = (tally) =>
  fc.property(cases, fc.integer({ min: 1, max: 5 }), (drawn, every) => {
    let count = 0;
    for (const input of drawn.inputs) {
      const sent = mapScalars(input, (scalar) => (count++ % every === 0 ? marked(scalar) : scalar));
      const outcomes = byEveryRoute(drawn, sent);
      tally(!isRefusal(outcomes[0]));
      for (const error of outcomes.filter(isRefusal)) {
        const output = show([
          error.message,
          error.issues,
          error.validations,
          error.cause,
          error.toJSON(),
          { ...error },
        ]);
        if (output.includes(MARK)) throw new Error(`${show(sent)} is echoed in ${output}`);
      }
    }
    takeCalls();
  });

export const ENGINE: Property[] = [
  { name: 'generated and interpreted results and callbacks are identical', runs, make: enginesAgree },
  { name: 'sync and async agree', runs, make: asyncAgrees },
  { name: 'input is never changed', runs: runs / 2, make: inputIsKept },
  { name: 'what parse returns passes validate', runs, make: parsedIsValid },
  { name: 'no route throws anything but ValidationException', runs, make: routesAgree },
  { name: 'no issue or message holds an input value', runs: runs / 2, make: nothingIsEchoed },
];
