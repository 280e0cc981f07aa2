import * as v from 'classvalid';
import { anyOf, isInteger, isString, nested, when } from 'classvalid';
import { validatePlain } from 'classvalid/transformer';
import { HOLDERS, type Holder } from '../support/holders';
import { codesOf } from '../support/issue-codes';

/** A class that holds itself, behind so many layers that each level of input costs many frames of the stack. */
function recursiveClass({ around }: Holder, isAsync: boolean) {
  const self = nested(() => Self);
  const Self: any = v.decorate(class {}, {
    name: [isAsync ? v.customAsync(async (name) => name !== 'taken') : v.not(v.equals('taken'))],
    next: [when(() => true, anyOf(isString(), anyOf(isInteger(), around(self))))],
  } as any);
  return Self;
}

function nest({ hold }: Holder, levels: number, name = 'last') {
  let data: object = { name };
  for (let level = 1; level < levels; level++) data = { name: 'inner', next: hold(data) };
  return data;
}

describe.each([
  ['sync', false, v.safeParse, v.safeValidate],
  ['async', true, v.safeParseAsync, v.safeValidateAsync],
] as const)('a %s call', (_, isAsync, safeParse, safeValidate) => {
  describe.each(HOLDERS)('on a class that holds itself in $name', (holder) => {
    const Self = recursiveClass(holder, isAsync);
    // A collection counts towards the depth as an object does.
    const mostLevels = holder.path ? 128 : 256;
    const codesFor = async (data: object, options?: v.CallOptions) =>
      (await safeParse(Self, data, options)).issues?.map(({ code }) => code);

    it('takes input that is as deep as maxDepth allows', async () => {
      const result = await safeParse(Self, nest(holder, mostLevels));
      expect(codesOf(result)).toEqual([]);
      expect(codesOf(await safeValidate(result.data))).toEqual([]);
    });

    it('finds a fault at the bottom of it', async () => {
      expect(await codesFor(nest(holder, mostLevels, 'taken'))).toEqual(['any_of']);
    });

    it('refuses one level more', async () => {
      expect(await codesFor(nest(holder, mostLevels + 1))).toEqual(['too_deep']);
    });
  });

  it('gives an issue where a raised maxDepth is more than the stack can hold', async () => {
    const [field] = HOLDERS as [Holder];
    const limits = { maxDepth: 1_000_000 };
    const result = await safeParse(recursiveClass(field, isAsync), nest(field, 20_000), { limits });
    expect(codesOf(result)).toEqual(['_root too_deep']);
  });
});

it.each([v.parse, validatePlain])('%p refuses an unknown key without looking into it', (read) => {
  const Flat = v.decorate(class {}, { name: [isString()] } as any);
  const look = jest.fn();
  const other = Object.defineProperty({}, 'inside', { get: look, enumerable: true });
  expect(() => read(Flat, { name: 'a', other: [other] })).toThrow('other: Unknown field');
  expect(look).not.toHaveBeenCalled();
});
