import { drawChain, drawStructure, leafRule, LENIENT } from './draw-rules';
import { drawTransformers } from './draw-transformers';
import { leafOf, PEER, TAGGED_TEXT, URL_LEAF } from './leaves';
import { printValue } from './print';
import type { Drawing } from './profile';
import { isStructure, type Base, type ClassSketch, type Decorator, type Field, type Rule } from './program';
import { chainOf, resolve, type ResolvedField } from './resolve';

export const GROUPS = ["['x']", "['y']"];

const CONFIG = {
  extra: ["'ignore'", "'allow'"],
  trim: ['false'],
  coerce: ['true'],
  aliasGenerator: ['v.toPascal'],
  populateByName: ['true'],
  frozen: ['true'],
};

const DESIGN_TYPES: Record<string, string> = { each: 'Array', tupleOf: 'Array', setOf: 'Set', mapOf: 'Map' };

const fieldOf = (name: string, rules: Rule[], more?: Partial<Field>): Field => ({
  name,
  decorators: [{ rules, options: {} }],
  transformers: [],
  ...more,
});

function drawSetterField({ dice }: Drawing, name: string): Field {
  const storage = dice.pick(['strippingSetter', 'ownSetter', 'throwingSetter'] as const);
  return fieldOf(name, [leafRule((storage === 'throwingSetter' ? URL_LEAF : TAGGED_TEXT).source)], { storage });
}

/** Puts the field in a group, and sometimes gives another group rules or a structure of its own. */
function addGroups(drawing: Drawing, { decorators }: Field, names: string[]) {
  const { dice, profile } = drawing;
  const [first] = decorators as [Decorator];
  if (dice.chance(0.75)) first.options.groups = GROUPS[0]!;
  const structure = first.rules.find(isStructure);
  if (structure && dice.chance(profile.meetings * 3)) {
    decorators.push({ rules: [drawStructure(drawing, structure.is, 1, names)], options: { groups: GROUPS[1]! } });
  } else if (dice.chance(0.4)) {
    decorators.unshift({ rules: [leafRule('v.isRequired()')], options: { groups: GROUPS[1]! } });
  }
}

function drawField(drawing: Drawing, name: string, names: string[], hasFields: boolean): Field {
  const { dice, profile } = drawing;
  if (dice.chance(profile.meetings / 2)) return drawSetterField(drawing, name);
  const rules = drawChain(drawing, 2, names, 0.4);
  const options = dice.options(0.06, profile.fieldOptions);
  const field = fieldOf(name, rules, { decorators: [{ rules, options }] });
  const core = rules.find((rule) => isStructure(rule) || leafOf(rule.source));
  const leaf = core?.is === 'leaf' ? leafOf(core.source) : undefined;
  if (hasFields) field.storage = 'field';
  if (dice.chance(profile.meetings)) field.storage = dice.pick(['accessor', 'accessor', 'accessor', 'hidden'] as const);
  if (core && dice.chance(0.5)) field.designType = leaf?.designType ?? DESIGN_TYPES[core.is] ?? 'Object';
  if (profile.separators && /each|setOf|tupleOf/.test(`${core?.is}`) && dice.chance(profile.separators))
    options.separator = "','";
  if (dice.chance(0.12)) options.alias = dice.pick([`'${name}_1'`, `['${name}_1', '${name}_2']`]);
  if ((leaf || core?.is === 'each') && dice.chance(0.2)) {
    const fallback = printValue(leaf ? leaf.values[0] : dice.pick([[], [], [null], [7]]));
    if (dice.chance(0.4)) Object.assign(field, { initial: fallback, storage: field.storage ?? 'field' });
    else options.default = dice.pick([fallback, `h.noted('default', () => (${fallback}))`]);
  }
  if (!profile.withoutGroups && dice.chance(0.04 + profile.meetings / 2)) addGroups(drawing, field, names);
  return field;
}

