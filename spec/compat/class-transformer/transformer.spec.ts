import { Exclude, Expose, plainToInstance, Transform, Type } from 'class-transformer';
import * as v from 'classvalid';
import { Validated } from 'classvalid';
import { validatePlain, validatePlainAsync } from 'classvalid/transformer';
import { issuesOf, plainIssues } from './support';

const lower = () => Transform(({ value }) => value.toLowerCase());

class Address {
  @Validated(v.isRequired()) @lower() city!: string;
  @Validated() country: string = 'NL';
}

describe('@Type beside recordOf', () => {
  class Atlas {
    @Validated(v.recordOf(v.nested(() => Address))) @Type(() => Address) places?: Record<string, Address>;
    @Validated(v.recordOf(v.isInteger())) @Type(() => Number) pages?: Record<string, number>;
    @Validated(v.each(v.recordOf(v.nested(() => Address)))) @Type(() => Address) volumes?: Record<string, Address>[];
  }

  it('names the type of each value', () => {
    const atlas = validatePlain(Atlas, { places: { home: { city: 'Delft' } }, pages: { home: '4' } });
    expect(atlas.places).toStrictEqual({ home: Object.assign(new Address(), { city: 'delft' }) });
    expect(atlas.pages).toStrictEqual({ home: 4 });
  });

  it('does so inside a list too', () => {
    expect(validatePlain(Atlas, { volumes: [{ home: { city: 'Delft' } }] }).volumes![0]!.home!.city).toBe('delft');
  });

  it('reports a bad value under its key', () => {
    expect(plainIssues(Atlas, { places: { home: { city: 1 } } })).toEqual(['places.home.city transform']);
    expect(plainIssues(Atlas, { places: { home: 1 }, pages: [] })).toEqual(['places.home type', 'pages type']);
  });
});

describe('@Transform', () => {
  class User {
    @Validated(v.isRequired(), v.isEmail()) @lower() email!: string;
    @Validated(v.minValue(18)) age?: number;
    @Validated({ default: 'user' }) role!: string;
  }

  it('runs ahead of the whole of parse', () => {
    const user = validatePlain(User, { email: ' ANN@Example.com ', age: '20' }, { coerce: true });
    expect(user).toBeInstanceOf(User);
    expect(user).toEqual({ email: 'ann@example.com', age: 20, role: 'user' });
  });

  it('turns a throw into an issue at the field, beside the other issues', () => {
    expect(plainIssues(User, { email: 5, age: 3 })).toEqual(['email transform', 'age min_value']);
  });

  it('keeps what was thrown out of the error', () => {
    class Login {
      @Validated() @Transform(({ value }) => JSON.parse(value)) token!: object;
    }
    const call = () => validatePlain(Login, { token: 'hunter2' });
    expect(call).toThrow(/^Validation failed for Login with 1 issue\n {2}token: Could not be converted$/);
  });

  it('reports a throw under @Type at its own path', () => {
    class Trip {
      @Validated(v.each(v.nested(() => Address))) @Type(() => Address) stops!: Address[];
    }
    expect(plainIssues(Trip, { stops: [{ city: 'A' }, { city: 1 }] })).toEqual(['stops.1.city transform']);
  });

  it('reports a throw on a property that is no field', () => {
    class Note {
      @Validated() text?: string;
      @lower() other?: string;
    }
    expect(plainIssues(Note, { other: 1 }, { extra: 'ignore' })).toEqual(['other transform']);
  });

  it('runs once for each value, and leaves parse alone', () => {
    class Inner {
      @Validated() @Transform(({ value }) => value + 1) count!: number;
    }
    class Outer {
      @Validated(v.nested(() => Inner)) @Type(() => Inner) typed!: Inner;
      @Validated(v.nested(() => Inner)) untyped!: Inner;
    }
    const data = { typed: { count: 1 }, untyped: { count: 1 } };
    expect(validatePlain(Outer, data)).toEqual({ typed: { count: 2 }, untyped: { count: 2 } });
    expect(v.parse(Outer, data)).toEqual({ typed: { count: 1 }, untyped: { count: 1 } });
  });

  it('sees the instance that @Type made, and may change it', () => {
    class Order {
      @Validated(v.nested(() => Address))
      @Type(() => Address)
      @Transform(({ value }) => Object.assign(value, { country: value instanceof Address ? ' DE ' : '?' }))
      address!: Address;
    }
    expect(validatePlain(Order, { address: { city: 'Bonn' } }).address).toEqual({ city: 'bonn', country: 'DE' });
  });

  it('has an instance that it returns parsed as input', () => {
    class Filter {
      @Validated(v.isDateObject()) from?: Date;
      @Validated() limit: number = 10;
      @Validated() tags: string[] = [];
      cache = new Map();
    }
    class Query {
      @Validated(v.nested(() => Filter))
      @Transform(({ value }) => plainToInstance(Filter, JSON.parse(value)))
      filter!: Filter;
    }
    const { filter } = validatePlain(Query, { filter: '{"from":"2024-01-02"}' }, { partial: true });
    expect(filter).toEqual({ from: new Date('2024-01-02T00:00:00Z'), cache: new Map() });
    expect(plainIssues(Query, { filter: '{"x":1}' })).toEqual(['filter.x unknown_field']);
  });

  it('must not be async', () => {
    class Slow {
      @Validated() @Transform(async () => 1) value: unknown;
    }
    expect(() => validatePlain(Slow, { value: 0 })).toThrow('Slow.value: its @Transform must not be async');
  });
});

