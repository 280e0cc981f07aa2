import Ajv from 'ajv/dist/2020';
import type { Send } from '../../adapters/http/contract';
import { json, ref, verdictOn } from '../../support/openapi';

const PROBLEM = { 'application/problem+json': { schema: ref('ValidationProblem') } };
const refusal = (content: object, description = 'The request is not valid') => ({ description, content });

/** The documents of app/documents.ts. */
export function itWritesDocuments(to: (app: string) => Send) {
  let documents: any;
  let schemas: any;
  const responsesOf = (path: string, name = '3.0') => (Object.values(documents[name].paths[path])[0] as any).responses;

  beforeAll(async () => {
    documents = (await to('documents')('GET /')).body;
    schemas = documents['3.0'].components.schemas;
  });

  it('gives classes of one name a schema each, unless they say the same', () => {
    const contents = [
      ['/items', 200],
      ['/trees', 200],
      ['/trees', 409],
      ['/items-again', 200],
    ] as const;
    expect(contents.map(([path, status]) => responsesOf(path)[status].content)).toEqual(
      ['Page', 'Page_2', 'Page_3', 'Page'].map((name) => json(ref(name))),
    );
    const itemsOf = (name: string) => schemas[name].properties.items.items;
    expect(['Page', 'Page_2', 'Page_3'].map(itemsOf)).toEqual(['Item', 'Tree', 'Card'].map(ref));
  });

  it('makes a named enum a component', () => {
    expect(schemas.Role).toEqual({ type: 'string', enum: ['admin', 'user'] });
    expect(schemas.Priced.properties).toMatchObject({ role: ref('Role'), roles: { items: ref('Role') } });
    expect(documents['3.0'].paths['/priced'].post.parameters).toEqual([
      { name: 'role', in: 'query', required: false, schema: { anyOf: [ref('Role')] } },
    ]);
  });

  it('shows every target and status of @Returns', () => {
    const responses = responsesOf('/jobs');
    expect(Object.keys(responses)).toEqual(['202', '203']);
    expect(responses[202].content['application/json'].schema.discriminator.mapping).toEqual({
      card: ref('Card').$ref,
      cash: ref('Cash').$ref,
    });
    expect(responses[203].content).toEqual(json({ type: 'object', additionalProperties: ref('AccountOutput') }));
    expect(responsesOf('/events')[200].content).toEqual({ 'text/event-stream': { schema: ref('Item') } });
    expect(responsesOf('/lines')[200].content).toEqual({ 'application/x-ndjson': { schema: ref('Item') } });
  });

  it('is in the dialect of OpenAPI 3.1 if it says so, and only then', async () => {
    const { price, item, nullable } = documents['3.1'].components.schemas.Priced.properties;
    expect([price, nullable]).toEqual([
      { type: ['number', 'null'], exclusiveMinimum: 0 },
      { type: ['string', 'null'] },
    ]);
    expect(JSON.stringify(item)).toMatch(/Item.*"null"/);
    expect(JSON.stringify(documents['3.1'])).not.toMatch(/"nullable":true|imum":true/);
    expect(await verdictOn(documents['3.1'])).toEqual({ valid: true });
    expect(schemas.Priced.properties.price).toEqual({
      type: 'number',
      nullable: true,
      minimum: 0,
      exclusiveMinimum: true,
    });
  });

  it.each(['3.0', '3.1'])('lets an optional field with two patterns be null in OpenAPI %s', (name) => {
    const passes = new Ajv({ strict: false }).compile(documents[name].components.schemas.Priced.properties.code);
    expect([null, 'az', 'a', 'z', 1].map((value) => passes(value))).toEqual([true, true, false, false, false]);
  });

  it.each([
    ['3.0', { 400: refusal(json(ref('ValidationFailure'))) }],
    ['problems', { 400: refusal(PROBLEM) }],
    ['preview', { 400: refusal(PROBLEM) }],
    ['factory', { 422: refusal(json({})) }],
    ['quiet', {}],
  ])("shows the refusal of a checked route in the format of the application '%s'", (name, refusals) => {
    expect(responsesOf('/priced', name)).toEqual({ 201: { description: '' }, ...refusals });
  });

  it("shows no 400 where nothing can fail, and Nest's own body for its own pipe", () => {
    expect(Object.keys(responsesOf('/names/{name}'))).toEqual(['200']);
    expect(responsesOf('/ids/{id}', 'problems')[400].content).toEqual({
      ...PROBLEM,
      ...json(ref('ValidationFailure')),
    });
  });

  it('lets @ApiResponse describe the 400, or replace it', () => {
    expect(responsesOf('/described', 'problems')[400]).toEqual(refusal(PROBLEM, 'Bad item'));
    expect(responsesOf('/written', 'problems')[400].content).toEqual(json(ref('Tree')));
  });
}
