import { getEventListeners } from 'node:events';
import { setImmediate as turn } from 'node:timers/promises';
import {
  anyOf,
  custom,
  customAsync,
  decorate,
  discriminated,
  each,
  isNumber,
  isPositive,
  isRequired,
  isSecret,
  isString,
  isValid,
  isValidAsync,
  mapOf,
  minValue,
  ModelValidator,
  nested,
  parse,
  parseAsync,
  parseJson,
  parseMany,
  recordOf,
  safeParse,
  safeParseAsync,
  safeParseJson,
  safeValidate,
  safeValidateAsync,
  setOf,
  transform,
  tupleOf,
  validate,
  validateAsync,
  Validated,
  ValidationException,
  when,
} from 'classvalid';
import { boxOf, codesOf, instanceOf, parseCodes } from '../support/issue-codes';

const isFree = customAsync(async (value) => value !== 'taken');

/** An async rule whose calls wait until the test answers them. */
function gate() {
  const started: unknown[] = [];
  const waiting = new Map<unknown, (verdict: boolean | Promise<boolean>) => void>();
  const rule = customAsync((value) => {
    started.push(value);
    return new Promise<boolean>((resolve) => waiting.set(value, resolve));
  });
  const answer = async (value: unknown, verdict: boolean | Error) => {
    waiting.get(value)!(typeof verdict === 'boolean' ? verdict : Promise.reject(verdict));
    await turn();
  };
  return { rule, started, answer };
}

describe('an async model', () => {
  const Box = boxOf(isFree);
  const taken = instanceOf(Box, { value: 'taken' });

  it('is checked by every async twin', async () => {
    const free = await parseAsync(Box, { value: ' free ' });
    expect(free).toStrictEqual(instanceOf(Box, { value: 'free' }));
    expect(await validateAsync(free)).toBe(free);
    await expect(parseAsync(Box, { value: 'taken' })).rejects.toThrow(ValidationException);
    await expect(validateAsync(taken)).rejects.toThrow(ValidationException);
    expect(codesOf(await safeValidateAsync(taken))).toEqual(['value custom']);
    expect([await isValidAsync(free), await isValidAsync(taken)]).toEqual([true, false]);
  });

  it.each([
    ['parse', () => parse(Box, {})],
    ['safeParse', () => safeParse(boxOf(each(nested(() => Box))), {})],
    ['parseJson', () => parseJson(Box, '{')],
    ['safeParseJson', () => safeParseJson(Box, '{}')],
    ['parseMany', () => parseMany(Box, [])],
    ['validate', () => validate(taken)],
    ['safeValidate', () => safeValidate(taken)],
    ['isValid', () => isValid(taken)],
  ])('is refused by %s, which names its twin', (call, work) => {
    expect(work).toThrow(new TypeError(`Box.value is async, so ${call}() cannot check it; use ${call}Async()`));
  });

  it('is synchronous in a call that does not name the group of its async rule', async () => {
    const Grouped = decorate(boxOf(isString()), { value: [isFree, { groups: ['create'] }] });
    const data = { value: 'taken' };
    expect(parseCodes(Grouped, data)).toEqual([]);
    expect(codesOf(await safeParseAsync(Grouped, data, { groups: ['create'] }))).toEqual(['value custom']);
  });

  it('works inside every structure and condition', async () => {
    const All = decorate(class {}, {
      set: [setOf(isFree)],
      record: [recordOf(isFree, { keys: isFree })],
      map: [mapOf(isFree, { keys: isFree })],
      tuple: [tupleOf(isString(), isFree)],
      union: [anyOf(isFree, isNumber())],
      tagged: [discriminated('kind', { box: () => Box })],
      secret: [isSecret(), isFree],
      conditional: [when(() => true, isFree)],
      output: [transform(String, isFree)],
    });
    const dataOf = (text: string) => ({
      set: [text],
      record: { a: text, [text]: 'a' },
      map: { a: text, [text]: 'a' },
      tuple: ['a', text],
      union: text,
      tagged: { kind: 'box', value: text },
      secret: text,
      conditional: text,
      output: text,
    });
    expect(await isValidAsync(await parseAsync(All, dataOf('free')))).toBe(true);
    expect(Object.keys((await safeParseAsync(All, dataOf('taken'))).error!.validations)).toEqual([
      ...['set.0', 'record.a', 'record.taken', 'map.a', 'map.taken', 'tuple.1', 'union', 'tagged.value'],
      ...['secret', 'conditional', 'output'],
    ]);
  });

  it('never awaits a value that has a then', async () => {
    const then = jest.fn();
    expect((await parseAsync(Box, { value: { then } })).value).toEqual({ then });
    expect(then).not.toHaveBeenCalled();
  });

  it('gives each rule its own path, and the container', async () => {
    const paths: unknown[] = [];
    const rule = customAsync(async (_value, _context, scope) => paths.push(scope.path) > 0 && scope.get<boolean>('ok'));
    const options = { concurrency: 1, container: new Map([['ok', true]]) };
    await parseAsync(each(each(rule)), [[1, 2], [3]], options);
    expect(paths).toEqual([
      [0, 0],
      [0, 1],
      [1, 0],
    ]);
  });
});