describe('@Expose and @Exclude', () => {
  it.each([{ excludeExtraneousValues: true }, { strategy: 'excludeAll' } as const])(
    "drops a renamed property's own name under %j, as it does any other key",
    (transformOptions) => {
      class Contact {
        @Validated() @Expose({ name: 'e_mail' }) email?: string;
      }
      expect(validatePlain(Contact, { email: 'a' }, { transformOptions })).toEqual({});
      expect(validatePlain(Contact, { email: 'a', e_mail: 'b' }, { transformOptions })).toEqual({ email: 'b' });
    },
  );

  it("keeps a parent's @Exclude and @Expose where a subclass's is for output only, as plainToInstance does", () => {
    class User {
      @Validated() @Exclude() role?: string;
      @Validated() @Expose() name?: string;
    }
    class Guest extends User {
      @Exclude({ toPlainOnly: true }) declare role?: string;
      @Expose({ toPlainOnly: true }) declare name?: string;
    }
    const data = { role: 'admin', name: 'Ann' };
    for (const transformOptions of [{}, { excludeExtraneousValues: true }]) {
      expect(validatePlain(Guest, data, { transformOptions })).toEqual({ name: 'Ann' });
      expect(plainToInstance(Guest, data, transformOptions)).toEqual({ name: 'Ann' });
    }
  });

  class Person {
    @Validated(v.isRequired(), v.minLength(2)) @Expose({ name: 'first_name' }) firstName!: string;
    @Validated({ alias: ['last_name', 'surname'] }) @lower() lastName?: string;
    @Validated() @Exclude() isAdmin: boolean = false;
  }

  it('reads a renamed key, and transforms a field that is sent under an alias', () => {
    const person = validatePlain(Person, { first_name: 'Ann', surname: 'LEE', isAdmin: true });
    expect(person).toEqual({ firstName: 'Ann', lastName: 'lee', isAdmin: false });
  });

  it.each([
    [{ first_name: 'A' }, ['first_name min_length']],
    [{}, ['first_name required']],
    [{ first_name: 'Ann', surname: 1 }, ['surname transform']],
    [{ first_name: 'Ann', firstName: 'Bo' }, ['firstName unknown_field']],
    [{ first_name: 'Ann', lastName: 'Lee' }, ['lastName unknown_field']],
  ])('names the keys of %j as the client does', (data, expected) => {
    expect(plainIssues(Person, data)).toEqual(expected);
  });

  it('computes an exposed field from the rest of the input', () => {
    class Name {
      @Validated() first!: string;
      @Validated() @Expose() @Transform(({ obj }) => obj.first[0]) initial!: string;
    }
    expect(validatePlain(Name, { first: 'Ann' })).toEqual({ first: 'Ann', initial: 'A' });
    expect(validatePlain(Name, {}, { partial: true })).toEqual({});
  });

  class Post {
    @Validated() @Expose() title?: string;
    @Validated() @Expose({ groups: ['staff'] }) pinned?: boolean;
    @Validated() views?: number;
  }
  const post = { title: 'Hi', pinned: true, views: 3 };

  it.each([
    [{}, { title: 'Hi', views: 3 }],
    [{ groups: ['staff'] }, { title: 'Hi', pinned: true, views: 3 }],
    [{ excludeExtraneousValues: true }, { title: 'Hi' }],
    [{ excludePrefixes: ['v'] }, { title: 'Hi' }],
    [{ ignoreDecorators: true }, { title: 'Hi', pinned: true, views: 3 }],
  ])('drops what the options %j leave out', (transformOptions, expected) => {
    expect(validatePlain(Post, post, { transformOptions })).toEqual(expected);
  });

  it('drops all that a class with @Exclude() does not expose', () => {
    @Exclude()
    class Closed {
      @Validated() @Expose() name?: string;
    }
    expect(validatePlain(Closed, { name: 'Ann', other: 1, constructor: 2 })).toEqual({ name: 'Ann' });
  });
});

