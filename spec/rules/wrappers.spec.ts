import { getEventListeners } from 'node:events';
import {
  allOf,
  anyOf,
  custom,
  customAsync,
  each,
  isDateObject,
  isDefined,
  isEmail,
  isSecret,
  isString,
  minLength,
  nullable,
  parse,
  parseAsync,
  retry,
  safe,
  safeParse,
  safeParseAsync,
  Secret,
  traced,
  transform,
  type Trace,
} from 'classvalid';
import { boxOf, codesOf, parseCodes } from '../support/issue-codes';

const outage = new Error('outage');
const throwing = (): boolean => {
  throw outage;
};

describe('safe', () => {
  it("turns a throw into the rule's own failure", async () => {
    expect(safeParse([safe(custom(throwing, 'Own'))], 1).error?.validations).toEqual({ _root: 'Own' });
    expect(safeParse([safe(throwing, 'Given')], 1).error?.validations).toEqual({ _root: 'Given' });
    expect(codesOf(await safeParseAsync([safe(customAsync(async () => throwing()))], 1))).toEqual(['_root custom']);
  });

  it('changes nothing else, in a group either', () => {
    const rule = safe(allOf(minLength(2), (value) => JSON.parse(value) === 10));
    expect(parseCodes(each(rule), ['10', 1, 'a', 'ab'])).toEqual(['1 type', '2 min_length', '3 custom']);
  });

  it('guards a transform', () => {
    const list = each(safe(transform((text) => BigInt(text))));
    expect(parse(list, ['1'])).toEqual([1n]);
    expect(parseCodes(list, ['x'])).toEqual(['0 transform']);
  });

  it('hides no mistake of the program', () => {
    expect(() => parse([safe((async () => true) as any)], 1)).toThrow('a synchronous rule returned a promise');
    const needsService = custom((_value, _context, scope) => scope.get('db'));
    expect(() => parse([safe(needsService)], 1)).toThrow('scope.get() needs a call with the container option');
  });
});

describe('retry', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => {
    jest.useRealTimers();
    jest.restoreAllMocks();
  });

  async function finish(call: unknown) {
    const outcome = Promise.resolve(call).catch((error) => error);
    await jest.runAllTimersAsync();
    return outcome;
  }

  it('tries again on a throw, and never on a failure', async () => {
    const test = jest.fn(async () => false).mockRejectedValueOnce(outage);
    expect(codesOf(await finish(safeParseAsync([retry(customAsync(test))], 1)))).toEqual(['_root custom']);
    expect(test).toHaveBeenCalledTimes(2);
  });

  it.each([
    [0, [0, 50, 150, 350]],
    [1, [0, 100, 300, 700]],
  ])('doubles its wait, with a jitter of %p, and throws the last error', async (jitter, expected) => {
    jest.spyOn(Math, 'random').mockReturnValue(jitter);
    const start = Date.now();
    const times: number[] = [];
    expect(await finish(retry(() => times.push(Date.now() - start) > 0 && throwing())(1))).toBe(outage);
    expect(times).toEqual(expected);
  });

  it('makes its model async, and becomes a failure inside safe', async () => {
    const test = jest.fn(throwing);
    const Box = boxOf(safe(retry(test, { retries: 1 })));
    expect(() => parse(Box, {})).toThrow('use parseAsync()');
    expect(codesOf(await finish(safeParseAsync(Box, {})))).toEqual(['value custom']);
    expect(test).toHaveBeenCalledTimes(2);
  });

  it('stops waiting on an abort, with one listener for all its waits', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const call = parseAsync(each(retry(throwing)), Array(12).fill(1), { signal });
    await jest.advanceTimersByTimeAsync(1);
    expect([jest.getTimerCount(), getEventListeners(signal, 'abort').length]).toEqual([12, 1]);
    controller.abort('stop');
    await expect(call).rejects.toBe('stop');
    expect([jest.getTimerCount(), getEventListeners(signal, 'abort').length]).toEqual([0, 0]);
  });
});

describe('traced', () => {
  let traces: Trace[];
  const listener = (trace: Trace) => traces.push(trace);
  beforeEach(() => (traces = []));

  it('tells the outcome and duration of each run, and no value', () => {
    expect(parseCodes(each(traced(minLength(2), listener)), ['ab', 'a'])).toEqual(['1 min_length']);
    expect(traces).toEqual([
      { code: 'min_length', path: [0], outcome: 'passed', durationMs: expect.any(Number) },
      { code: 'min_length', path: [1], outcome: 'failed', durationMs: expect.any(Number) },
    ]);
  });

  it.each([custom(throwing), customAsync(async () => throwing())])(
    'tells of a throw, and lets it go on: %#',
    async (rule) => {
      await expect(parseAsync([traced(rule, listener)], 1)).rejects.toBe(outage);
      expect(traces).toMatchObject([{ outcome: 'threw', error: outage }]);
    },
  );

  it('keeps what a type rule does', () => {
    expect(parse([traced(isDateObject(), listener)], '1970-01-01')).toEqual(new Date(0));
    expect(parse([traced(isSecret(), listener)], 'a')).toBeInstanceOf(Secret);
    expect(traces).toHaveLength(2);
  });
});

describe('a wrapper', () => {
  it.each([
    ['safe(): it cannot wrap each; wrap the rules inside that instead', safe(each(isString()))],
    ['retry(): it cannot wrap any_of', retry(anyOf(isString()))],
    ['retry(): retries must be a whole number', retry(throwing, { retries: -1 })],
    ['retry(): backoffMs must be a number', retry(throwing, { backoffMs: NaN })],
    ['traced(): give it a listener function', traced(throwing, undefined as any)],
    ['safe(): isEmail is a rule factory', safe(isEmail as any)],
  ])('is a mistake with bad arguments: %s', (advice, rule) => {
    expect(() => boxOf(rule)).toThrow(`Box.value: ${advice}`);
  });
});

it('a wrapper keeps the nullable of a group', () => {
  const rule = safe(allOf(nullable(), isDefined()));
  expect(rule('a')).toBe(true);
  expect(parseCodes(boxOf(rule), { value: null })).toEqual([]);
});

describe('the arguments of a wrapper', () => {
  const outage = () => {
    throw new Error('Outage');
  };

  it('may give safe a message for a transform that throws', () => {
    expect(safeParse(boxOf(safe(transform(outage), 'Mine')), { value: 1 }).issues![0]!.message).toBe('Mine');
  });

  it('may ask retry for no retries and no pause', async () => {
    await expect(retry(outage, { retries: 0, backoffMs: 0 })(1)).rejects.toThrow('Outage');
  });

  it.each([-1, Infinity])('may not give retry a pause of %p', (backoffMs) => {
    expect(() => retry(outage, { backoffMs })(1)).toThrow('backoffMs must be a number from 0 up');
  });
});

it('traced reports the time between the start and the end of the rule', () => {
  const clock = jest.spyOn(performance, 'now').mockReturnValueOnce(100).mockReturnValueOnce(130);
  const durations: number[] = [];
  traced(isString(), ({ durationMs }) => durations.push(durationMs))('a');
  clock.mockRestore();
  expect(durations).toEqual([30]);
});
