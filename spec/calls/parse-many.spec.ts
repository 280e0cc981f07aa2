import { setImmediate as turn } from 'node:timers/promises';
import { customAsync, each, isNumber, isRequired, parseMany, parseManyAsync, ValidationException } from 'classvalid';
import { boxOf, instanceOf } from '../support/issue-codes';

const Row = boxOf(isRequired(), isNumber());

describe('parseMany', () => {
  it('sorts rows into valid and invalid', () => {
    const { valid, invalid } = parseMany(Row, [{ value: 1 }, {}, { value: 2 }, null]);
    expect(valid).toStrictEqual([instanceOf(Row, { value: 1 }), instanceOf(Row, { value: 2 })]);
    expect(invalid).toMatchObject([
      { index: 1, input: {}, issues: [{ code: 'required' }], validations: { value: 'This field is required' } },
      { index: 3, input: null, validations: { _root: 'Must be an object' } },
    ]);
  });

  it('takes any iterable, and applies options and limits to each row', () => {
    const rows = new Set([{ value: '1' }, { a: 1 }, { a: 1 }]).values();
    const { valid, invalid } = parseMany(Row, rows, { coerce: true, abortEarly: true });
    expect([valid, invalid.map(({ issues }) => issues.length)]).toEqual([[{ value: 1 }], [1, 1]]);
  });

  it.each([undefined, 'rows', {}])('throws a ValidationException for %p in place of the rows', async (rows: any) => {
    expect(() => parseMany(Row, rows)).toThrow('_root: Must be an array');
    await expect(parseManyAsync(Row, rows)).rejects.toThrow(ValidationException);
  });
});

describe('parseManyAsync', () => {
  it('takes an async iterable, and keeps the order of the rows', async () => {
    const isEven = customAsync(async (value: any) => {
      for (let wait = 5 - value; wait > 0; wait--) await turn();
      return value % 2 === 0;
    });
    async function* rows() {
      for (const value of [1, 2, 3, 4]) yield { value };
    }
    const { valid, invalid } = await parseManyAsync(boxOf(isEven), rows());
    expect([valid, invalid.map(({ index }) => index)]).toEqual([
      [{ value: 2 }, { value: 4 }],
      [0, 2],
    ]);
  });

  it('keeps the whole batch within concurrency', async () => {
    let [running, most] = [0, 0];
    const rule = customAsync(async () => {
      most = Math.max(most, ++running);
      await turn();
      return running-- > 0;
    });
    const { valid } = await parseManyAsync(each(rule), Array(10).fill([1, 2]), { concurrency: 3 });
    expect([valid.length, most]).toEqual([10, 3]);
  });

  it('rejects with what a rule threw, and on an abort', async () => {
    const outage = new Error('outage');
    await expect(parseManyAsync(boxOf(customAsync(() => Promise.reject(outage))), [{}, {}])).rejects.toBe(outage);
    await expect(parseManyAsync(Row, [{}], { signal: AbortSignal.abort(outage) })).rejects.toBe(outage);
  });
});