describe('@Type of a scalar', () => {
  class Query {
    @Validated(v.isInteger()) @Type(() => Number) page?: number;
    @Validated(v.isBoolean()) @Type(() => Boolean) all?: boolean;
    @Validated(v.isDateObject()) @Type(() => Date) since?: Date;
    @Validated(v.isString()) @Type(() => String) code?: string;
    @Validated(v.each(v.isNumber())) @Type(() => Number) ids?: number[];
  }

  it.each([
    [
      { page: '2', code: 7, ids: ['1', 2] },
      { page: 2, code: '7', ids: [1, 2] },
    ],
    [{ all: 'false' }, { all: false }],
    [{ all: 1 }, { all: true }],
    [{ page: '', all: '', since: '' }, {}],
    [{ since: '2024-02-29T10:00:00Z' }, { since: new Date(1709200800000) }],
    [{ since: 1709200800000 }, { since: new Date(1709200800000) }],
  ])('converts %j', (data, expected) => {
    expect(validatePlain(Query, data)).toEqual(expected);
  });

  it.each([
    ['page', '0x10'],
    ['page', true],
    ['page', { valueOf: 1, toString: 1 }],
    ['all', 'banana'],
    ['since', '2023-02-30'],
    ['since', 'soon'],
    ['code', { $gt: '' }],
  ])('refuses %s: %j', (key, value) => {
    expect(plainIssues(Query, { [key]: value })).toEqual([`${key} type`]);
  });

  it('converts by design:type under enableImplicitConversion', () => {
    class Search {
      @Validated() limit!: number;
      @Validated() exact!: boolean;
      @Validated(v.each(v.nested(() => Address))) places!: Address[];
    }
    const data = { limit: '5', exact: 'false', places: [{ city: 'Rome' }] };
    expect(validatePlain(Search, data, { transformOptions: { enableImplicitConversion: true } })).toEqual({
      limit: 5,
      exact: false,
      places: [{ city: 'rome', country: 'NL' }],
    });
  });
});