describe('an async call', () => {
  it('takes a model with no async rule, and rejects rather than throws', async () => {
    expect(await parseAsync(boxOf(isString()), { value: 'a' })).toEqual({ value: 'a' });
    await expect(safeParseAsync(class Bare {}, {})).rejects.toThrow(TypeError);
    await expect(safeValidateAsync({})).rejects.toThrow(TypeError);
  });

  it('runs fields at once and each chain in order, and lists issues in field order', async () => {
    const { rule, started, answer } = gate();
    const last = jest.fn(() => true);
    const Trio = decorate(class {}, { a: [rule, last], b: [minValue(5), rule], c: [rule, minValue(5)] });
    const result = safeParseAsync(Trio, { a: 1, b: 2, c: 3, d: 4 });
    await turn();
    expect(started).toEqual([1, 3]);
    await answer(3, true);
    await answer(1, false);
    expect(codesOf(await result)).toEqual(['a custom', 'b min_value', 'c min_value', 'd unknown_field']);
    expect(last).not.toHaveBeenCalled();
  });

  it.each([
    [undefined, 16],
    [1, 1],
    [100, 100],
  ])('with concurrency %p runs %p rules at once, across all depths', async (concurrency, expected) => {
    let [running, most, calls] = [0, 0, 0];
    const rule = customAsync(async () => {
      most = Math.max(most, ++running);
      await turn();
      running--;
      return ++calls > 0;
    });
    await parseAsync(each(each(rule)), Array(100).fill([1, 2, 3]), { concurrency });
    expect([most, calls]).toEqual([expected, 300]);
  });

  it('refuses a concurrency of 0', async () => {
    await expect(parseAsync(boxOf(isFree), {}, { concurrency: 0 })).rejects.toThrow('concurrency must be a whole');
  });

  it('gives the first issue in field order under abortEarly', async () => {
    const Pair = decorate(class {}, { a: [isFree], b: [isRequired()] });
    const codes = async (a: string) => codesOf(await safeParseAsync(Pair, { a }, { abortEarly: true }));
    expect([await codes('taken'), await codes('free')]).toEqual([['a custom'], ['b required']]);
  });

  it('stops at maxIssues, without running the rest', async () => {
    const test = jest.fn(async () => false);
    const result = await safeParseAsync(each(customAsync(test)), Array(5000).fill(1), { limits: { maxIssues: 2 } });
    expect(codesOf(result)).toEqual(['0 custom', '1 custom', '_root too_many_issues']);
    expect(test.mock.calls.length).toBeLessThan(200);
  });

  it('keeps concurrent calls apart', async () => {
    const list = each(isFree);
    const results = await Promise.all([['taken'], ['a', 'taken'], ['a']].map((data) => safeParseAsync(list, data)));
    expect(results.map(codesOf)).toEqual([['0 custom'], ['1 custom'], []]);
  });

  it('rejects with what a rule threw, unchanged', async () => {
    const { rule, answer } = gate();
    const outage = new Error('outage');
    const result = safeParseAsync(each(rule), [1, 2]).catch((error) => error);
    await answer(1, outage);
    expect(await result).toBe(outage);
  });
});

