import { FORM, itReadsWhatClientsSend, itTellsAMissingBody, multipart } from '../../adapters/http/readings';
import type { Served } from './served';

const ACCEPTED: [string, unknown, object][] = [
  ['GET /pages?status=open&page=2', undefined, { status: 'open', search: { page: 2 } }],
  ['GET /two-classes?id=a&page=2', undefined, { lookup: { id: 'a' }, search: { page: 2 } }],
  ['POST /noted', { note: 'a', quantity: 1 }, { note: 'a', item: { quantity: 1 } }],
  ['POST /parsed', { n: '5' }, { n: 5, on: true }],
  ['POST /parsed', { n: 5, on: 'false' }, { n: 5, on: false }],
  ['GET /seen?n=2', undefined, { n: 4 }],
  ['GET /seen?n=all', undefined, { n: -1 }],
  ['GET /days/first', undefined, { year: 1970 }],
  ['GET /days/2020-02-03', undefined, { year: 2020 }],
  ['GET /object-id?id=0a', undefined, { class: 'ObjectId', value: { hex: '0a' } }],
  ['GET /object-id', undefined, {}],
  ['GET /tags?tag=a', undefined, { tags: ['a'] }],
  ['GET /tags?tag=a&tag=b', undefined, { tags: ['a', 'b'] }],
  ['GET /tags', undefined, {}],
  ['GET /tags-and-page?tag[]=a&page=2', undefined, { tags: ['a'], search: { page: 2 } }],
  ['GET /split?ids=1,2', undefined, { ids: [1, 2] }],
  ['GET /split?ids[]=1&ids[]=2', undefined, { ids: [1, 2] }],
  ['GET /ruled?ids[]=1&ids[]=2', undefined, { ids: [1, 2] }],
];

const REFUSED: [string, unknown, object][] = [
  ['GET /pages?status=open&stray=1', undefined, { stray: 'Unknown field' }],
  ['GET /two-classes?id=a&stray=1', undefined, { stray: 'Unknown field' }],
  ['POST /parsed', { n: 'x', on: 'true' }, { n: 'Must be a number' }],
  ['POST /parsed', { n: '5', on: 'maybe' }, { on: 'Must be true or false' }],
  ['GET /seen?n=some', undefined, { n: 'Must be a number' }],
  ['GET /object-id?id=text', undefined, { id: expect.stringContaining('ObjectId') }],
  ['POST /mended', { quantity: 0 }, { quantity: 'Must be at least 1' }],
  ['POST /fields', { n: '3', item: { quantity: 1 } }, { n: 'Must be a number' }],
  ['GET /ruled?ids[]=x', undefined, { 'ids.0': 'Must be an integer' }],
];

export function itServesHttp({ to, warnings }: Served, isExpress4: boolean) {
  const ask = to('module');

  itReadsWhatClientsSend(ask);
  if (!isExpress4) itTellsAMissingBody(ask);

  it.each(ACCEPTED)('serves %s %j', async (line, body, expected) => {
    expect((await ask(line, body)).body).toEqual(expected);
  });

  it.each(REFUSED)('names the field that fails in %s %j', async (line, body, validations) => {
    const answer = await ask(line, body);
    expect([answer.status, answer.body.validations]).toEqual([400, validations]);
  });

  it("lets the refusal of a parameter's own pipe through", async () => {
    expect((await ask('GET /object-id?id=bad')).body).toMatchObject({ statusCode: 400, message: 'Not an id' });
  });

  it('coerces single fields of a form', async () => {
    const fields = 'n=3&item={"quantity":1}';
    expect((await ask('POST /fields', fields, FORM)).body).toEqual({ n: 3, item: { quantity: 1 } });
    expect((await ask('POST /fields', ...multipart(fields))).body).toEqual({ n: 3, item: { quantity: 1 } });
  });

  it("runs a form's transforms once", async () => {
    expect((await ask('POST /counted', 'name=a&n=1', FORM)).body).toEqual({ name: 'a 1', n: 1 });
  });

  it('leaves out the headers that the class does not declare', async () => {
    const { body } = await ask('GET /client', undefined, { 'x-api-version': '2', other: 'a' });
    expect(body).toEqual({ class: 'Client', value: { version: 2 } });
  });

  it('names at start-up what it cannot check', () => {
    expect(warnings()).toEqual([
      'HttpController.tags, parameter 1: an array query parameter is not checked',
      'HttpController.tagsAndPage, parameter 1: an array query parameter is not checked',
      'HttpController.plainHeaders, parameter 1: it is not checked',
    ]);
  });

  it('shows Swagger separators, nested classes and headers', async () => {
    const { paths } = (await ask('GET /document')).body;
    const integers = { type: 'array', items: { type: 'integer' } };
    const title = { anyOf: [{ $ref: '#/components/schemas/Title' }] };
    expect(paths['/filter'].get.parameters).toEqual([
      { name: 'ids', in: 'query', required: false, schema: integers },
      { name: 'years', in: 'query', required: false, style: 'form', explode: false, schema: integers },
      { name: 'title', in: 'query', required: false, style: 'deepObject', explode: true, schema: title },
    ]);
    const texts = { type: 'array', items: { type: 'string' } };
    expect(paths['/client'].get.parameters).toEqual([
      { name: 'X-Api-Version', in: 'header', required: true, schema: { type: 'integer' } },
      { name: 'DNT', in: 'header', required: false, schema: { type: 'boolean' } },
      { name: 'x-features', in: 'header', required: false, style: 'simple', explode: false, schema: texts },
    ]);
  });

  it.each(['factory', 'pipe'])('throws what the exceptionFactory of the %s application makes', async (app) => {
    const { status, body } = await to(app)('POST /listings', { n: 0, title: {}, ids: [1, 'x'] });
    const leaf = (property: string, constraints: object) => ({ property, constraints, children: [] });
    expect([status, body.errors]).toEqual([
      422,
      [
        leaf('n', { min: 'Must be at least 1' }),
        { property: 'title', children: [leaf('en', { isNotEmpty: 'This field is required' })] },
        { property: 'ids', children: [leaf('1', { isInt: 'Must be an integer' })] },
      ],
    ]);
  });

  it('reads brackets, headers and a missing body with no module', async () => {
    expect((await to('pipe')('GET /filter?ids[]=1')).body.value).toEqual({ ids: [1] });
    expect((await to('pipe')('GET /client', undefined, { 'x-api-version': '2' })).body.value).toEqual({ version: 2 });
    expect((await to('pipe')('POST /lookups')).body).toEqual({ class: 'Lookup', value: {} });
  });
}
