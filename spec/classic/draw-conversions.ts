import { Exclude, Expose, Transform, Type, type TransformFnParams } from 'class-transformer';
import type { Dice } from '../properties/programs/dice';
import { logged } from './draw-checks';

// class-transformer's decorators, as a team might use them.

const DIRECTIONS = [{ toClassOnly: true }, { toPlainOnly: true }, { toClassOnly: true, toPlainOnly: true }];
const AUDIENCES = [{ groups: ['a'] }, { groups: [] }, { since: 2 }, { until: 2 }];

const TRANSFORMS: ((params: TransformFnParams) => unknown)[] = [
  ({ value }) => value,
  ({ value }) => (typeof value === 'string' ? value.trim() : value),
  ({ value }) => (typeof value === 'string' ? value.toUpperCase().toLowerCase() : value),
  ({ value }) => value ?? 'ann',
  ({ obj, key }) => obj[key],
  ({ value }) => (value === '' ? undefined : value),
  ({ value, obj }) => ((obj.b = obj.a), delete obj.c, value),
  ({ value }) => (value === 13 ? value.no.such : value),
  ({ value }) => (value === 'bad' ? Buffer.from(value) : value === 13 ? Object.assign([], { 2: 'gap' }) : value),
  ({ value }) => (Array.isArray(value) ? new Map(value.entries()) : value),
  ({ value }) => (value instanceof Map ? [...value.values()] : value),
];

export function drawConversions(dice: Dice, name: string): { decorators: PropertyDecorator[]; key: string } {
  const drawOptions = () => ({ ...dice.maybe(0.25, DIRECTIONS), ...dice.maybe(0.2, AUDIENCES) });
  const decorators = dice
    .some(0.12, ['first', 'second'])
    .map((place) => Transform(logged(`${place} transform`, dice.pick(TRANSFORMS)), drawOptions()));
  const exposedAs = dice.maybe(0.08, [`${name}_key`, `${name}_key`, 'a']);
  if (exposedAs || dice.chance(0.3)) decorators.push(Expose({ name: exposedAs, ...drawOptions() }));
  if (dice.chance(0.05)) decorators.push(Exclude(dice.maybe(0.7, DIRECTIONS)));
  return { decorators, key: exposedAs ?? name };
}

/** Each of the ways to name a nested class. Under a discriminator, the tag is `kind`. */
export function drawType(dice: Dice, model: any, other: any): PropertyDecorator[] {
  const discriminator = {
    property: 'kind',
    subTypes: [
      { name: 'one', value: model },
      { name: 'two', value: other },
    ],
  };
  return dice.pick([
    [Type(() => model)],
    [Type(() => model)],
    [Type(() => model)],
    [Type()],
    [],
    [Type(logged('type', (help) => (help?.object.a === 7 ? other : model)))],
    [
      Type(
        logged('type', () => model),
        { discriminator, keepDiscriminatorProperty: dice.chance(0.5) },
      ),
    ],
  ]);
}
