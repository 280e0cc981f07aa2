import { leafOf } from './leaves';
import type { Drawing } from './profile';
import { allRules, type ClassSketch, type Field, type Source } from './program';

export const TRANSFORM_OPTIONS = [
  '{ excludeExtraneousValues: true }',
  '{ enableImplicitConversion: true }',
  '{ exposeDefaultValues: true }',
  '{ exposeUnsetFields: false }',
  "{ strategy: 'excludeAll' }",
  "{ excludePrefixes: ['b', 'z'] }",
  "{ groups: ['g'] }",
  '{ version: 2 }',
  '{ ignoreDecorators: true }',
  '{ enableCircularCheck: true }',
];

const TRANSFORMS = [
  'ct.Transform(h.transformer((value) => value))',
  "ct.Transform(h.transformer((value) => (typeof value === 'string' ? value.toLowerCase() : value)))",
  'ct.Transform(h.transformer((value) => value ?? undefined), { toClassOnly: true })',
  'ct.Transform(h.transformer((value) => (value === 7 ? h.fail() : value)))',
  'ct.Transform(h.transformer(() => 0), { toPlainOnly: true })',
  "ct.Transform(h.transformer((value) => value), { groups: ['g'] })",
];

const visibility = (name: string) => [
  ...['ct.Expose()', 'ct.Expose()', `ct.Expose({ name: '${name}_t' })`, `ct.Expose({ name: '${name}_t' })`],
  ...["ct.Expose({ groups: ['g'] })", 'ct.Expose({ since: 3 })', 'ct.Exclude()', 'ct.Exclude({ toPlainOnly: true })'],
];

/** The `@Type` that an application would put beside these rules. */
function typeFor({ dice }: Drawing, field: Field, earlier: ClassSketch[]): Source | undefined {
  const rules = allRules(field.decorators.flatMap((decorator) => decorator.rules));
  const holder = rules.find(({ names }) => names.length > 0);
  if (holder?.is === 'discriminated' && dice.chance(0.6)) {
    const subTypes = holder.names.map((name) => `{ name: '${name}', value: ${name} }`);
    const discriminator = `{ property: 'tag', subTypes: [${subTypes}] }`;
    return `ct.Type(() => Object, { discriminator: ${discriminator}, keepDiscriminatorProperty: ${dice.chance(0.7)} })`;
  }
  if (holder) {
    const subclass = earlier.find(({ base }) => base?.is === 'subclass' && base.names[0] === holder.names[0]);
    return `ct.Type(() => ${subclass && dice.chance(0.5) ? subclass.name : holder.names[0]})`;
  }
  const type = rules.map(({ source }) => leafOf(source)?.designType).find(Boolean);
  return /^(String|Number|Boolean|Date)$/.test(`${type}`) ? `ct.Type(() => ${type})` : undefined;
}

export function drawTransformers(drawing: Drawing, sketch: ClassSketch, earlier: ClassSketch[]) {
  const { dice } = drawing;
  for (const field of sketch.fields) {
    const drawn = [
      dice.chance(0.6) ? typeFor(drawing, field, earlier) : undefined,
      dice.maybe(0.25, TRANSFORMS),
      dice.maybe(0.05, TRANSFORMS),
      dice.maybe(0.2, visibility(field.name)),
    ];
    field.transformers = drawn.filter((source) => source !== undefined);
  }
  if (dice.chance(0.06)) sketch.members.push(dice.pick(['excluded', 'exposed']));
}
