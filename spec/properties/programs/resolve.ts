// What the manual says that a class ends up with, worked out from what was written and not from the library's plan.
import { isStructure, opened } from './program';
import type { ClassSketch, Decorator, Field, Options, Rule } from './program';

export interface Written extends Decorator {
  /** The class that has the decorator. */
  owner: string;
}

export interface ResolvedField {
  name: string;
  decorators: Written[];
  /** Each class's own declaration, the oldest first. */
  declarations: Field[];
  /** The last `PartialType` or `RequiredType` that the field went through, unless it was redeclared after that. */
  derived?: 'PartialType' | 'RequiredType' | 'unsure';
}

export interface Resolved {
  fields: ResolvedField[];
  config: Options;
  members: string[];
  isValidatedModel: boolean;
  isFromPartial: boolean;
}

const joined = (earlier: ResolvedField | undefined, later: ResolvedField): ResolvedField => ({
  ...later,
  decorators: [...(earlier?.decorators ?? []), ...later.decorators],
  declarations: [...(earlier?.declarations ?? []), ...later.declarations],
});

function inherited({ base }: ClassSketch, sources: Resolved[]): Map<string, ResolvedField> {
  const fields = new Map<string, ResolvedField>();
  for (const field of sources.flatMap((source) => source.fields)) {
    const { is, keys } = base!;
    if ((is === 'PickType' || is === 'OmitType') && keys.includes(field.name) === (is === 'OmitType')) continue;
    const earlier = fields.get(field.name);
    const merged = earlier && earlier.derived !== field.derived ? 'unsure' : field.derived;
    fields.set(
      field.name,
      joined(earlier, { ...field, derived: is === 'PartialType' || is === 'RequiredType' ? is : merged }),
    );
  }
  return fields;
}

const resolved = new WeakMap<ClassSketch[], Record<string, Resolved>>();

export function resolve(classes: ClassSketch[], name: string): Resolved {
  if (!resolved.has(classes)) resolved.set(classes, {});
  return (resolved.get(classes)![name] ??= resolveAnew(classes, name));
}

function resolveAnew(classes: ClassSketch[], name: string): Resolved {
  const sketch = classes.find((each) => each.name === name);
  if (!sketch) return { fields: [], config: {}, members: [], isValidatedModel: false, isFromPartial: false };
  const sources = (sketch.base?.names ?? []).map((source) => resolve(classes, source));
  const fields = inherited(sketch, sources);
  for (const field of sketch.fields.filter(({ decorators }) => decorators.length > 0)) {
    const earlier = field.decorators.some(({ options }) => options.override) ? undefined : fields.get(field.name);
    const decorators = field.decorators.map((decorator) => ({ ...decorator, owner: name }));
    const saysRequired = decorators.some(
      ({ rules, options }) => !options.groups && rules[0]?.source === 'v.isRequired()',
    );
    const derived = saysRequired ? undefined : earlier?.derived;
    fields.set(field.name, joined(earlier, { name: field.name, decorators, declarations: [field], derived }));
  }
  return {
    fields: [...fields.values()],
    config: Object.assign({}, ...sources.map(({ config }) => config), sketch.config),
    members: [...sources.flatMap(({ members }) => members), ...sketch.members],
    isValidatedModel: sketch.base?.is === 'ValidatedModel' || sources.some((source) => source.isValidatedModel),
    isFromPartial: sketch.base?.is === 'PartialType' || sources.some((source) => source.isFromPartial),
  };
}

export const optionsOf = ({ decorators }: ResolvedField): Options =>
  Object.assign({}, ...decorators.map(({ options }) => options));

export const isActive = ({ options }: Decorator, groups = '') => !options.groups || options.groups === groups;

const namesClass = ({ is }: Rule) => is === 'nested' || is === 'discriminated';

/** The rules of these decorators, less each structure that a later class, or a later `nested`, replaces. */
export function chainOf(decorators: Written[]): Rule[] {
  const written = decorators.flatMap(({ rules, owner }) =>
    rules.flatMap((rule) => (rule.is === 'allOf' ? rule.chains.flat() : [rule])).map((rule) => ({ rule, owner })),
  );
  const hasStructure = (rule: Rule) => opened([rule]).some(isStructure);
  return written
    .filter(({ rule, owner }, index) => {
      const later = written.slice(index + 1).filter((each) => hasStructure(each.rule));
      const isReplaced = later.some((each) => each.owner !== owner || each.rule.is !== rule.is || namesClass(rule));
      return !hasStructure(rule) || !isReplaced;
    })
    .map(({ rule }) => rule);
}

/** The classes that a use of this one can touch: itself, its bases, and those that its rules name. */
export function reachedFrom(classes: ClassSketch[], names: string[]): ClassSketch[] {
  const reached = new Set(names);
  const found: ClassSketch[] = [];
  for (const name of reached) {
    const sketch = classes.find((each) => each.name === name);
    if (!sketch) continue;
    found.push(sketch);
    for (const other of JSON.stringify(sketch).match(/\bC\d\b/g)!) reached.add(other);
  }
  return found;
}
