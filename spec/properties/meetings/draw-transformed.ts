// Classes and input that stay clear of the documented differences between `validatePlain` and `plainToInstance`.
import type { Dice } from '../programs/dice';
import { TRANSFORM_OPTIONS } from '../programs/draw-transformers';
import type { ClassSketch, Field, Program, Rule, Source, Step, Value } from '../programs/program';

interface Drawn {
  field: Field;
  key: string;
  draw: () => Value;
}

interface Drawing {
  dice: Dice;
  transformOptions: Source;
  /** By class: its fields, with those that it inherits. */
  drawn: Map<string, Drawn[]>;
}

const SCALARS: Record<string, Value[]> = {
  String: ['a', ' B ', 7],
  Number: [7, '7', '1.5'],
  Boolean: [true, false, 'true', 1, 0],
  Date: ['2024-02-29T10:00:00Z', 1e12],
};

const marking = (mark: string, options = '{}') =>
  `ct.Transform(h.transformer((value) => (/^[a-z]/i.test(value?.trim?.() ?? '') ? value + '${mark}' : value)), ${options})`;
const TRANSFORMS = [
  marking('1'),
  marking('2', '{ toClassOnly: true }'),
  marking('3', '{ toPlainOnly: true }'),
  marking('4', "{ groups: ['g'] }"),
  marking('5', '{ since: 3 }'),
  marking('6', '{ until: 3 }'),
];
const VISIBILITY = [
  ...['ct.Expose()', "ct.Expose({ groups: ['g'] })", 'ct.Expose({ since: 3 })', 'ct.Expose({ until: 3 })'],
  ...['ct.Expose({ toPlainOnly: true })', 'ct.Expose({ toClassOnly: true })'],
  ...['ct.Exclude()', 'ct.Exclude({ toPlainOnly: true })', 'ct.Exclude({ toClassOnly: true })'],
];

function drawObject({ dice, drawn }: Drawing, name: string): Record<string, Value> {
  const sent = dice.some(0.8, drawn.get(name)!).map(({ key, draw }) => [key, dice.chance(0.05) ? null : draw()]);
  return Object.fromEntries([...dice.some(0.2, [['z', [1]]]), ...sent]);
}

function drawTyped(drawing: Drawing, field: Field): () => Value {
  const { dice, drawn, transformOptions } = drawing;
  const [{ rules }] = field.decorators as [Field['decorators'][0]];
  const isList = dice.chance(0.3);
  const inList = (draw: () => Value) => (isList ? () => dice.times(0, 2, draw) : draw);
  const hold = (rule: Rule) => rules.push(isList ? { is: 'each', chains: [[rule]], names: [] } : rule);
  if (drawn.size > 0 && dice.chance(0.5)) {
    const name = dice.pick([...drawn.keys()]);
    field.transformers.push(`ct.Type(() => ${name})`);
    if (dice.chance(0.8)) hold({ is: 'nested', chains: [], names: [name] });
    return inList(() => drawObject(drawing, name));
  }
  const type = dice.pick(Object.keys(SCALARS));
  if (transformOptions.includes('Implicit') && !isList && dice.chance(0.7)) field.designType = type;
  else if (dice.chance(0.6)) field.transformers.push(`ct.Type(() => ${type})`);
  return inList(() => dice.pick(SCALARS[type]!));
}

function drawField(drawing: Drawing, name: string): Drawn {
  const { dice, transformOptions } = drawing;
  const storage = dice.pick([undefined, 'field', 'field', 'accessor'] as const);
  const field: Field = { name, storage, decorators: [{ rules: [], options: {} }], transformers: [] };
  const draw = drawTyped(drawing, field);
  const isRenamed = dice.chance(0.2);
  const visibility = isRenamed ? [`ct.Expose({ name: '${name}_t' })`] : dice.some(0.5, [dice.pick(VISIBILITY)]);
  field.transformers.push(...visibility, ...dice.some(0.1, TRANSFORMS));
  return { field, draw, key: isRenamed && !transformOptions.includes('ignoreDecorators') ? `${name}_t` : name };
}

function drawClass(drawing: Drawing, index: number): ClassSketch {
  const { dice, drawn } = drawing;
  const parent = index > 0 ? dice.maybe(0.3, [...drawn.keys()]) : undefined;
  const own = dice.times(1, 3, (at) => drawField(drawing, `${'abc'[at]}${index}`));
  const inherited = parent ? drawn.get(parent)! : [];
  const redecorated = dice
    .some(0.2, inherited)
    .map(({ field: { name } }) => ({ name, decorators: [], transformers: [dice.pick(TRANSFORMS)] }));
  drawn.set(`C${index}`, [...inherited, ...own]);
  return {
    name: `C${index}`,
    ...(parent && { base: { is: 'subclass', names: [parent], keys: [] } }),
    config: {},
    fields: [...own.map(({ field }) => field), ...redecorated],
    members: dice.some(0.15, [dice.pick(['excluded', 'exposed'])]),
  };
}

export function drawTransformed(dice: Dice): Program {
  const transformOptions = `{ ${dice.some(0.15, TRANSFORM_OPTIONS).map((each) => each.slice(1, -1))} }`;
  const drawing = { dice, transformOptions, drawn: new Map() };
  const classes = dice.times(1, 3, (index) => drawClass(drawing, index));
  const options = { transformOptions, extra: "'allow'", trim: 'false' };
  const steps = dice.times(6, 6, (): Step => {
    const { name } = classes.at(-1)!;
    return { route: 'validatePlain', name, input: drawObject(drawing, name), options, nextOptions: {} };
  });
  return { classes, steps };
}
