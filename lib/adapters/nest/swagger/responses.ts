import { isClassTarget } from '../../../plan/target';
import { compact } from '../../../schema/keywords';
import { entryOf, tagOf, type Dictionary } from '../../../support/objects';
import { JSON_TYPE, REFUSAL_DESCRIPTION, withRefusals, type Content, type RefusalFormat } from '../../openapi/refusals';
import { sideOf } from '../../openapi/sides';
import type { DeclaredResponse } from '../../responses/declared';
import { goesToFallback } from '../fallback';
import { isSse, refusalsBy, returnedBy, usualStatusOf } from '../returns/declarations';
import { NDJSON_TYPE } from '../returns/streams';
import { partOf } from '../routes/argument';
import { setupOf, type Route } from '../routes/routes';
import { isSurelyText } from '../routes/survey';
import { checkingOf } from '../routes/targets';
import { infersResponse } from './cli-plugin';
import { withStandIn, type Scan } from './scan';
import { RESPONSES } from './stored';

type Responses = Dictionary<Dictionary>;

function streamTypeOf(handler: object): string | undefined {
  if (isSse(handler)) return 'text/event-stream';
  return tagOf(handler) === 'AsyncGeneratorFunction' ? NDJSON_TYPE : undefined;
}

/** A class is given as `type`, since Swagger makes a response's links from that. */
function bodyOf(declared: DeclaredResponse, { handler }: Route, scan: Scan): Dictionary {
  const { target, listed } = declared;
  const [side, streamType] = [sideOf(declared), streamTypeOf(handler)];
  const model = listed ?? (isClassTarget(target) ? target : undefined);
  if (model && !streamType) return { type: scan.standInFor(scan.components.ofModel(model, side)), isArray: !!listed };
  const schema = scan.components.schemaOf(target, side);
  const body = streamType ? { content: { [streamType]: { schema: schema.items ?? schema } } } : { schema };
  return { type: undefined, isArray: undefined, ...body };
}

/** By status: the formats in which the route's pipes and services refuse a request. */
function refusalsOf(route: Route, scan: Scan): Map<number, RefusalFormat[]> {
  const refusals = new Map<number, RefusalFormat[]>();
  const add = (format: RefusalFormat, status = 400): unknown => entryOf(refusals, status, () => []).push(format);
  for (const parameter of route.parameters) {
    const { target, options, isSkipped } = checkingOf(route, parameter, scan.options);
    const given = setupOf(parameter.nearest).target;
    const mayFail = !isSkipped && (given || parameter.schema || (target && !isSurelyText(route, parameter)));
    if (mayFail)
      add(options.exceptionFactory ? 'unknown' : options.problemDetails ? 'problem' : 'nest', options.statusCode);
    if (goesToFallback(parameter, options, given)) add('unknown');
    // A pipe such as `ParseUUIDPipe` answers with Nest's own body.
    if (parameter.hasOwnPipe && partOf(parameter)) add('nest');
  }
  for (const status of refusalsBy(route.handler)) add(scan.options.problemDetails ? 'problem' : 'nest', status);
  return refusals;
}

const givesBody = ({ type, schema, content }: Dictionary = {}): boolean => !!(type ?? schema ?? content);

function addRefusals(responses: Responses, written: Responses, route: Route, scan: Scan): void {
  const ofController: Responses = Reflect.getMetadata(RESPONSES, route.controller) ?? {};
  for (const [status, formats] of refusalsOf(route, scan)) {
    const declared = returnedBy(route.handler).find((each) => each.status === status);
    if (!declared && (givesBody(written[status]) || givesBody(ofController[status]))) continue;
    const own: Content = declared
      ? { [JSON_TYPE]: { schema: scan.components.schemaOf(declared.target, sideOf(declared)) } }
      : {};
    const { description, example, examples, headers } = { ...ofController[status], ...written[status] };
    const content = Object.entries(withRefusals(own, formats, scan.components)).map(([type, media]) => [
      type,
      compact({ ...media, example, examples }),
    ]);
    responses[status] = compact({
      description: description || REFUSAL_DESCRIPTION,
      headers,
      content: Object.fromEntries(content),
    });
  }
}

/**
 * What `@ApiResponse` would have to store for `@Returns` and for bad input, under what it did store. A stored class
 * gives way to `@Returns`: the CLI plugin stores the handler's return type, which is not what is sent.
 */
export function responsesOf(route: Route, scan: Scan, showsErrors: boolean, stored?: Responses): Responses | undefined {
  const usual = usualStatusOf(route.handler);
  const answers = returnedBy(route.handler);
  // Swagger adds the usual answer only to a route that has no other.
  const written = stored ?? (infersResponse(route) ? {} : { [usual]: { description: '' } });
  const responses = { ...written };
  const returned = new Set<string>();
  // Where two are for one status, the upper one has the last word, and one that names the status comes first.
  for (const declared of [...answers.filter(({ status }) => status), ...answers.filter(({ status }) => !status)]) {
    const status = String(declared.status ?? usual);
    if (returned.has(status) || written[status]?.schema || written[status]?.content) continue;
    returned.add(status);
    responses[status] = { description: '', ...written[status], ...bodyOf(declared, route, scan) };
  }
  for (const [status, response] of Object.entries(responses))
    if (!returned.has(status)) responses[status] = withStandIn(response, scan);
  if (showsErrors) addRefusals(responses, written, route, scan);
  return Object.keys(responses).length > 0 ? responses : stored;
}
