import * as v from 'classvalid';
import { each, isEmail, isInteger, isString, maxLength, nested, parse, Validated } from 'classvalid';
import { boxOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

class Animal {
  @Validated(v.minLength(2)) name?: string;
}
class Dog extends Animal {
  @Validated(isString()) breed?: string;
}
const [animal, dog] = [nested(() => Animal), nested(() => Dog)];

describe('structures of two kinds in one class', () => {
  it('give a tuple whose positions pass the rules for every element too', () => {
    const Box = boxOf(v.tupleOf(isString(), isEmail()), each(maxLength(6)));
    expect(parseCodes(Box, { value: ['too long', 'nope'] })).toEqual(['value.0 max_length', 'value.1 email']);
    expect(parseCodes(Box, { value: ['a'] })).toEqual(['value tuple_of']);
  });

  it('give the later collection, with the rules of both', () => {
    const Box = boxOf(each(isEmail()), v.setOf(maxLength(6)));
    expect(parse(Box, { value: ['a@b.co'] }).value).toEqual(new Set(['a@b.co']));
    expect(parseCodes(Box, { value: ['nope'] })).toEqual(['value.0 email']);
  });

  it('are a mistake at once where nothing could pass both', () => {
    const advice = 'Box.value: no value can pass both each() and recordOf(); remove one';
    expect(() => boxOf(each(isString()), v.recordOf(isString()))).toThrow(advice);
    expect(() => v.decorate(boxOf(each(isString())), { value: [v.recordOf(isString())] })).toThrow(advice);
    expect(() => boxOf(v.anyOf([animal, v.mapOf(isString())]))).toThrow('both nested() and mapOf()');
  });

  it('build the narrower of two classes, in either order', () => {
    for (const Box of [boxOf(animal, dog), boxOf(dog, animal)])
      expect(parse(Box, { value: { breed: 'pug' } }).value).toBeInstanceOf(Dog);
  });

  it('build the later of two unrelated classes, which the earlier then checks', () => {
    const Named = v.decorate(class {}, { name: [isString()], age: [isInteger()] });
    const Box = boxOf(
      animal,
      nested(() => Named),
    );
    expect(parse(Box, { value: { name: 'Bo', age: 1 } }).value).toBeInstanceOf(Named);
    expect(parseCodes(Box, { value: { name: 'B' } })).toEqual(['value.name min_length']);
  });

  it("are a mistake where the earlier class's transform could not run", () => {
    const Hashing = v.decorate(class Hashing {}, { name: [v.minLength(8), v.transform(String)] });
    expect(() =>
      parse(
        boxOf(
          nested(() => Hashing),
          animal,
        ),
        { value: {} },
      ),
    ).toThrow('the transform of Hashing.name cannot run');
  });
});

describe('a subclass', () => {
  let warn: jest.SpyInstance;
  beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation()));
  afterEach(() => {
    warn.mockRestore();
    v.configure({ strictInheritance: undefined });
  });
  const childOf = (parent: any[], ...own: any[]) => v.decorate(class Child extends boxOf(...parent) {}, { value: own });
  const ROLE = [v.isIn(['user']), { groups: ['admin'] }];

  it("is told once that its parent's structure is lost", () => {
    const Child = childOf([each(isEmail())], each(maxLength(30)));
    expect([parseCodes(Child, { value: ['nope'] }), validateCodes(new Child())]).toEqual([[], []]);
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/^classvalid: Child.value: each\(\) never runs.*strictInheritance/)],
    ]);
  });

  it("is told once that its parent's groups are lost", () => {
    const Child = childOf(ROLE, maxLength(9));
    expect([parseCodes(Child, { value: 'root' }), validateCodes(new Child())]).toEqual([[], []]);
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/^classvalid: Child.value: .* admin; give it those groups/)],
    ]);
  });

  it.each<[string, any[], any[]]>([
    ['a narrower class', [animal], [dog]],
    ['a list of a narrower class', [each(animal)], [each(dog)]],
    ['rules that it repeats', [each(isEmail())], [each(isEmail(), maxLength(30))]],
    ['an override', [each(isEmail()), { groups: ['admin'] }], [each(maxLength(30)), { override: true }]],
    ['the same groups', ROLE, [maxLength(9), { groups: ['admin'] }]],
  ])('is told nothing of %s', (_, parent, own) => {
    parse(childOf(parent, ...own), {});
    expect(warn).not.toHaveBeenCalled();
  });

  it('loses nothing under strictInheritance, also in a class that was in use', () => {
    const [Mails, Role] = [childOf([each(isEmail())], each(maxLength(30))), childOf(ROLE, maxLength(9))];
    parse(Mails, {});
    warn.mockClear();
    v.configure({ strictInheritance: true });
    expect(parseCodes(Mails, { value: ['nope'] })).toEqual(['value.0 email']);
    expect(parseCodes(Role, { value: 'root' })).toEqual(['value unknown_field']);
    expect(parseCodes(Role, { value: 'root' }, { groups: ['admin'] })).toEqual(['value in']);
    expect(parse(childOf([each(animal)], each(dog)), { value: [{ breed: 'pug' }] }).value[0]).toBeInstanceOf(Dog);
    expect(parseCodes(childOf(ROLE, maxLength(9), { override: true }), { value: 'root' })).toEqual([]);
    expect(warn).not.toHaveBeenCalled();
  });
});

describe('validate accepts what parse makes', () => {
  const toDate = v.transform((text) => new Date(text));

  it.each<[string, any[], unknown]>([
    ['of repeats in a Set', [v.uniqueItems(), v.setOf(v.isDate(), toDate)], ['2024-01-02', '2024-01-02']],
    ['of a secret in a union', [v.tupleOf([isString(), v.anyOf(v.isSecret())])], ['a']],
    ['of a class in a union', [v.isDict(), v.anyOf(animal)], {}],
    ['by a transform under when', [isString(), v.when(() => true, toDate)], '2024-01-02'],
  ])('%s', (_, rules, value) => {
    expect(validateCodes(parse(boxOf(...rules), { value }))).toEqual([]);
  });

  it('since the rules ahead look again at what a union makes with no transform', () => {
    const Box = boxOf(isString(), v.anyOf([v.isUuid(), v.transform(String)], each(isString())));
    expect(parseCodes(Box, { value: 'a' }, { coerce: true })).toEqual(['value type']);
  });

  it('and so does a second parse, where a later when has copied the output of an element', () => {
    const always = (rule: any) => v.when(() => true, rule);
    const Box = boxOf(each(always(v.transform((text) => [text])), always(v.anyOf(v.isList()))));
    expect(parse(Box, parse(Box, { value: ['a'] })).value).toEqual([['a']]);
  });

  it('since parse refuses elements that a transform has made equal', () => {
    const Box = boxOf(v.uniqueItems(), each(v.transform((text) => text.toLowerCase())));
    expect(parseCodes(Box, { value: ['a', 'A'] })).toEqual(['value unique_items']);
  });

  it('and still runs the rules ahead of a when on an instance that was built by hand', () => {
    const Box = boxOf(
      maxLength(3),
      v.when(() => true, v.transform(String)),
    );
    expect(validateCodes(instanceOf(Box, { value: 'too long' }))).toEqual(['value max_length']);
  });
});
