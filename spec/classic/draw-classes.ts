import { IntersectionType, OmitType, PartialType, PickType } from '@nestjs/mapped-types';
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import * as cv from 'class-validator';
import type { Dice } from '../properties/programs/dice';
import { drawConditions, drawOptions, drawOwnCheck, log, SCALARS } from './draw-checks';
import { drawConversions, drawType } from './draw-conversions';

export interface Drawn {
  model: any;
  /** For each key of a request, a maker of values that are likely to pass. */
  values: Record<string, () => unknown>;
}

const NAMES = ['a', 'b', 'c', 'd', 'e', '_hidden', '1', 'name'];
const ODD_VALUES = [
  null,
  '',
  'bad',
  13,
  '13',
  'true',
  -1.5,
  [],
  {},
  ['bad', 13],
  [[{ a: 1 }], null],
  { 3: 'x', kind: 'two' },
];
const ODD_KEYS = [...NAMES, 'extra', 'method', 'total', 'toString', 'hasOwnProperty', 'kind', 'then'];
const STRIPPED_KEYS = ['__proto__', 'constructor', 'prototype'];

/** A request as JSON would bring it, with its keys in any order. */
export function drawInput(dice: Dice, { values }: Drawn, faults: number): object {
  const entries = Object.entries(values)
    .filter(() => !dice.chance(faults))
    .map(([key, good]) => [key, dice.chance(faults) ? dice.pick(ODD_VALUES) : good()]);
  if (dice.chance(faults * 2))
    entries.push([dice.pick(dice.chance(0.1) ? STRIPPED_KEYS : ODD_KEYS), dice.pick(ODD_VALUES)]);
  return Object.fromEntries(dice.chance(0.5) ? entries : entries.reverse());
}

function drawField(
  dice: Dice,
  earlier: Drawn[],
): { type: unknown; decorators: PropertyDecorator[]; good: () => unknown } {
  const isList = dice.chance(0.25);
  const many = (one: () => unknown) => (isList ? () => dice.times(0, 2, one) : one);
  const listType = isList && dice.pick([Array, Array, Array, Array, Set, Map, undefined]);
  const own = dice.chance(0.25) ? dice.times(1, 2, () => drawOwnCheck(dice, isList && dice.chance(0.7))) : [];
  if (earlier.length > 0 && dice.chance(0.25)) {
    const [one, two] = [dice.pick(earlier), dice.pick(earlier)];
    const nested = dice.times(1, dice.chance(0.1) ? 2 : 1, () => cv.ValidateNested(drawOptions(dice, isList)));
    const tagged = (drawn: Drawn, kind: string) => ({ ...drawInput(dice, drawn, 0.03), kind });
    const good = () =>
      dice.chance(0.2) ? dice.pick([tagged(one, 'one'), tagged(two, 'two')]) : drawInput(dice, one, 0.03);
    return {
      type: isList ? listType : one.model,
      decorators: [...own, ...nested, ...drawType(dice, one.model, two.model)],
      good: many(good),
    };
  }
  const { type, checks, good } = dice.pick(SCALARS);
  const decorators = [...dice.some(0.7, checks).map((check) => check(drawOptions(dice, isList))), ...own];
  if (dice.chance(0.25)) decorators.push(Type(() => type as any));
  else if (dice.chance(0.02)) decorators.push(Type(() => Buffer));
  if (dice.chance(0.02))
    decorators.push(
      cv.ValidatePromise(),
      Transform(({ value }) => Promise.resolve(value)),
    );
  return { type: isList ? listType : type, decorators, good: many(() => dice.pick(good)) };
}

function drawParent(dice: Dice, earlier: Drawn[]): Drawn {
  if (earlier.length === 0 || dice.chance(0.6)) return { model: class {}, values: {} };
  const [{ model, values }, other] = [dice.pick(earlier), dice.pick(earlier)];
  const keys = dice.some(0.5, NAMES) as never[];
  return dice.pick([
    () => ({ model, values }),
    () => ({ model, values }),
    () => ({ model: PartialType(model, { skipNullProperties: dice.chance(0.7) }), values }),
    () => ({ model: PickType(model, keys), values }),
    () => ({ model: OmitType(model, keys), values }),
    () => ({ model: IntersectionType(model, other.model), values: { ...values, ...other.values } }),
  ])();
}

export function drawClass(dice: Dice, earlier: Drawn[]): Drawn {
  const parent = drawParent(dice, earlier);
  const initial: Record<string, unknown> = {};
  const className = `Dto${earlier.length}`;
  const returnsOther = dice.chance(0.02);
  class Dto extends parent.model {
    constructor() {
      super();
      log.push(`new ${className}`);
      Object.assign(
        this,
        JSON.parse(JSON.stringify(initial)),
        ...Object.keys(initial).map((key) => initial[key] === undefined && { [key]: undefined }),
      );
      if (returnsOther) return { ...this };
    }
    method() {
      return 'called';
    }
    get total() {
      return 3;
    }
  }
  Object.defineProperty(Dto, 'name', { value: className });
  const values = { ...parent.values };
  // Deep inputs would only make the test slow.
  const shallow = earlier.slice(0, 12);
  for (const name of dice.some(0.4, NAMES)) {
    const { type, decorators, good } = drawField(dice, shallow);
    const conversions = drawConversions(dice, name);
    if (type) Reflect.defineMetadata('design:type', type, Dto.prototype, name);
    const all = [...decorators, ...drawConditions(dice), ...conversions.decorators];
    for (const decorator of dice.chance(0.5) ? all : all.reverse()) decorator(Dto.prototype, name);
    values[conversions.key] = good;
    if (dice.chance(0.4)) initial[name] = dice.chance(0.5) ? undefined : good();
    else if (dice.chance(0.05)) defineAccessor(Dto.prototype, name);
  }
  for (const member of dice.some(0.05, ['method', 'total'])) Expose()(Dto.prototype, member);
  if (dice.chance(0.1)) initial.state = 'own';
  dice.maybe(0.08, [Exclude(), Expose()])?.(Dto);
  return { model: Dto, values };
}

function defineAccessor(prototype: object, name: string) {
  Object.defineProperty(prototype, name, {
    get() {
      return this[`stored_${name}`];
    },
    set(value) {
      log.push(`set ${name}`);
      this[`stored_${name}`] = value;
    },
  });
}
