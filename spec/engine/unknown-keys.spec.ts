import { isString, Model, OmitType, parse, PartialType, Validated, ValidatedModel } from 'classvalid';
import { BOTH_CALLS, CLASS_HOLDERS } from '../support/holders';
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

  describe.each(BOTH_CALLS)('in a %s call', (_, call) => {
    class Member {
      @Validated(isString()) name?: string;
      isAdmin = false;
    }

    it.each(CLASS_HOLDERS)('spares the state of a class in $name', async ({ around, hold, take }) => {
      const { data } = await call([around(Member)], hold({ isAdmin: true, other: 1 }), { extra });
      expect(take(data.value)).toMatchObject({ isAdmin: false, other: 1 });
    });

    it('spares the state that a derived class has from its source', async () => {
      for (const Derived of [PartialType(Member), OmitType(Member, ['name'])]) {
        const { data } = await call([CLASS_HOLDERS[0]!.around(Derived)], { isAdmin: true }, { extra });
        expect(data.value.isAdmin).toBe(false);
      }
    });
  });

  it('spares the state of a model in its constructor and in an update, where it replaces an earlier extra', async () => {
    @Model({ extra })
    class Account extends ValidatedModel {
      @Validated(isString()) name?: string;
      isAdmin = false;
    }
    const account = Account.from({ isAdmin: true, other: 1 });
    expect({ ...account }).toEqual({ isAdmin: false, other: 1 });
    expect({ ...account.update({ isAdmin: true, other: 2 } as object) }).toEqual({ isAdmin: false, other: 2 });
    expect({ ...(await account.updateAsync({ isAdmin: true, other: 3 } as object)) }).toEqual({
      isAdmin: false,
      other: 3,
    });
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