describe('a signal', () => {
  const reason = new Error('stop');

  it('that is already aborted lets no rule run', async () => {
    const { rule, started } = gate();
    const signal = AbortSignal.abort(reason);
    await expect(safeParseAsync(boxOf(rule), {}, { signal })).rejects.toBe(reason);
    await expect(safeParseAsync(boxOf(), {}, { signal })).rejects.toBe(reason);
    expect(started).toEqual([]);
  });

  it('rejects the call at once, and no waiting rule is started', async () => {
    const { rule, started, answer } = gate();
    const controller = new AbortController();
    const result = safeParseAsync(each(rule), [1, 2], { signal: controller.signal, concurrency: 1 });
    controller.abort(reason);
    await expect(result).rejects.toBe(reason);
    await answer(1, true);
    expect(started).toEqual([1]);
  });

  it('has one listener however many calls share it, and none afterwards', async () => {
    const { signal } = new AbortController();
    const Box = boxOf(isFree);
    const calls = Array.from({ length: 20 }, () => parseAsync(Box, {}, { signal }));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    await Promise.all(calls);
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });

  it('rejects every call that shares it', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const calls = [1, 2].map((value) => parseAsync(boxOf(gate().rule), { value }, { signal }).catch((error) => error));
    await parseAsync(boxOf(isFree), {}, { signal });
    controller.abort(reason);
    expect(await Promise.all(calls)).toEqual([reason, reason]);
  });
});

describe('an instance of an async subclass', () => {
  const Base = boxOf(isString());
  const Outer = boxOf(each(nested(() => Base)));

  it('is awaited, even if its class came later than the first call', async () => {
    await validateAsync(new Outer());
    const Sub = decorate(class Sub extends Base {}, { value: [isFree] });
    const data = { value: [instanceOf(Sub, { value: 'taken' })] };
    expect(codesOf(await safeValidateAsync(instanceOf(Outer, data)))).toEqual(['value.0.value custom']);
    expect(codesOf(await safeParseAsync(Outer, data))).toEqual(['value.0.value custom']);
    expect(codesOf(await safeParseAsync(Base, data.value[0]))).toEqual(['value custom']);
  });

  it('is a TypeError in a synchronous call', () => {
    const Sub = decorate(class Sub extends Base {}, { value: [isFree] });
    expect(() => parse(Outer, { value: [new Sub()] })).toThrow('Sub.value is async, so Sub needs an …Async call');
  });
});

describe('the parts of a value in an async call', () => {
  const slowly = (verdict: (value: any) => boolean) => customAsync(async (value) => verdict(await value));
  const outage = (value: unknown) => {
    if (value === 'throw') throw new Error('Outage');
    return true;
  };

  it('end on an earlier issue, under abortEarly, rather than on a later throw', async () => {
    const list = each(
      custom(outage),
      slowly(() => false),
    );
    expect(codesOf(await safeParseAsync(list, ['a', 'throw'], { abortEarly: true }))).toEqual(['0 custom']);
  });

  it('are not started once enough later ones have failed', async () => {
    const seen: unknown[] = [];
    const list = each(
      custom((value) => seen.push(value) && value === 0),
      slowly(() => true),
    );
    expect(codesOf(await safeParseAsync(list, [0, 1, 2, 3], { abortEarly: true }))).toEqual(['1 custom']);
    expect(seen).toEqual([0, 1]);
  });

  it('are all checked while there is room for their issues', async () => {
    const list = each(
      isPositive(),
      slowly((value) => value !== 2),
    );
    const values = [1, -1, -1, ...Array(200).fill(1), 2];
    const result = await safeParseAsync(list, values, { limits: { maxIssues: 3 } });
    expect(codesOf(result)).toEqual(['1 positive', '2 positive', '203 custom']);
  });

  it('are started only a little ahead of the rules that are running', async () => {
    let started = 0;
    let startedAtFirstAnswer: number | undefined;
    const list = each(
      custom(() => ++started > 0),
      slowly(() => Boolean((startedAtFirstAnswer ??= started))),
    );
    await parseAsync(list, Array(1000).fill(1));
    expect(startedAtFirstAnswer).toBeLessThan(100);
    expect(started).toBe(1000);
  });
});

it('an async before validator in a nested class has run before the rules of the outer one', async () => {
  class Name {
    @Validated(isString()) text?: string;
    @ModelValidator({ mode: 'before', async: true })
    static async read(text: unknown) {
      return { text };
    }
  }
  class Person {
    @Validated(nested(() => Name)) name?: Name;
    @Validated(custom((_, { name }) => name?.text === 'Ann')) greeting?: string;
    @ModelValidator({ mode: 'before', async: true })
    static async read(input: unknown) {
      return input;
    }
  }
  expect(codesOf(await safeParseAsync(Person, { name: 'Ann' }))).toEqual([]);
});
