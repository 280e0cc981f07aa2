import { readDesignType } from '../../../metadata/storage';
import { sourcesOf } from '../../../model/derived/derived';
import type { JsonSchema } from '../../../rules/core/definition';
import { mapParts } from '../../../schema/dialects';
import type { OpenApiField } from '../../../schema/fields';
import { compact, filterKeywords } from '../../../schema/keywords';
import type { Class, Dictionary } from '../../../support/objects';
import type { ModelComponent } from '../../openapi/components';
import { annotationsApart } from '../../openapi/upgrade';
import { commentOn, inferredOn, isInferredType } from './cli-plugin';
import type { Scan } from './scan';
import { givesShape, PROPERTY, PROPERTY_LIST } from './stored';

type Described = Omit<ModelComponent, 'name'>;

const NO_KEYWORD = /^(?:type|name|required|isArray|link)$/;

interface Written {
  readonly options: Dictionary;
  readonly givesShape: boolean;
}

/** The field's `@ApiProperty`. A derived class takes that of its source, but decides for itself what is required. */
function writtenOn(model: Class, name: string): Written | undefined {
  const options: Dictionary | undefined = Reflect.getMetadata(PROPERTY, model.prototype, name);
  if (options) {
    const emitted = isInferredType(options.type, model, name) ? options.type : readDesignType(model, name);
    return { options, givesShape: givesShape(options, emitted) };
  }
  const taken = sourcesOf(model)
    .map((source) => writtenOn(source, name))
    .findLast(Boolean);
  return taken && { ...taken, options: compact({ ...taken.options, required: undefined }) };
}

/** The field under what its `@ApiProperty` states, or `undefined` if that gives a type of its own. */
export function annotated(model: Class, field: OpenApiField): OpenApiField | undefined {
  const { options = {}, givesShape = false } = writtenOn(model, field.name) ?? {};
  if (givesShape) return undefined;
  const keywords = filterKeywords(options, (keyword) => !NO_KEYWORD.test(keyword));
  const comment = commentOn(model, field.name);
  const isBesideReference = field.schema.$ref && Object.keys({ ...comment, ...keywords }).length > 0;
  return {
    name: field.name,
    key: (options.name as string | undefined) ?? field.key,
    required: (options.required as boolean | undefined) ?? field.required,
    schema: { ...comment, ...(isBesideReference ? { allOf: [field.schema] } : field.schema), ...keywords },
  };
}

/** For OpenAPI 3.1, Swagger 12 makes `null` an alternative to `allOf`, and leaves a `type` beside it that refuses it. */
function withNullableApart(given: JsonSchema): JsonSchema {
  const { allOf, ...schema } = mapParts(given, withNullableApart);
  if (!allOf || !schema.nullable) return compact({ ...schema, allOf });
  const [annotations, rest] = annotationsApart(schema);
  return { ...annotations, allOf: [rest, ...(allOf as unknown[])] };
}

/** Swagger demands a type of every property, and beside a combinator removes it again or moves things about. */
function asOptions(schema: JsonSchema, scan: Scan): Dictionary {
  const referred = scan.components.at(schema.$ref);
  if (referred) return { type: scan.standInFor(referred) };
  const isCombined = !!(schema.allOf ?? schema.anyOf ?? schema.oneOf);
  if (!isCombined && schema.type) return schema;
  if (isCombined && (schema.type ?? 'object') === 'object' && !schema.nullable) return { ...schema, type: 'object' };
  const [annotations, rest] = annotationsApart(schema);
  return { ...annotations, type: 'object', allOf: [rest] };
}

/** What `@ApiProperty` would have to store for a field. */
export function propertyOf(component: Described, name: string, scan: Scan): Dictionary | undefined {
  const { model } = component;
  const declared = scan.components.fieldsOf(component).find((field) => field.name === name);
  const written = writtenOn(model, name)?.options;
  if (!declared) return written && { ...inferredOn(model, name), ...written };
  const field = annotated(model, declared);
  if (!field) return { ...commentOn(model, name), name: declared.key, required: declared.required, ...written };
  const options = asOptions(withNullableApart(field.schema), scan);
  const presence = Array.isArray(options.required) ? 'selfRequired' : 'required';
  return compact({ ...options, name: field.key, [presence]: field.required, link: written?.link });
}

/** The fields of this side. Input also has what only `@ApiProperty` declares; `dump` writes no such thing. */
export function propertyListOf(component: Described, scan: Scan): string[] {
  const { model, side } = component;
  const isHidden = (name: string): boolean =>
    !!Reflect.getMetadata('swagger/apiModelPropertyHidden', model.prototype, name);
  const declared = scan.components.fieldsOf(component).flatMap(({ name }) => (isHidden(name) ? [] : `:${name}`));
  const written: string[] = side === '' ? (Reflect.getMetadata(PROPERTY_LIST, model.prototype) ?? []) : [];
  return [...new Set([...declared, ...written])];
}