/** What a subclass does with a field that it inherits. */
function drawRedeclared(drawing: Drawing, field: ResolvedField, names: string[]): Field {
  const { dice } = drawing;
  const structure = chainOf(field.decorators).find(isStructure);
  const hasSetter = field.declarations.some(({ storage }) => storage?.endsWith('Setter'));
  const choices: Decorator[] = [
    { rules: [], options: { description: "'More'" } },
    { rules: [leafRule('v.isRequired()')], options: {} },
    { rules: [structure ? drawStructure(drawing, structure.is, 1, names) : leafRule(LENIENT)], options: {} },
  ];
  const isOpen = !hasSetter && field.declarations.every(({ designType, initial }) => !designType && !initial);
  if (isOpen) choices.push({ rules: drawChain(drawing, 1, names, 0.4), options: { override: 'true' } });
  return { name: field.name, decorators: [dice.pick(choices)], transformers: [] };
}

function drawBase({ dice, profile }: Drawing, earlier: ClassSketch[], mustBeModel: boolean): Base | undefined {
  const sources = earlier.filter(({ name }) => !mustBeModel || resolve(earlier, name).isValidatedModel);
  if (sources.length === 0 || !dice.chance(0.3 + profile.meetings)) {
    return mustBeModel || dice.chance(0.15) ? { is: 'ValidatedModel', names: [], keys: [] } : undefined;
  }
  const derivers = ['PartialType', 'PartialType', 'RequiredType', 'PickType', 'OmitType', 'IntersectionType'] as const;
  const is = dice.chance(0.4) ? 'subclass' : dice.pick(derivers);
  const names = [dice.pick(sources).name];
  if (is === 'IntersectionType') {
    // Only the first source's #private members work in an intersection.
    const hasPrivate = (sketch: ClassSketch) =>
      sketch.base || sketch.fields.some(({ storage }) => /accessor|Setter/.test(`${storage}`));
    const others = earlier.filter((sketch) => sketch.name !== names[0] && !hasPrivate(sketch));
    if (others.length === 0) return { is: 'subclass', names, keys: [] };
    names.push(dice.pick(others).name);
  }
  const fields = resolve(earlier, names[0]!)
    .fields.map(({ name }) => name)
    .filter((name) => name !== 'peer');
  const keys = { PickType: ['peer', ...dice.some(0.6, fields)], OmitType: dice.some(0.4, fields) }[is as string];
  return { is, names, keys: keys ?? [] };
}

function drawClass(drawing: Drawing, earlier: ClassSketch[], mustBeModel: boolean): ClassSketch {
  const { dice, profile, hasAsync } = drawing;
  const name = `C${earlier.length}`;
  const names = [...earlier.map((each) => each.name), ...dice.some(0.12, [name])];
  const base = drawBase(drawing, earlier, mustBeModel);
  const sketch: ClassSketch = {
    name,
    ...(base && { base }),
    config: dice.options(profile.configs ?? 0.07, CONFIG),
    fields: [],
    members: [],
  };
  const inherited = resolve([...earlier, sketch], name).fields;
  const hasFields = dice.chance(0.5);
  if (inherited.length === 0)
    sketch.fields.push(fieldOf('peer', [leafRule(PEER.source)], hasFields ? { storage: 'field' } : {}));
  const redeclared = dice.some(
    0.1 + profile.meetings,
    inherited.filter((field) => field.name !== 'peer'),
  );
  sketch.fields.push(...redeclared.map((field) => drawRedeclared(drawing, field, names)));
  const suffix = profile.distinctNames || inherited.length > 0 ? earlier.length : '';
  sketch.fields.push(
    ...dice.times(inherited.length > 0 ? 0 : 1, inherited.length > 0 ? 1 : 3, (index) =>
      drawField(drawing, `${'abc'[index]}${suffix}`, names, hasFields),
    ),
  );
  if ('after' in profile.fieldOptions) {
    sketch.members = dice.some(0.06, [
      'prepare',
      'whole',
      'early',
      'raising',
      'shout',
      ...(hasAsync ? ['waiting', 'prepareLater'] : []),
    ]);
  }
  if (dice.chance(profile.meetings)) sketch.members.push('isAdmin');
  if (drawing.hasTransformer) drawTransformers(drawing, sketch, earlier);
  return sketch;
}

/** Up to four classes. Each may name, extend or derive from those before it. */
export function drawClasses(drawing: Drawing, lastIsModel: boolean): ClassSketch[] {
  const classes: ClassSketch[] = [];
  for (let left = drawing.dice.between(1, 4); left > 0; left--) {
    classes.push(drawClass(drawing, classes, lastIsModel && (left === 1 || drawing.dice.chance(0.3))));
  }
  return classes;
}
