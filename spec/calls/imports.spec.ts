import { Validated, isRequired, isString, parseMany, parseManyAsync, safeParse, uniqueItems } from 'classvalid';

class Row {
  @Validated(isRequired(), isString()) id!: string;
}

describe.each([parseMany, parseManyAsync])('%p', (many) => {
  it('gives the index of each valid row, and leaves the JSON of a batch as it was', async () => {
    const batch = await many(Row, [{}, { id: 'a' }, {}, { id: 'b' }]);
    expect(batch.indexes).toEqual([1, 3]);
    expect(Object.keys(batch)).toEqual(['valid', 'invalid']);
  });

  it.each([{ '\uFEFFid': 'a' }, { '\uFEFF"id"': 'a' }, { '\uFEFFid': 'a', 2024: 'b' }])(
    'reads a first header that has a byte order mark: %j',
    async (row) => {
      expect((await many(Row, [Object.freeze(row)], { extra: 'ignore' })).valid).toEqual([{ id: 'a' }]);
    },
  );

  it('reports a marked row as it was given', async () => {
    const row = { '\uFEFFid': 5 };
    const { invalid } = await many(Row, [row]);
    expect(invalid[0]!.validations).toEqual({ id: 'Must be a string' });
    expect(invalid[0]!.input).toBe(row);
  });

  it('keeps a mark that an alias has, or that tells two keys apart', async () => {
    class Marked {
      @Validated(isString(), { alias: '\uFEFFid' }) id?: string;
    }
    expect((await many(Marked, [{ '\uFEFFid': 'a' }])).valid).toEqual([{ id: 'a' }]);
    expect((await many(Row, [{ '\uFEFFid': 'a', id: 'b' }])).invalid[0]!.issues[0]!.code).toBe('unknown_field');
  });
});

describe('uniqueItems says which elements repeat', () => {
  const duplicatesOf = (rule: any, items: unknown) =>
    safeParse([rule], items).issues?.[0]?.params.duplicates as number[][];

  it('as the indexes of each value', () => {
    expect(duplicatesOf(uniqueItems(), ['a', 'b', 'a', 'c', 'b', 'a'])).toEqual([
      [0, 2, 5],
      [1, 4],
    ]);
  });

  it('counting elements that lack the key', () => {
    expect(duplicatesOf(uniqueItems('id'), [{}, { id: 1 }, {}, { id: 1 }])).toEqual([[1, 3]]);
  });

  it('with one call of a key function for each element', () => {
    const key = jest.fn((tag: string) => tag.toLowerCase());
    expect(duplicatesOf(uniqueItems(key), ['a', 'b', 'A'])).toEqual([[0, 2]]);
    expect(key).toHaveBeenCalledTimes(3);
  });

  it('for the first hundred repeats', () => {
    expect(duplicatesOf(uniqueItems(), Array(5000).fill(1))[0]).toHaveLength(101);
  });
});
