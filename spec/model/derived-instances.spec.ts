import { decorate, OmitType, PartialType, parse } from 'classvalid';

// The first instance of a derived class decides how the later ones are made, so each case makes several.
const classFrom = (body: string, outer?: unknown): any =>
  decorate(new Function('outer', `return class Source { id; name; ${body} }`)(outer), { id: [], name: [] });
const thrice = (Class: any): any[] => [1, 2, 3].map(() => parse(Class, { name: 'Ann' }));

describe.each<[string, (source: any) => any]>([
  ['PartialType', PartialType],
  ['OmitType', (source) => OmitType(source, ['id'])],
  ['a partial of an OmitType', (source) => PartialType(OmitType(source, ['id']))],
  ['a subclass of a partial', (source) => class extends (PartialType(source) as any) {}],
])('each instance of %s', (_, derive) => {
  it('has its class, and only its own keys', () => {
    const Class = derive(classFrom('id = 7;'));
    for (const each of thrice(Class))
      expect([each.constructor, Object.entries(each)]).toEqual([Class, [['name', 'Ann']]]);
  });

  it.each([
    ['a private field', '#mark = "!"; read() { return this.name + this.#mark; }'],
    ['a private method', '#mark() { return "!"; } read() { return this.name + this.#mark(); }'],
    ['a WeakMap', 'constructor() { outer.set(this, "!"); } read() { return this.name + outer.get(this); }'],
    ['an arrow function', 'read = () => this.name + "!";'],
    ['a closure in a list', 'all = [() => this.name + "!"]; read() { return this.all[0](); }'],
    ['undeclared state', 'mark = "!"; read() { return this.name + this.mark; }'],
    ['a symbol', '[Symbol.for("m")] = "!"; read() { return this.name + this[Symbol.for("m")]; }'],
  ])('keeps %s', (_, body) => {
    expect(thrice(derive(classFrom(body, new WeakMap()))).map((each) => each.read())).toEqual(['Ann!', 'Ann!', 'Ann!']);
  });

  it('gets initial values of its own', () => {
    const Class = derive(classFrom('serial = outer.count++ || undefined;', { count: 0 }));
    const serials = thrice(Class).map(({ serial }) => serial);
    expect(new Set(serials).size).toBe(3);
  });
});
