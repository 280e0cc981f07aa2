import { hiddenFromOutput, inputKeyOf } from '../../compat/class-transformer/visibility';
import { perClass } from '../../metadata/storage';
import { planOf } from '../../plan/plan';
import { openApiFields, type OpenApiField, type OpenApiOptions, type Refer } from '../../schema/fields';
import { compact } from '../../schema/keywords';
import { entryOf, type Class, type Dictionary } from '../../support/objects';
import type { WritingOptions } from '../responses/declared';

// A class has one schema as input, and one for each way to write it.

/** By the suffix that a side's name gets where its schema differs from those before it. */
export const SIDES = {
  '': {},
  Output: { io: 'output' },
  OutputByAlias: { io: 'output', byAlias: true },
  ExposedOutput: { io: 'output' },
  ExposedOutputByAlias: { io: 'output', byAlias: true },
} satisfies Record<string, OpenApiOptions>;

export type Side = keyof typeof SIDES;

export const sideOf = ({ transformer, byAlias }: WritingOptions): Side =>
  `${transformer ? 'Exposed' : ''}Output${byAlias ? 'ByAlias' : ''}`;

/** The fields as a request is read, or as a response is written, which is where class-transformer has a say. */
export function fieldsOn(side: Side, model: Class, refer: Refer, options: OpenApiOptions): OpenApiField[] {
  const fields = openApiFields(model, refer, { ...options, ...SIDES[side] });
  if (side === '') return fields.map((field) => ({ ...field, key: inputKeyOf(model, field.name) ?? field.key }));
  const hidden = side.startsWith('Exposed') ? hiddenFromOutput(model) : undefined;
  return fields.filter(({ name }) => !hidden?.has(name));
}

export function annotationsOf(model: Class): Dictionary {
  const { title, description } = planOf(model).config;
  return compact({ title, description });
}

function describeReached(root: Class, side: Side): string {
  const reached = [root];
  const refer: Refer = (model) => {
    if (!reached.includes(model)) reached.push(model);
    return { $ref: `${reached.indexOf(model)} ${model.name}` };
  };
  const referNamed = (name: string, schema: Dictionary): Dictionary => ({ ...schema, title: name });
  const described: unknown[] = [];
  // The list grows while it is read.
  for (const model of reached) described.push(annotationsOf(model), fieldsOn(side, model, refer, { referNamed }));
  return JSON.stringify(described);
}

const signatures = perClass(() => new Map<Side, string>());

/** The same text for two schemas that say the same, in all the classes that they reach too. */
export const signatureOf = (model: Class, side: Side): string =>
  entryOf(signatures(model), side, () => describeReached(model, side));

export const firstSideLike = (model: Class, side: Side): Side =>
  (Object.keys(SIDES) as Side[]).find((each) => signatureOf(model, each) === signatureOf(model, side))!;