describe('@Type with a discriminator', () => {
  class Pet {
    @Validated(v.isRequired()) name!: string;
  }
  class Dog extends Pet {
    @Validated(v.isRequired(), v.isDateObject(), { alias: 'born_on' }) bornOn!: Date;
  }
  class Cat extends Pet {
    @Validated(v.equals('cat')) kind!: string;
    @Validated(v.maxValue(9)) lives: number = 9;
  }
  const subTypes = [
    { name: 'dog', value: Dog },
    { name: 'cat', value: Cat },
  ];
  const byKind = (keepDiscriminatorProperty = false) =>
    Type(() => Pet, { discriminator: { property: 'kind', subTypes }, keepDiscriminatorProperty });
  class Home {
    @Validated(v.nested(() => Pet)) @byKind() pet?: Pet;
    @Validated(v.each(v.nested(() => Pet))) @byKind() pets?: Pet[];
    @Validated(v.discriminated('kind', { dog: () => Dog, cat: () => Cat })) @byKind(true) tagged?: Pet;
  }
  const dog = Object.freeze({ kind: 'dog', name: ' Rex ', born_on: '2020-01-01' });
  const bornOn = new Date(1577836800000);

  it('builds the subclass that it chose, by the rules of that subclass', () => {
    const home = validatePlain(Home, { pet: dog, pets: [{ kind: 'cat', name: 'Tom' }, dog], tagged: dog });
    expect([home.pet, ...home.pets!, home.tagged].map((pet) => pet!.constructor)).toEqual([Dog, Cat, Dog, Dog]);
    expect(home).toEqual({
      pet: { name: 'Rex', bornOn },
      pets: [
        { kind: 'cat', name: 'Tom', lives: 9 },
        { name: 'Rex', bornOn },
      ],
      tagged: { kind: 'dog', name: 'Rex', bornOn },
    });
  });

  it.each([
    [{ pet: { kind: 'dog', name: 'Rex' } }, 'pet.born_on required'],
    [{ pets: [{ kind: 'cat', name: 'Tom', lives: 10 }] }, 'pets.0.lives max_value'],
    [{ pet: { ...dog, wings: 2 } }, 'pet.wings unknown_field'],
    [{ pet: { kind: 'fox', name: 'Rex' } }, 'pet.kind unknown_field'],
    [{ tagged: { kind: 'fox', name: 'Rex' } }, 'tagged.kind discriminated'],
    [{ pets: [null] }, 'pets.0 required'],
    [{ pets: [[]] }, 'pets.0 type'],
    [{ pets: ['dog'] }, 'pets.0 type'],
    [{ pet: [] }, 'pet type'],
  ])('refuses %j', (data, expected) => {
    expect(plainIssues(Home, data)).toEqual([expected]);
  });

  it('runs the async rules of the subclass, in an async call only', async () => {
    class Fish extends Pet {
      @Validated(v.customAsync(async (water) => water === 'salt', 'Needs the sea')) water!: string;
    }
    class Tank {
      @Validated(v.nested(() => Pet)) @Type(() => Fish) pet!: Pet;
    }
    const data = { pet: { name: 'Nemo', water: 'fresh' } };
    await expect(validatePlainAsync(Tank, data)).rejects.toThrow('pet.water: Needs the sea');
    expect(() => validatePlain(Tank, data)).toThrow('use validatePlainAsync()');
  });
});

describe('initialisers', () => {
  class Prefs extends v.ValidatedModel {
    @Validated({ alias: 'page_size' }) pageSize: number = 20;
    @Validated() theme: string = 'light';
    @Validated() id: number = Math.random();
    scratch = [];
  }
  class Account {
    @Validated(v.nested(() => Prefs)) @Type(() => Prefs) prefs!: Prefs;
  }

  it('do not count as sent, though a sent value that equals one does', () => {
    const { prefs } = validatePlain(Account, { prefs: { theme: 'light' } });
    expect(prefs.pageSize).toBe(20);
    expect(v.dump(prefs, { excludeUnset: true })).toEqual({ theme: 'light' });
  });

  it('stay out of a partial', () => {
    const { prefs } = validatePlain(Account, { prefs: { page_size: 20 } }, { partial: true });
    expect(v.dump(prefs)).toEqual({ pageSize: 20 });
  });

  it('do not make the own state of a class a field', () => {
    expect(plainIssues(Account, { prefs: { scratch: [] } })).toEqual(['prefs.scratch unknown_field']);
  });
});

