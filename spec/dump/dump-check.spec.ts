import { inspect } from 'node:util';
import * as v from 'classvalid';
import { dump, each, isEmail, isInteger, isRequired, isString, nested, OutputError, Validated } from 'classvalid';
import { boxOf, instanceOf } from '../support/issue-codes';

/** Each fault as `path code`. */
function faultsOf(source: object, options: v.DumpOptions): string[] {
  try {
    const written = dump(source, { check: true, ...options });
    expect(written).toEqual(dump(source, { ...options, check: false }));
    return [];
  } catch (error) {
    if (!(error instanceof OutputError)) throw error;
    return error.issues.map(({ path, code }) => `${path.join('.')} ${code}`);
  }
}

class User {
  @Validated(isRequired(), isEmail(), { alias: 'e_mail' }) email!: string;
  @Validated(isRequired(), isString(), { exclude: true }) hash!: string;
  @Validated(isRequired(), isInteger(), { visibleTo: ['admin'] }) salary!: number;
}
const ann = { email: 'ann@example.com', other: 1 };

it('throws an error with paths and codes, and no value', () => {
  const Box = boxOf(each(v.custom((text, _, scope) => scope.fail(`${text} is {bad}`, { bad: text }))));
  const onFailure = jest.fn();
  v.configure({ onFailure });
  let error: any;
  try {
    dump({ value: ['VALUE'] }, { as: Box, check: true });
  } catch (thrown) {
    error = thrown;
  }
  v.configure({ onFailure: undefined });
  expect(error).toBeInstanceOf(TypeError);
  expect(error).not.toBeInstanceOf(v.ValidationException);
  expect(error.message).toBe(`dump(): the output breaks the rules of ${Box.name}: value.0 (custom)`);
  expect(inspect(error, { depth: null, showHidden: true })).not.toContain('VALUE');
  expect(onFailure).not.toHaveBeenCalled();
});

it('checks the fields that are written, and no others', () => {
  expect(faultsOf(ann, { as: User })).toEqual([]);
  expect(faultsOf({ ...ann, hash: 1, salary: 'x' }, { as: User })).toEqual([]);
  expect(faultsOf(ann, { as: User, audience: ['admin'] })).toEqual(['salary required']);
  expect(faultsOf({ email: 'ann' }, { as: User, byAlias: true })).toEqual(['email email']);
  expect(faultsOf({ email: 'ann' }, { as: User, exclude: ['email'] })).toEqual([]);
  expect(faultsOf(instanceOf(User, ann), { roundTrip: true })).toEqual(['salary required']);
  expect(faultsOf([ann, {}], { as: User })).toEqual(['1.email required']);
});

it('checks at every depth, and by every target', () => {
  const user = nested(() => User);
  expect(faultsOf({ value: [ann, {}] }, { as: boxOf(each(user), v.maxItems(2)) })).toEqual(['value.1.email required']);
  expect(faultsOf({ value: [ann, ann] }, { as: boxOf(each(user), v.maxItems(1)) })).toEqual(['value max_items']);
  expect(faultsOf({ a: ann, b: {} }, { as: v.recordOf(user) })).toEqual(['b.email required']);
  expect(faultsOf(ann, { as: v.anyOf(isString(), user) })).toEqual([]);
  expect(faultsOf({ email: 'ann' }, { as: v.anyOf(isString(), user) })).toEqual([' any_of']);
  const tagged = v.discriminated('kind', { user: () => User });
  expect(faultsOf({ ...ann, kind: 'user' }, { as: tagged })).toEqual([]);
  expect(faultsOf({ ...ann, kind: 'robot' }, { as: tagged })).toEqual(['kind discriminated']);
});

it('goes by the class that writes an object: the named one under as, and else its own', () => {
  class Owner extends User {
    @Validated(isRequired()) deed?: string;
  }
  const Box = boxOf(nested(() => User));
  const box = instanceOf(Box, { value: instanceOf(Owner, ann) });
  expect(faultsOf(box, { as: Box })).toEqual([]);
  expect(faultsOf(box, {})).toEqual(['value.deed required']);
});

