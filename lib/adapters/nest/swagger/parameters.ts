import { compact } from '../../../schema/keywords';
import type { Dictionary } from '../../../support/objects';
import { needsValue } from '../../http/keys';
import { parameterOf, parametersOf, schemaOfPart, type DescribedPart } from '../../openapi/requests';
import { emittedTarget, isScalar, nameOf, partOf } from '../routes/argument';
import { setupOf, type Parameter, type Route } from '../routes/routes';
import { annotated } from './properties';
import { withStandIn, type Scan } from './scan';
import { givesShape } from './stored';

// Swagger lays a parameter over the property of the same name, from which these would show through.
const CLEARED = Object.fromEntries(
  ['allOf', 'anyOf', 'oneOf', 'not', 'discriminator', 'nullable', 'readOnly', 'writeOnly'].map((keyword) => [
    keyword,
    undefined,
  ]),
);

/** The type `String` makes Swagger take the schema as it is. */
const asEntry = (parameter: Dictionary): Dictionary => ({ ...CLEARED, ...parameter, type: String });

function entriesOf(parameter: Parameter, { components }: Scan): Dictionary[] {
  const part = partOf(parameter);
  if (!part) return [];
  const name = nameOf(parameter);
  const { target: given, options } = setupOf(parameter.nearest);
  const isKnownToSwagger = isScalar(parameter) && typeof parameter.metatype === 'function';
  const target = given ?? (isKnownToSwagger || parameter.schema ? undefined : emittedTarget(parameter));
  // Swagger 11 matches parameters by name alone, so a route parameter is named lest a query field swallow it.
  if (!target)
    return name && part === 'params' && isKnownToSwagger
      ? [{ name, in: 'path', required: true, type: parameter.metatype }]
      : [];

  const described: DescribedPart = { part, target, options, components, annotated };
  if (part !== 'body' && !name) return parametersOf(described).map(asEntry);
  const whole = { required: needsValue(target), schema: schemaOfPart(described) };
  if (part !== 'body') return [asEntry(parameterOf(described, { key: name!, ...whole }))];
  // Swagger leaves single properties of a body out.
  return name ? [] : [{ in: 'body', type: String, ...whole }];
}

/** What `@ApiBody`, `@ApiQuery` and `@ApiParam` would have to store, under what they did store. */
export function storedParametersOf(route: Route, scan: Scan, stored: readonly Dictionary[] = []): Dictionary[] {
  const isSame = (first: Dictionary, second: Dictionary): boolean =>
    first.in === second.in && (first.in === 'body' || first.name === second.name);
  const entries = route.parameters.flatMap((parameter) => entriesOf(parameter, scan));
  const merged = stored.map((written) => {
    const entry = entries.find((each) => isSame(each, written));
    const ownDefault = written.in === 'body' ? String : undefined;
    return !entry || givesShape(written, ownDefault) ? withStandIn(written, scan) : { ...entry, ...compact(written) };
  });
  return [...merged, ...entries.filter((entry) => !stored.some((written) => isSame(entry, written)))];
}
