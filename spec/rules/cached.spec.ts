import { cached, customAsync, each, minLength, parse, parseAsync, sameAs } from 'classvalid';
import { boxOf, parseCodes } from '../support/issue-codes';

const test = jest.fn<boolean, any[]>((value) => value !== 'bad');
const tested = () => test.mock.calls.map(([value]) => value);
beforeEach(() => test.mockClear());
afterEach(() => jest.useRealTimers());

describe('cached', () => {
  it('remembers passes and failures by value, across calls', () => {
    const list = each(cached(test));
    expect(parseCodes(list, ['bad', 1, '1'])).toEqual(['0 custom']);
    expect(parseCodes(list, [1, 'bad'])).toEqual(['1 custom']);
    expect(tested()).toEqual(['bad', 1, '1']);
  });

  it('forgets the least recently used', () => {
    parse(each(cached(test, { max: 2 })), ['a', 'b', 'a', 'c', 'a', 'b']);
    expect(tested()).toEqual(['a', 'b', 'c', 'b']);
  });

  it('forgets after ttlMs, however often it was used', () => {
    jest.useFakeTimers();
    const rule = cached(test, { ttlMs: 100 });
    const counts = [0, 99, 1].map((wait) => {
      jest.advanceTimersByTime(wait);
      rule('a');
      return tested().length;
    });
    expect(counts).toEqual([1, 1, 2]);
  });

  it('never remembers an object, which can change', () => {
    const [rule, object] = [cached(test), {}];
    expect([rule(object), rule(object), tested().length]).toEqual([true, true, 2]);
  });

  it('shows the rule no context or scope without a key', () => {
    parse(boxOf(cached(test)), { value: 1 }, { meta: { tenant: 'a' } });
    const [, context, scope] = test.mock.calls[0]!;
    expect([context, scope.meta, scope.path]).toEqual([{}, {}, []]);
  });

  it('goes by the key if it has one, and then shows both', () => {
    const Box = boxOf(cached(test, { key: (value, _, { meta }) => `${meta.tenant} ${value}` }));
    for (const tenant of ['a', 'b', 'a']) parse(Box, { value: 1 }, { meta: { tenant } });
    expect(test.mock.calls.map(([, context, { meta }]) => [context.value, meta.tenant])).toEqual([
      [1, 'a'],
      [1, 'b'],
    ]);
  });

  it('shares one run among concurrent checks, and remembers no throw', async () => {
    const lookUp = jest.fn(async () => true).mockRejectedValueOnce(new Error('outage'));
    const list = each(cached(customAsync(lookUp)));
    await expect(parseAsync(list, [1, 1])).rejects.toThrow('outage');
    expect(await parseAsync(list, [1, 1, 1])).toEqual([1, 1, 1]);
    expect(lookUp).toHaveBeenCalledTimes(2);
  });

  it.each([
    ['the rule reads other fields, so give it a { key }', cached(sameAs('other'))],
    ['max and ttlMs must be positive numbers', cached(test, { max: 0 })],
    ['the key must be a function', cached(test, { key: 'id' as any })],
    ['it cannot wrap each', cached(each(test))],
  ])('is a mistake if %s', (advice, rule) => {
    expect(() => boxOf(rule)).toThrow(`Box.value: cached(): ${advice}`);
  });
});

it.each([
  [8192, 1],
  [8193, 2],
])('given text of %i characters twice, runs the rule %i times', (length, calls) => {
  const test = jest.fn(() => true);
  const rule = cached(test);
  expect([rule('a'.repeat(length)), rule('a'.repeat(length))]).toEqual([true, true]);
  expect(test).toHaveBeenCalledTimes(calls);
});

describe('cached, in a model,', () => {
  it('gives the scope to its key, even around a built-in rule', () => {
    const rule = cached(minLength(2), { key: (value, _context, { meta }) => `${meta.tenant} ${value}` });
    expect(parseCodes(boxOf(rule), { value: 'a' }, { meta: { tenant: 'one' } })).toEqual(['value min_length']);
  });

  it('refuses a ttlMs of 0', () => {
    expect(() => parse(boxOf(cached(minLength(2), { ttlMs: 0 })), {})).toThrow(
      'max and ttlMs must be positive numbers',
    );
  });
});

it('asks again for a call that shared the verdict of an aborted one', async () => {
  const ask = jest.fn((_value, _context, { signal }) =>
    signal ? new Promise<boolean>((_, reject) => signal.addEventListener('abort', reject)) : Promise.resolve(true),
  );
  const rule = [cached(customAsync(ask), { key: (value) => value })];
  const controller = new AbortController();
  const calls = [parseAsync(rule, 'a', { signal: controller.signal }), parseAsync(rule, 'a')];
  await new Promise(setImmediate);
  expect(ask).toHaveBeenCalledTimes(1);
  controller.abort();
  expect((await Promise.allSettled(calls)).map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
});