describe('derived classes', () => {
  class Create {
    @Validated(v.isRequired())
    @Expose({ name: 'e_mail' })
    @lower()
    @Transform(({ value }) => `${value}X`)
    email!: string;
    @Validated() @Type(() => Number) age: number = 1;
  }

  it('apply the decorators of their source, in the same order', () => {
    class Update extends v.PartialType(Create) {}
    expect(validatePlain(Create, { e_mail: 'A' }).email).toBe('aX');
    expect(validatePlain(Update, { e_mail: 'A' })).toEqual({ email: 'aX' });
    expect(validatePlain(Update, { age: '3' })).toEqual({ age: 3 });
    expect(Object.keys(validatePlain(Update, {}))).toEqual([]);
  });

  it('apply them through several steps and under @Type', () => {
    const Both = v.IntersectionType(v.PickType(Create, ['age']), Address);
    class Outer {
      @Validated(v.nested(() => Both)) @Type(() => Both) both!: object;
    }
    const { both } = validatePlain(Outer, { both: { age: '3', city: 'OSLO' } });
    expect(both).toEqual({ age: 3, city: 'oslo', country: 'NL' });
  });

  it('forget those of a field that was left out', () => {
    class Redeclared extends v.OmitType(Create, ['email']) {
      @Validated() email?: string;
    }
    expect(validatePlain(Redeclared, { email: 'A' })).toEqual({ email: 'A', age: 1 });
    expect(plainIssues(Redeclared, { e_mail: 'A' })).toEqual(['e_mail unknown_field']);
  });

  it('hide what @Exclude() on a source hides, and no field of another', () => {
    @Exclude()
    class Closed {
      @Validated() @Expose() name?: string;
      @Validated() role?: string;
    }
    expect(validatePlain(v.PartialType(Closed), { name: 'A', role: 'root', other: 1 })).toEqual({ name: 'A' });
    const both = validatePlain(v.IntersectionType(Closed, Address), { role: 'root', city: 'Oslo' });
    expect(both).toEqual({ city: 'oslo', country: 'NL' });
  });
});

describe('structures', () => {
  it("shows a field's before function the instance that @Type has made of another field", () => {
    class Parcel {
      @Validated({ before: (_, input: any) => input.to instanceof Address }) isAddressed?: boolean;
      @Validated(v.nested(() => Address)) @Type(() => Address) to?: Address;
    }
    expect(validatePlain(Parcel, { to: { city: 'Delft' } }).isAddressed).toBe(true);
  });

  class Point {
    @Validated(v.isRequired()) @Type(() => Number) x!: number;
  }

  it('give each class in a union, record or list its own decorators', () => {
    const either = v.anyOf(
      v.nested(() => Address),
      v.nested(() => Point),
    );
    expect(validatePlain(v.each(v.recordOf(either)), [{ a: { x: '1' }, b: { city: 'ROME' } }])).toEqual([
      { a: { x: 1 }, b: { city: 'rome', country: 'NL' } },
    ]);
  });

  it('build a Map, a Set and a bare instance under @Type', () => {
    class Shape {
      @Validated(v.mapOf(v.nested(() => Point))) @Type(() => Point) named!: Map<string, Point>;
      @Validated(v.setOf(v.nested(() => Point))) @Type(() => Point) corners!: Set<Point>;
      @Validated(v.isInstance(Point)) @Type(() => Point) centre!: Point;
    }
    const shape = validatePlain(Shape, { named: { size: { x: '1' } }, corners: [{ x: '2' }], centre: { x: '3' } });
    expect(shape).toEqual({ named: new Map([['size', { x: 1 }]]), corners: new Set([{ x: 2 }]), centre: { x: 3 } });
  });

  it('keep an instance that is in the input, as parse does', () => {
    const address = Object.assign(new Address(), { city: 'ROME' });
    expect(validatePlain(Address, address)).toBe(address);
    expect(address.city).toBe('ROME');
  });
});

describe('validate(plainToInstance(…))', () => {
  class Item {
    @Validated(v.isRequired(), v.minValue(1)) quantity!: number;
  }
  class Typed {
    @Validated(v.nested(() => Item)) @Type(() => Item) first!: Item;
    @Validated(v.each(v.nested(() => Item))) @Type(() => Item) items!: Item[];
  }
  class Untyped {
    @Validated(v.nested(() => Item)) first!: Item;
    @Validated(v.each(v.nested(() => Item))) items!: Item[];
  }

  it.each([Typed, Untyped])('checks the nested objects of %p', (model) => {
    const check = (body: object) => issuesOf(() => v.validate(plainToInstance(model, body)));
    expect(check({ first: { quantity: 1 }, items: [{ quantity: 2 }] })).toEqual([]);
    expect(check({ first: {}, items: [{ quantity: 0, gift: true }], admin: true })).toEqual([
      'first.quantity required',
      'items.0.quantity min_value',
      'items.0.gift unknown_field',
      'admin unknown_field',
    ]);
  });
});