it.each<[string, any[], unknown, unknown]>([
  ['a bare secret', [v.isSecret(), v.minLength(12)], 'long enough, really', 'short'],
  ['a secret', [v.isSecret(), v.maxLength(3)], new v.Secret('abc'), new v.Secret('abcd')],
  ['a Date', [v.isDateObject(), v.isPastDate()], new Date(0), new Date(NaN)],
  ['a bigint', [v.isBigInt(), v.minValue(1n)], 1n, 0n],
  ['a bigint for a number', [isInteger()], 1, 1n],
  ['what serialize is given', [isInteger(), { serialize: String }], 1, 1.5],
  ['an object that writes itself as text', [v.startsWith('https')], new URL('https://a.b'), new URL('ftp://a.b')],
  ['an id in the place of a class', [nested(() => boxOf())], {}, new URL('https://a.b')],
  ['an array for a Set', [v.setOf(isInteger())], [1], ['1']],
  ['a Set for an array', [each(isInteger())], new Set([1]), new Set(['1'])],
  ['a Map for a record', [v.recordOf(isInteger())], new Map([['a', 1]]), new Map([['a', '1']])],
  ["a transform's output", [isString(), v.transform(Number, isInteger())], 1, '1'],
  ['null beside a default', [isInteger(), { default: 1 }], undefined, null],
  ['text, untrimmed and uncoerced', [isInteger(), { coerce: true }], 1, '1'],
])('checks %s before it is masked or encoded', (_, rules, good, bad) => {
  const as = boxOf(...rules);
  expect(faultsOf({ value: good }, { as, mode: 'json' })).toEqual([]);
  expect(faultsOf({ value: bad }, { as, mode: 'json', excludeNull: true })).toEqual([expect.stringMatching(/^value/)]);
});

it('holds a computed getter to its declaration', () => {
  class Line {
    @Validated(isInteger()) price?: number;
    @v.Computed({ required: true }) get total(): number {
      return this.price!;
    }
  }
  expect(faultsOf({ price: 1 }, { as: Line })).toEqual([]);
  expect(faultsOf({}, { as: Line })).toEqual(['total defined']);
});

it('runs the rules and model validators that read other fields, unless they rely on a hidden one', () => {
  class Range {
    #ceiling = 100;
    @Validated(isRequired(), isInteger()) low!: number;
    @Validated(isInteger(), v.greaterThanField('low'), v.sameAs('copy')) high?: number;
    @Validated(isRequired(), { exclude: true }) copy!: number;
    @Validated(v.requiredWhen((range) => range.copy === 7)) note?: string;
    @v.ModelValidator({ fields: ['low'] }) isLow(): boolean {
      return this.low < (#ceiling in this ? this.#ceiling : 50);
    }
    @v.ModelValidator() needsCopy(): boolean {
      return this.copy.toFixed() !== '';
    }
  }
  expect(faultsOf({ low: 1, high: 2 }, { as: Range })).toEqual([]);
  expect(faultsOf({ low: 2, high: 1 }, { as: Range })).toEqual(['high greater_than_field']);
  expect(faultsOf({ low: 1, copy: 7 }, { as: Range })).toEqual([expect.stringMatching(/^note required/)]);
  expect(faultsOf({ low: 60 }, { as: Range })).toEqual([' model_validator']);
  expect(faultsOf(Object.assign(new Range(), { low: 60 }), {})).toEqual([]);
});

it('skips async rules, gives the others their meta, and keeps to no limit of input', () => {
  const isTenant = v.custom((value, _, { meta }) => value === meta.tenant);
  const as = boxOf(
    v.customAsync(async () => false),
    isTenant,
  );
  expect(faultsOf({ value: 'a' }, { as, check: { meta: { tenant: 'a' } } })).toEqual([]);
  expect(faultsOf({ value: 'a' }, { as, check: { meta: { tenant: 'b' } } })).toEqual(['value custom']);
  v.configure({ limits: { maxItems: 1 } });
  const faults = faultsOf([1, 2], { as: each(isInteger()) });
  v.configure({ limits: undefined });
  expect(faults).toEqual([]);
});

it('checks a frozen model, a derived class and a recursive one', () => {
  @v.Model({ frozen: true })
  class Tree extends v.ValidatedModel {
    @Validated(isRequired(), isInteger()) size!: number;
    @Validated(each(nested(() => Tree))) children?: Tree[];
  }
  const data = { size: 1, children: [{ size: 2, children: [{ size: 3 }] }] };
  expect(faultsOf(new Tree(data), {})).toEqual([]);
  expect(faultsOf({ children: [{ size: 1, children: [{}] }] }, { as: v.PartialType(Tree) })).toEqual([
    'children.0.children.0.size required',
  ]);
});
