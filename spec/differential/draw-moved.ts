// Classes as the released `classvalid-migrate` writes them, for the classic entries.
import type { Dice } from '../properties/programs/dice';
import type { ClassSketch, Field, Program, Source, Step, Value } from '../properties/programs/program';
import type { Via } from './entries';

/** A field's rules, its other decorators, and values of which the first passes. */
type Kind = [rules: Source, others: Source[], ...values: Value[]];

const KINDS: Kind[] = [
  ['v.isString()', [], 'a', '', 5],
  ['v.isDefined(), v.isString(), c.minLength(2), c.maxLength(3)', [], 'ab', 'a', 'abcd', 5],
  ['c.isNotEmpty(), c.isEmail()', [], 'ann@example.com', 'nope', ''],
  ["v.isDefined(), c.isEmail({}, { message: '$property is no address' })", [], 'ann@example.com', 'nope'],
  ['c.isInt(), c.min(1), c.max(9)', [], 7, 0, 1.5, '7'],
  ['v.isDefined(), c.isInt(), c.min(1)', ['ct.Type(() => Number)'], '7', 7, '0', 'a'],
  ['c.isDate()', ['ct.Type(() => Date)'], '2024-02-29T10:00:00Z', 'soon'],
  ['v.isBoolean()', [], true, 'true'],
  ["c.isIn(['a', 'b'])", [], 'a', 'c'],
  ['c.isUuid()', [], '123e4567-e89b-42d3-a456-426614174000', '123'],
  ['c.isEmpty()', [], '', 'a'],
  ['v.isList(), c.arrayMaxSize(2), c.isString({ each: true })', [], ['a'], ['a', 1], ['a', 'b', 'c'], 'a'],
  ['v.each(v.isDefined(), v.isString())', [], ['a'], [1], [null], 'a'],
  ['c.isAlpha()', ['ct.Transform(h.transformer((value) => value?.trim?.() ?? value))'], ' a ', 'a1'],
  ["c.when('NAME', h.noted('when', ({ peer }) => peer === 1), v.isDefined(), v.isString())", [], 'a', 5],
  ["v.isDefined(), c.isString({ groups: ['x'] })", [], 'a', 5],
  ['v.bridge.fromDecorator(v.cv.IsMongoId())', [], '507f1f77bcf86cd799439011', 'a'],
  ['v.bridge.keptDecorators()', ['v.cv.IsOptional()', 'v.cv.IsInt()', 'v.cv.Max(9)'], 7, 12, 1.5, 'a'],
];

const PIPE_OPTIONS = {
  whitelist: ['true'],
  forbidNonWhitelisted: ['true'],
  transform: ['true'],
  stopAtFirstError: ['true'],
  skipMissingProperties: ['true'],
};

const ROUTES: Via[] = ['classicPipe', 'classicPipe', 'classicFactory', 'classicValidate'];

function fieldOf(name: string, rules: Source, others: Source[]): Field {
  const written = rules.replace(/\bc\./g, 'v.moved.classic.').replace('NAME', name);
  return { name, decorators: [], transformers: [...others, `v.moved.Validated(${written})`] };
}

export function drawMoved(dice: Dice): Program {
  const classes: ClassSketch[] = [];
  /** By class: what draws a value for each of its fields, with this much noise. */
  const values: Record<string, Record<string, (noise: number) => Value>> = {};
  const drawInput = (name: string, noise: number): Value => ({
    ...Object.fromEntries(dice.some(1 - noise, Object.entries(values[name]!)).map(([key, draw]) => [key, draw(noise)])),
    ...(dice.chance(noise) && { z: 1 }),
  });

  dice.times(1, 3, (index) => {
    const name = `C${index}`;
    const parent = index > 0 && dice.chance(0.3) ? dice.pick(classes).name : undefined;
    const own = (values[name] = { ...(parent ? values[parent] : { peer: () => dice.pick([1, 2]) }) });
    const fields = dice.times(1, 3, (at) => {
      const key = `${'abc'[at]}${index}`;
      if (index === 0 || dice.chance(0.7)) {
        const [rules, others, ...all] = dice.pick(KINDS);
        own[key] = (noise) => (dice.chance(noise * 2) ? dice.pick([...all, null]) : all[0]);
        return fieldOf(key, rules, others);
      }
      const [inner, isList] = [dice.pick(classes).name, dice.chance(0.5)];
      const one = (noise: number) => (dice.chance(noise / 2) ? dice.pick(['a', null]) : drawInput(inner, noise));
      own[key] = (noise) => (isList ? dice.times(0, 2, () => one(noise)) : one(noise));
      const nested = `v.nested(() => ${inner})`;
      const plain = `v.notNull(), ${isList ? `v.each(${nested})` : nested}`;
      return fieldOf(key, dice.pick([plain, plain, 'c.nested()']), [`ct.Type(() => ${inner})`]);
    });
    if (!parent) fields.unshift(fieldOf('peer', 'c.isInt()', []));
    const base = parent && { base: { is: 'subclass' as const, names: [parent], keys: [] } };
    classes.push({ name, ...base, config: {}, fields, members: [] });
  });

  const steps = dice.times(12, 12, (): Step => {
    const { name } = dice.pick(classes);
    const options = { ...dice.options(0.3, PIPE_OPTIONS), ...dice.options(0.1, { groups: ["['x']"] }) };
    const input = drawInput(name, dice.pick([0, 0, 0.1, 0.3]));
    return { route: 'parse', via: dice.pick(ROUTES), isAsync: true, name, input, options, nextOptions: {} };
  });
  return { classes, steps };
}
