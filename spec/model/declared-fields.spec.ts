import * as v from 'classvalid';
import { dump, Model, parse, Validated, ValidatedModel } from 'classvalid';
import { parseCodes } from '../support/issue-codes';

class Point {
  #x: number | undefined;
  @Validated(v.isInteger())
  get x(): number | undefined {
    return this.#x;
  }
  set x(x: number | undefined) {
    this.#x = x;
  }
}
class Hidden {
  @Validated(v.isInteger()) x?: number;
  constructor() {
    Object.defineProperty(this, 'x', { value: undefined, writable: true, configurable: true, enumerable: false });
  }
}
class Auto {
  @Validated(v.isInteger()) accessor x: number | undefined;
}
class Guarded extends ValidatedModel {
  @Validated(v.isInteger()) accessor x: number | undefined;
}

const CLASSES: [string, new () => { x?: number | undefined }][] = [
  ['a getter and a setter', Point],
  ['an accessor', Auto],
  ['not enumerable', Hidden],
  ['an accessor of a model', Guarded],
  ['an inherited accessor', class extends Point {}],
  ['an accessor of a derived class', v.PartialType(Point)],
];

describe.each(CLASSES)('a field that is %s', (_, Class) => {
  const inner = v.nested(() => Class);

  it('counts in uniqueItems', () => {
    const Box = v.decorate(class {}, { list: [v.each(inner), v.uniqueItems()] });
    expect(parseCodes(Box, { list: [{ x: 1 }, { x: 2 }] })).toEqual([]);
    expect(parseCodes(Box, { list: [{ x: 1 }, { x: 1 }] })).toEqual(['list unique_items']);
  });

  it('counts in sameAs and differentFrom', () => {
    const Box = v.decorate(class {}, { a: inner, b: [inner, v.sameAs('a')], c: [inner, v.differentFrom('a')] });
    expect(parseCodes(Box, { a: { x: 1 }, b: { x: 1 }, c: { x: 2 } })).toEqual([]);
    expect(parseCodes(Box, { a: { x: 1 }, b: { x: 2 }, c: { x: 1 } })).toEqual(['b same_as', 'c different_from']);
  });

  it('is copied with a default, and tells a value from that default', () => {
    const initial = parse(Class, { x: 1 });
    const Box = v.decorate(
      class {
        at!: { x: number };
      },
      { at: [inner, { default: initial }] },
    );
    const { at } = parse(Box, {});
    expect([at.x, at === initial]).toEqual([1, false]);
    expect(dump(parse(Box, { at: { x: 1 } }), { excludeDefaults: true })).toEqual({});
    expect(dump(parse(Box, { at: { x: 2 } }), { excludeDefaults: true })).toEqual({ at: { x: 2 } });
  });

  it('is read where the instance is the input of another class', () => {
    const Other = v.decorate(class {}, { x: [v.isRequired()] });
    expect({ ...parse(Other, parse(Class, { x: 1 })) }).toEqual({ x: 1 });
  });

  it('cannot be set once frozen', () => {
    const Frozen = Model({ frozen: true })(class Frozen extends Class {});
    const frozen = parse(Frozen, { x: 1 });
    expect(() => (frozen.x = 2)).toThrow(/read only property 'x'/);
    expect([frozen.x, Object.isFrozen(frozen), v.isValid(frozen)]).toEqual([1, true, true]);
  });
});

describe('values of a class with no decorators', () => {
  class Opaque {
    readonly #digits: string;
    constructor(digits: string) {
      this.#digits = digits;
    }
    digits() {
      return this.#digits;
    }
  }
  class Decimal extends Opaque {
    override toString() {
      return this.digits();
    }
  }
  class Price extends Opaque {
    currency = 'EUR';
  }
  class JsonPrice extends Price {
    toJSON() {
      return this.digits();
    }
  }
  class Tagged {
    constructor(readonly digits: string) {}
    get [Symbol.toStringTag]() {
      return 'Decimal';
    }
    toJSON() {
      return this.digits;
    }
  }
  class Symbolic {
    kind = 'id';
    constructor(digits: string) {
      Object.assign(this, { [Symbol.for('digits')]: digits });
    }
  }
  class Open {
    constructor(readonly digits: string) {}
  }
  class Cloning extends Open {
    toJSON() {
      return new Cloning(this.digits);
    }
  }
  const areUnique = v.uniqueItems();

  it.each([Decimal, JsonPrice, Tagged, Open, Cloning])('compare by what they show: %p', (Class) => {
    expect([areUnique([new Class('1'), new Class('2')]), areUnique([new Class('1'), new Class('1')])]).toEqual([
      true,
      false,
    ]);
  });

  it.each([Opaque, Price, Symbolic])('equal only themselves if they hide their state: %p', (Class) => {
    const one = new Class('1');
    expect([areUnique([one, new Class('2'), {}]), areUnique([one, one])]).toEqual([true, false]);
  });

  it('differ from a value of another class with the same text', () => {
    expect(areUnique([new Decimal('1'), new (class extends Decimal {})('1'), '1'])).toBe(true);
  });
});

describe('the errors of a frozen model', () => {
  @Model({ frozen: true })
  class Place extends ValidatedModel {
    @Validated(v.isInteger()) x?: number;
    @Validated(v.isInteger()) accessor y: number | undefined;
  }
  const Patch = v.PartialType(Place);

  it.each([
    ['new', 'Place', () => new Place({ x: 1 })],
    ['from', 'Place', () => Place.from({})],
    ['a copy', 'Place', () => new Place(new Place({ x: 1 }))],
    ['a derived class', 'PartialPlace', () => new Patch({ x: 1 })],
  ])('name the class and the field: %s', (_, name, make) => {
    for (const field of ['x', 'y'] as const) {
      expect(() => (make()[field] = 2)).toThrow(
        `${name} is frozen, so its read only property '${field}' cannot be changed`,
      );
    }
  });

  it('name no class of the library for a delete', () => {
    expect(() => delete new Place({ x: 1 }).x).toThrow(/^Cannot delete property 'x' of (?!.*Wrapper)/);
  });
});
