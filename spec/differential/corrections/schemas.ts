import { allRules, isStructure, opened, type Rule } from '../../properties/programs/program';
import { optionsOf, type ResolvedField } from '../../properties/programs/resolve';
import { snapshot } from '../../properties/programs/snapshot';
import { dataOf, mentions, namesClass, rulesOf, type Setting } from '../difference';
import type { Correction } from './correction';
import { hasSeveral } from './structures';

type Schema = Record<string, any>;

const isOutput = ({ step }: Setting) => step.options.io === "'output'";

const without = (schema: Schema, ...keywords: string[]): Schema =>
  Object.fromEntries(Object.entries(schema).filter(([keyword]) => !keywords.includes(keyword)));

const sorted = (schema: Schema): Schema =>
  Object.fromEntries(Object.entries(schema).sort(([first], [second]) => first.localeCompare(second)));

/** Changes each object, the innermost first. The order of keywords means nothing, but that of properties does. */
function mapObjects(node: any, change: (schema: Schema) => Schema, key = ''): any {
  if (Array.isArray(node)) return node.map((part) => mapObjects(part, change));
  if (typeof node !== 'object' || node === null || key === 'default') return node;
  const parts = Object.entries(node).map(([name, part]) => [name, mapObjects(part, change, name)]);
  const mapped = Object.fromEntries(parts);
  return key === 'properties' ? mapped : sorted(change(mapped));
}

const inSchemas =
  (
    applies: (setting: Setting) => boolean,
    change: (schema: Schema, setting: Setting) => Schema,
  ): Correction['reword'] =>
  (text, setting) => {
    const document = setting.step.via === 'jsonSchema' && applies(setting) && dataOf(text);
    return document ? snapshot(mapObjects(document, (schema) => change(schema, setting))) : text;
  };

/** Leaves out the definitions that nothing refers to any more. */
function pruned(document: Schema): Schema {
  const definitions = document.$defs ?? document.definitions ?? document.components?.schemas;
  if (!definitions) return document;
  const rest = without(document, '$defs', 'definitions', 'components');
  const namesIn = (part: unknown) => JSON.stringify(part ?? null).match(/(?<="#\/[\w$/]+\/)\w+(?=")/g) ?? [];
  const used = new Set(namesIn(rest));
  for (const name of used) for (const inner of namesIn(definitions[name])) used.add(inner);
  const unused = Object.keys(definitions).filter((name) => !used.has(name));
  return { ...rest, ...(used.size > 0 && { $defs: without(definitions, ...unused) }) };
}

/** Leaves out the schema of the fields whose form is new as a whole. spec/schema holds it against the library's results. */
function inFields(
  isNew: (field: ResolvedField, setting: Setting) => boolean,
  applies = isOutput,
): Correction['reword'] {
  const keysOf = ({ name }: ResolvedField) => [name, `${name}_1`, `${name}_2`, name.toUpperCase()];
  const namesIn = (setting: Setting) => setting.fields.filter((field) => isNew(field, setting)).flatMap(keysOf);
  return inSchemas(
    (setting) => applies(setting) && namesIn(setting).length > 0,
    (schema, setting) =>
      pruned(schema.properties ? { ...schema, properties: without(schema.properties, ...namesIn(setting)) } : schema),
  );
}

const hasRule = (isNew: (rule: Rule) => boolean) => (field: ResolvedField) => allRules(rulesOf(field)).some(isNew);

const hasDefault = (field: ResolvedField) =>
  'default' in optionsOf(field) || field.declarations.some(({ initial }) => initial);

function refusingNull(schema: Schema): Schema {
  if (['type', '$ref', 'allOf', 'enum', 'const'].some((keyword) => keyword in schema)) return schema;
  const others = (schema.not?.enum ?? []).filter((value: unknown) => value !== null);
  return sorted({ ...schema, not: { enum: [...others, null] } });
}

export const SCHEMAS: Correction[] = [
  {
    was: "the schema has the later of a field's two different structures",
    is: 'it has both',
    reword: inFields(hasSeveral, () => true),
  },
  {
    was: "the output's schema of a mapOf with no rule for its keys is an object",
    is: 'it is that object, or an array of pairs',
    reword: inFields(hasRule(({ is, source }) => is === 'mapOf' && !source)),
  },
  {
    was: "the output's schema of a union with a class lists each class once, open to other keys",
    is: 'a closed copy of each class comes first, so that a serializer picks the right one',
    reword: inFields(hasRule(({ is, chains }) => is === 'anyOf' && namesClass(chains.flat()))),
  },
  {
    was: "the output's schema has the field's rules, where a mask or a conditional transform may be written",
    is: 'it has only the type of what may be masked, and is empty for the transform',
    reword: inFields((field) => {
      const rules = rulesOf(field);
      const conditional = allRules(rules).filter(({ is }) => is === 'when');
      const transformsSecret = mentions(rules, 'transform') && mentions(rules, 'isSecret');
      return transformsSecret || mentions(conditional, 'isSecret') || mentions(conditional, 'transform');
    }),
  },
  {
    was: "the output's schema has one structure or transform of a field whose groups have several",
    is: 'it has an alternative for each',
    reword: inFields(({ decorators }) =>
      decorators.some(
        ({ rules, options }) => options.groups && (opened(rules).some(isStructure) || mentions(rules, 'transform')),
      ),
    ),
  },
  {
    was: "the output's schema requires a field that has a default, which dump may leave out",
    is: 'only a rule makes it required',
    reword: inSchemas(isOutput, (schema, { fields }) => {
      const isDefaulted = (name: string) => fields.some((field) => field.name === name && hasDefault(field));
      const required = schema.required?.filter?.((name: string) => !isDefaulted(name)) ?? [];
      return required.length > 0 ? { ...schema, required } : without(schema, 'required');
    }),
  },
  {
    was: 'isDict() has no additionalProperties',
    is: "it has additionalProperties: true, in the output's schema and in OpenAPI",
    reword: inSchemas(
      (setting) => isOutput(setting) || setting.step.options.target === "'openapi-3.0'",
      (schema) => (schema.additionalProperties === true ? without(schema, 'additionalProperties') : schema),
    ),
  },
  {
    was: "the output's schema of a value with no type has minLength, minItems, minProperties and pattern",
    is: 'it has none of them',
    reword: inSchemas(isOutput, (schema) => {
      const takesAll = schema.anyOf?.some((part: Schema) => Object.keys(part).length === 0);
      return schema.type
        ? schema
        : without(schema, 'minLength', 'minItems', 'minProperties', 'pattern', takesAll ? 'anyOf' : '');
    }),
  },
  {
    was: 'not: { enum: [null] } stands beside anyOf',
    is: 'it stands in each alternative that would take null',
    reword: inSchemas(
      () => true,
      (schema) =>
        schema.anyOf && JSON.stringify(schema.not) === '{"enum":[null]}'
          ? { ...without(schema, 'not'), anyOf: schema.anyOf.map(refusingNull) }
          : schema,
    ),
  },
];
