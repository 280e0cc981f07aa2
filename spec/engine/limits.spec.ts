import {
  anyOf,
  customAsync,
  decorate,
  each,
  isDict,
  isList,
  isNumber,
  isRequired,
  isString,
  mapOf,
  nested,
  parse,
  recordOf,
  safeParse,
  safeParseAsync,
  safeValidate,
  safeValidateAsync,
  sameAs,
  setOf,
  uniqueItems,
  when,
} from 'classvalid';
import { boxOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

function chainOf(levels: number, make: () => any = () => ({})) {
  let value = make();
  for (let level = 1; level < levels; level++) value = Object.assign(make(), { value });
  return value;
}
const onlyCodes = (result: any) => (result.issues ?? []).map(({ code }: any) => code);
const passes = customAsync(async () => true);

describe('maxDepth', () => {
  const Link: any = boxOf(nested(() => Link));
  const Either: any = boxOf(
    anyOf(
      isString(),
      nested(() => Either),
    ),
  );
  const Conditional: any = boxOf(
    when(
      () => true,
      nested(() => Conditional),
    ),
  );
  const Waiting: any = boxOf(
    nested(() => Waiting),
    passes,
  );
  const models = Object.entries({ Link, Either, Conditional, Waiting });

  it.each([...models, ['free-form content', boxOf()]])('is 256 for %s', async (_, model) => {
    expect(onlyCodes(await safeParseAsync(model, chainOf(256)))).toEqual([]);
    expect(onlyCodes(await safeParseAsync(model, chainOf(257)))).toEqual(['too_deep']);
  });

  it.each(models)('is never a RangeError for %s, however far it is raised', async (_, model) => {
    for (const limits of [{}, { maxDepth: Infinity }]) {
      const instance = chainOf(20_000, () => new model());
      expect(onlyCodes(await safeParseAsync(model, chainOf(20_000), { limits }))).toEqual(['too_deep']);
      expect(onlyCodes(await safeValidateAsync(instance, { limits }))).toEqual(['too_deep']);
    }
  });

  it('counts arrays and objects alike, and is then the only issue', () => {
    const Pair = decorate(class {}, { name: [isRequired()], grid: [each(each(isNumber()))] });
    const options = { limits: { maxDepth: 2 } };
    const issues = [{ path: ['grid', 0], code: 'too_deep', message: 'Is nested too deeply', params: { max: 2 } }];
    expect(safeParse(Pair, { grid: [[1]] }, options).issues).toEqual(issues);
    expect(safeValidate(instanceOf(Pair, { grid: [[1]] }), options).issues).toEqual(issues);
  });

  it('ends cyclic plain input', () => {
    const data: any = {};
    data.value = data;
    expect([Link, boxOf()].flatMap((model) => onlyCodes(safeParse(model, data)))).toEqual(['too_deep', 'too_deep']);
  });

  it('holds for extra keys, and ahead of a rule that walks a value', () => {
    const deep = chainOf(20_000);
    expect(onlyCodes(safeParse(boxOf(), { other: deep }, { extra: 'allow' }))).toEqual(['too_deep']);
    expect(onlyCodes(safeValidate(instanceOf(boxOf(uniqueItems()), { value: [deep, 1] })))).toEqual(['too_deep']);
  });
});

describe('maxItems', () => {
  const options = { limits: { maxItems: 2 } };
  const element = jest.fn(() => true);

  it.each([
    ['each', each(element), [1, 2, 3]],
    ['setOf', setOf(element), new Set([1, 2, 3])],
    ['recordOf', recordOf(element), { a: 1, b: 2, c: 3 }],
    ['mapOf', mapOf(element), new Map([1, 2, 3].map((key) => [key, key]))],
    ['isList', isList(), [1, 2, 3]],
    ['isDict', isDict(), { a: 1, b: 2, c: 3 }],
  ])('gives one issue in %s, before any element is read', (_, rule, value) => {
    expect(parseCodes(boxOf(rule), { value }, options)).toEqual(['value too_large']);
    expect(validateCodes(instanceOf(boxOf(rule), { value }), options)).toEqual(['value too_large']);
    expect(element).not.toHaveBeenCalled();
  });

  it('holds inside free-form content', () => {
    expect(parseCodes(boxOf(), { value: { a: [1, 2] } }, options)).toEqual([]);
    expect(parseCodes(boxOf(), { value: { a: [1, 2, 3] } }, options)).toEqual(['value.a too_large']);
  });

  it('is a million by default', () => {
    expect(safeParse(each(isNumber()), new Array(1_000_001)).issues).toMatchObject([{ params: { max: 1_000_000 } }]);
  });
});

describe('maxIssues', () => {
  it('lets 100 issues through, and then adds a last one and ends the call', () => {
    const test = jest.fn(() => false);
    expect(parseCodes(each(isString()), Array(100).fill(1)).slice(99)).toEqual(['99 type']);
    expect(parseCodes(each(test), Array(5000).fill(1)).slice(99)).toEqual(['99 custom', '_root too_many_issues']);
    expect(test).toHaveBeenCalledTimes(101);
  });

  it('counts unknown keys', () => {
    expect(parseCodes(boxOf(isRequired()), { a: 1, b: 1, c: 1 }, { limits: { maxIssues: 2 } })).toEqual([
      'value required',
      'a unknown_field',
      '_root too_many_issues',
    ]);
  });
});

describe('the limits ahead of a rule that walks a value', () => {
  const pathsOf = (value: unknown) =>
    safeValidate(instanceOf(boxOf(uniqueItems()), { value }), { limits: { maxItems: 2 } }).issues?.map(
      ({ path }) => path,
    );
  const large = [1, 2, 3];

  it.each([
    ['an array', [0, large], ['value', 1]],
    ['an object', [{ a: large }], ['value', 0, 'a']],
    ['a Set', [new Set([0, large])], ['value', 0, 1]],
    ['a Map with text keys', [new Map([['a', large]])], ['value', 0, 'a']],
    ['a Map with number keys', [new Map([[7, large]])], ['value', 0, 7]],
    ['a Map with other keys', [new Map<unknown, unknown>().set(true, 0).set({}, large)], ['value', 0, 1]],
  ])('hold inside %s', (_, value, path) => {
    expect(pathsOf(value)).toEqual([path]);
  });

  it('let a cycle pass', () => {
    const cycle: unknown[] = [];
    cycle.push(cycle);
    expect(pathsOf(cycle)).toBeUndefined();
  });
});

it('free-form content that is shared is copied once', () => {
  const shared = { a: 1 };
  const { value } = parse(boxOf(), { value: [shared, shared] });
  expect(value[0]).not.toBe(shared);
  expect(value[1]).toBe(value[0]);
});

describe('a throw from a rule is no too_deep issue', () => {
  it('if the rule itself overflows the stack', () => {
    const endless = (): boolean => !endless();
    expect(() => parse(boxOf(endless), {})).toThrow('Maximum call stack size exceeded');
  });

  it.each([new Error('Outage'), null])('if %p comes from deep in a value', async (thrown) => {
    const Link: any = boxOf(
      nested(() => Link),
      (value: unknown) => {
        if (value) return true;
        throw thrown;
      },
    );
    await expect(safeParseAsync(Link, chainOf(250))).rejects.toBe(thrown);
  });
});

it('maxDepth holds while a field with a hook is built', () => {
  const Link: any = boxOf(
    nested(() => Link),
    { before: (value: unknown) => value },
  );
  expect(parseCodes(Link, chainOf(5), { limits: { maxDepth: 3 } })).toEqual(['value.value.value too_deep']);
});

it('a limit inside free-form content is reported at its path, in a field with a hook', () => {
  const Box = boxOf({ before: (value: unknown) => value });
  expect(parseCodes(Box, { value: { a: [1, 2, 3] } }, { limits: { maxItems: 2 } })).toEqual(['value.a too_large']);
});

it('the limits hold inside a nested object, ahead of a rule that compares it', () => {
  const Inner = boxOf();
  const Outer = decorate(class {} as any, { first: [], second: [nested(() => Inner), sameAs('first')] });
  const outer = instanceOf(Outer, { second: instanceOf(Inner, { value: { list: [1, 2, 3] } }) });
  expect(validateCodes(outer, { limits: { maxItems: 2 } })).toEqual(['second.value.list too_large']);
});
