import { setImmediate as turn } from 'node:timers/promises';
import * as v from 'classvalid';
import { customAsync, each, isInteger, isRequired, isString, nested, safeParseAsync } from 'classvalid';
import { codesOf, instanceOf } from '../support/issue-codes';

// Only the fields that may wait take turns. The others must still report in their place.

/** A class whose async fields stand between synchronous ones. A value is the number of turns that its rule takes. */
function mixedClass() {
  const seen = { started: [] as unknown[], running: 0, mostRunning: 0 };
  const slow = customAsync<number>(async (turns) => {
    seen.started.push(turns);
    seen.mostRunning = Math.max(seen.mostRunning, ++seen.running);
    for (let left = Math.abs(turns!); left > 0; left--) await turn();
    seen.running--;
    return turns! > 0;
  });
  const Part: any = v.decorate(class {}, { size: [isInteger()], slow: [slow] } as any);
  const Plain: any = v.decorate(class {}, { name: [isRequired()] } as any);
  const Mixed: any = v.decorate(class {}, {
    first: [isString()],
    slow: [isInteger(), slow],
    list: [each(isInteger())],
    parts: [each(nested(() => Part))],
    plain: [nested(() => Plain)],
    last: [isString(), { after: (text: string) => `${text}!` }],
  } as any);
  return { Mixed, seen };
}

const BAD = {
  first: 1,
  slow: -3,
  list: ['a'],
  parts: [{ slow: -2 }, { size: 'a', slow: -1 }],
  plain: {},
  last: 1,
  z: 1,
};
const ISSUES = [
  'first type',
  'slow custom',
  'list.0 type',
  'parts.0.slow custom',
  'parts.1.size type',
  'parts.1.slow custom',
  'plain.name required',
  'last type',
  'z unknown_field',
];

describe.each([
  ['safeParseAsync', safeParseAsync],
  [
    'safeValidateAsync',
    (model: any, data: any, options?: v.CallOptions) => v.safeValidateAsync(instanceOf(model, data), options),
  ],
] as [string, (model: any, data: any, options?: v.CallOptions) => Promise<v.Result<any>>][])('%s', (_, call) => {
  it.each([1, 2, 16])('lists issues in field order with a concurrency of %i', async (concurrency) => {
    const { Mixed, seen } = mixedClass();
    expect(codesOf(await call(Mixed, BAD, { concurrency }))).toEqual(ISSUES);
    expect(seen.mostRunning).toBe(Math.min(concurrency, 3));
  });

  it.each([1, 2, 4, 8])('lists the first %i issues under maxIssues', async (maxIssues) => {
    const result = await call(mixedClass().Mixed, BAD, { limits: { maxIssues } });
    expect(codesOf(result)).toEqual([...ISSUES.slice(0, maxIssues), '_root too_many_issues']);
  });

  it('starts no async rule under abortEarly once an earlier field has failed', async () => {
    const { Mixed, seen } = mixedClass();
    expect(codesOf(await call(Mixed, BAD, { abortEarly: true }))).toEqual(['first type']);
    expect(seen.started).toEqual([]);
  });

  it('waits under abortEarly for an async field ahead of one that has failed', async () => {
    const { Mixed } = mixedClass();
    expect(codesOf(await call(Mixed, { slow: -2, last: 1 }, { abortEarly: true }))).toEqual(['slow custom']);
    expect(codesOf(await call(Mixed, { slow: 2, last: 1 }, { abortEarly: true }))).toEqual(['last type']);
  });

  it('starts no async rule for a value that an earlier rule has refused', async () => {
    const { Mixed, seen } = mixedClass();
    expect(codesOf(await call(Mixed, { slow: 'a', parts: [{ slow: 1 }] }))).toEqual(['slow type']);
    expect(seen.started).toEqual([1]);
  });

  it('holds every field to the limits', async () => {
    const { Mixed } = mixedClass();
    const data = { slow: 1, list: [1, 2], parts: [{}, {}] };
    expect(codesOf(await call(Mixed, data, { limits: { maxItems: 1 } }))).toEqual([
      'list too_large',
      'parts too_large',
    ]);
    expect(codesOf(await call(Mixed, data, { limits: { maxDepth: 2 } }))).toEqual(['parts.0 too_deep']);
  });
});

it('the after of a synchronous field waits for the async ones', async () => {
  const after = jest.fn((text: string) => `${text}!`);
  const { Mixed } = mixedClass();
  v.decorate(Mixed, { first: [{ after }] } as any);
  expect(codesOf(await safeParseAsync(Mixed, { first: 'a', slow: -2 }))).toEqual(['slow custom']);
  expect(after).not.toHaveBeenCalled();
  expect(await v.parseAsync(Mixed, { first: 'a', slow: 2, last: 'b' })).toEqual({ first: 'a!', slow: 2, last: 'b!' });
});
