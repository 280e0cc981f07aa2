import * as v from 'classvalid';
import { Validated, type Ref, type Secret } from 'classvalid';
import { Address, Cat, Colour, Dog, Id, type Point } from './models';

const address = v.nested(() => Address);
const pet = v.discriminated('kind', { cat: () => Cat, dog: () => Dog });

interface Scores {
  maths: number;
  art?: number;
}

export class Fitting {
  @Validated(v.each(v.minLength(1)), v.minItems(1), v.uniqueItems()) tags!: string[];
  @Validated(v.each(v.minLength(1), 'A message')) readOnly?: readonly string[];
  @Validated(v.each([v.isString(), v.minLength(1)])) chained!: string[];
  @Validated(v.each(v.isRequired())) anything!: Point[];
  @Validated(v.each(v.minLength(1))) unknowns!: unknown[];
  @Validated(v.each(v.minValue(1))) mixed!: (string | number)[];
  @Validated(v.each(v.nullable(), v.isInteger())) gaps!: (number | null)[];
  @Validated(v.each(v.isEnum(Colour))) colours: Colour[] = [];
  @Validated(v.each(v.each(v.isNumber()))) matrix!: number[][];
  @Validated(v.each(v.isSecret(), v.minLength(8))) keys!: Secret[];
  @Validated(v.each(v.isDict())) points!: Point[];
  @Validated(v.each(v.isNumber()), v.minItems(2)) pair!: [number, number];
  @Validated(v.each(v.isString())) oneOrMany!: string | string[];
  @Validated(v.each(address), v.uniqueItems((item) => item.city)) addresses!: Address[];
  @Validated(v.setOf(v.isUuid()), v.maxItems(3)) set!: Set<string>;
  @Validated(v.setOf(address)) readOnlySet!: ReadonlySet<Address>;
  @Validated(v.mapOf(address, { keys: v.isInteger() }), v.minItems(1)) map!: Map<number, Address>;
  @Validated(v.recordOf(v.isInteger(), { keys: [v.minLength(1)] }), v.maxItems(3)) record!: Record<string, number>;
  @Validated(v.recordOf(v.isInteger())) byColour!: Partial<Record<Colour, number>>;
  @Validated(v.recordOf(v.isInteger())) scores!: Scores;
  @Validated(v.isDict(), v.minItems(1)) counted!: Scores;
  @Validated(v.each(v.recordOf(v.isInteger()))) manyScores!: Scores[];
  @Validated(v.recordOf(v.isDict())) places!: Record<string, Point>;
  @Validated(v.recordOf(v.isString())) loose!: Record<string, unknown>;
  @Validated(v.recordOf(v.each(address))) grouped!: { [city: string]: Address[] };
  @Validated(v.tupleOf(v.isString(), [v.isInteger(), v.minValue(0)], 'A message')) entry!: [string, number];
  @Validated(v.tupleOf(v.isNumber(), v.isNumber())) position!: readonly [x: number, y: number];
  @Validated(v.tupleOf(v.isNumber(), v.isNumber())) asList!: number[];
  @Validated(address, v.isRequired()) home!: Address;
  @Validated(address) shape!: { city: string };
  @Validated(v.nested(() => Fitting)) parent?: Ref<Fitting> | null;
  @Validated(v.each(v.nested(() => Fitting))) children: Fitting[] = [];
  @Validated(pet) pet!: Cat | Dog;
  @Validated(v.each(pet)) pets!: (Cat | Dog)[];
  @Validated(pet) petByBase!: { kind: string };
  @Validated(v.anyOf(v.isUuid(), [v.isInteger(), v.isPositive()])) key!: string | number;
  @Validated(v.anyOf(address, v.isString(), v.nullable())) place!: Address | string | null;
  @Validated(v.anyOf(v.isString(), v.each(v.isString()))) labels!: string | string[];
  @Validated(v.each(v.anyOf(v.isString(), v.isNumber()))) cells!: (string | number)[];
  @Validated(
    v.each(
      v.isUuid(),
      v.transform((hex) => new Id(hex)),
    ),
  )
  ids!: Id[];
}

export class Misfitting {
  // @ts-expect-error a text rule on the list, not on its elements
  @Validated(v.minLength(1)) list!: string[];
  // @ts-expect-error a collection rule on text
  @Validated(v.minItems(1)) text!: string;
  // @ts-expect-error no list
  @Validated(v.each(v.isString())) single!: string;
  // @ts-expect-error the wrong elements
  @Validated(v.each(v.minLength(1))) numbers!: number[];
  // @ts-expect-error one level too few
  @Validated(v.each(v.isNumber())) matrix!: number[][];
  // @ts-expect-error each is for arrays
  @Validated(v.each(v.isString())) set!: Set<string>;
  // @ts-expect-error setOf is for Sets
  @Validated(v.setOf(v.isString())) array!: string[];
  // @ts-expect-error the wrong elements of a Set
  @Validated(v.setOf(v.isString())) numberSet!: Set<number>;
  // @ts-expect-error the wrong values of a Map
  @Validated(v.mapOf(v.isString())) map!: Map<string, number>;
  // @ts-expect-error the wrong values of a record
  @Validated(v.recordOf(v.isString())) record!: Record<string, number>;
  // @ts-expect-error the wrong values of an interface
  @Validated(v.recordOf(v.isString())) scores!: Scores;
  // @ts-expect-error recordOf is not for Maps
  @Validated(v.recordOf(v.isNumber())) notRecord!: Map<string, number>;
  // @ts-expect-error nor for arrays
  @Validated(v.recordOf(v.isNumber())) notRecordEither!: number[];
  // @ts-expect-error the wrong order
  @Validated(v.tupleOf(v.isString(), v.isInteger())) entry!: [number, string];
  // @ts-expect-error the wrong length
  @Validated(v.tupleOf(v.isNumber(), v.isNumber())) triple!: [number, number, number];
  // @ts-expect-error another class
  @Validated(address) cat!: Cat;
  // @ts-expect-error a list needs each()
  @Validated(address) addresses!: Address[];
  // @ts-expect-error a list of another class
  @Validated(v.each(address)) cats!: Cat[];
  // @ts-expect-error no member of the union
  @Validated(pet) pet!: Address;
  // @ts-expect-error no alternative fits
  @Validated(v.anyOf(v.isString(), v.isNumber())) flag!: boolean;
}

export function pageOf<T extends object>(item: new () => T) {
  class Page {
    @Validated(v.isRequired(), v.each(v.nested(() => item))) items!: T[];
    @Validated(v.nested(() => item)) first?: T;
    @Validated(v.isInteger(), v.requiredIf('first', null)) total!: number;
  }
  return Page;
}
