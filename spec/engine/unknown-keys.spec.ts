import { isString, parse, Validated } from 'classvalid';
import { boxOf, parseCodes } from '../support/issue-codes';

describe("with extra: 'allow', an unknown key", () => {
  const extra = 'allow';
  const Box = boxOf(isString());

  it('keeps its text untrimmed', () => {
    expect(parse(Box, { other: [' a '] }, { extra })).toEqual({ other: [' a '] });
  });

  it("is dropped where it would replace the class's own state", () => {
    class Account {
      @Validated(isString()) name?: string;
      isAdmin = false;
      owner = null;
      note?: string;
    }
    const data = { isAdmin: true, owner: 'Ann', note: 'kept', other: 1 };
    expect(parse(Account, data, { extra })).toEqual({ isAdmin: false, owner: null, note: 'kept', other: 1 });
  });

  it('counts towards maxItems', () => {
    const limits = { maxItems: 2 };
    expect(parseCodes(Box, { a: 1, b: 2 }, { extra, limits })).toEqual([]);
    expect(parseCodes(Box, { a: 1, b: 2, c: 3 }, { extra, limits })).toEqual(['_root too_large']);
  });

  it('is in the path of a limit that its content passes', () => {
    expect(parseCodes(Box, { a: { b: [1, 2, 3] } }, { extra, limits: { maxItems: 2 } })).toEqual(['a.b too_large']);
  });
});
