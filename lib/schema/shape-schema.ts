import type { ChainPlan } from '../plan/chain-plan';
import type { JsonSchema } from '../rules/core/definition';
import { STRING } from '../rules/core/value-types';
import { elementSchema, presentSchema } from './chain-schema';
import { compact, union } from './keywords';
import { sideOf } from './sides';
import { taggedSchema } from './tagged-schema';
import type { ShapeWithParts, View } from './view';
import { typeSchema } from './type-schemas';

const tupleSchema = (chains: readonly ChainPlan[], view: View): JsonSchema => ({
  type: 'array',
  prefixItems: chains.map((chain) => elementSchema(chain, view)),
  minItems: chains.length,
  maxItems: chains.length,
});

/** Keys are coerced, so their rules describe the text in JSON only if they are rules for text. */
function keySchema(keys: ChainPlan, view: View): JsonSchema | undefined {
  const chain = sideOf(keys, view);
  const isText = chain.type ? chain.type.name === STRING.name : chain.choices?.every(STRING.test);
  const schema = isText && !chain.structure ? presentSchema(chain, { ...view, referNamed: undefined }) : {};
  return Object.keys(schema).length > 1 ? schema : undefined;
}

const keyedSchema = (propertyNames: JsonSchema | undefined, element: ChainPlan, view: View): JsonSchema =>
  compact({ type: 'object', propertyNames, additionalProperties: elementSchema(element, view) });

/** A Map whose keys cannot all be written as text travels as `[key, value]` pairs. */
function mapSchema(keys: ChainPlan, element: ChainPlan, view: View): JsonSchema {
  const object = keyedSchema(keySchema(keys, view), element, view);
  const { structure, type, choices } = sideOf(keys, view);
  // Keys with no rules are text in JSON input, but a program may have put any key in a Map that it writes.
  const isText = keys.rules.length === 0 && view.io !== 'output';
  const isScalar = type ? !type.collection && !!typeSchema(type) : !!choices || isText;
  return isScalar && !structure
    ? object
    : union([object, { type: 'array', items: tupleSchema([keys, element], view) }]);
}

export function shapeSchema(shape: ShapeWithParts, view: View): JsonSchema {
  switch (shape.name) {
    case 'object':
      return view.refer(shape.model());
    case 'tagged':
      return taggedSchema(shape, view);
    case 'list':
    case 'set':
      return { type: 'array', items: elementSchema(shape.element, view) };
    case 'record':
      // A record keeps its keys as they were sent.
      return keyedSchema(keySchema(shape.keys, { ...view, io: 'input' }), shape.element, view);
    case 'map':
      return mapSchema(shape.keys, shape.element, view);
    case 'tuple':
      return tupleSchema(shape.chains, view);
  }
}
