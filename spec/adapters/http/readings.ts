import type { Send } from './contract';

export const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

/** The body and the headers of a multipart request with the fields of this query string. */
export function multipart(fields: string): [string, object] {
  const parts = [...new URLSearchParams(fields)].map(
    ([name, value]) => `--edge\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
  );
  return [`${parts.join('')}--edge--\r\n`, { 'content-type': 'multipart/form-data; boundary=edge' }];
}

const ACCEPTED_FORMS: [string, object][] = [
  ['n=3&open=true', { n: 3, open: true }],
  ['n=3&open=&until=2020-02-03T00:00:00Z', { n: 3, until: '2020-02-03T00:00:00.000Z' }],
  ['n=3&title={"en":"x","words":2}', { n: 3, title: { en: 'x', words: 2 } }],
  ['n=3&title[en]=x&title[words]=2', { n: 3, title: { en: 'x', words: 2 } }],
  ['n=3&title.en=x&title[words]=2&ids.0=1', { n: 3, title: { en: 'x', words: 2 }, ids: [1] }],
  ['n=3&ids=1', { n: 3, ids: [1] }],
  ['n=3&ids=1&ids=2', { n: 3, ids: [1, 2] }],
  ['n=3&ids[]=1&ids[]=2', { n: 3, ids: [1, 2] }],
  ['n=3&code=007', { n: 3, code: '007' }],
];

const REFUSED_FORMS: [string, object][] = [
  ['n=x', { n: 'Must be an integer' }],
  ['n=0&open=maybe', { n: 'Must be at least 1', open: 'Must be true or false' }],
  ['open=true', { n: 'This field is required' }],
  ['n=3&other=1', { other: 'Unknown field' }],
  ['n=3&exact=1', { exact: 'Must be an integer' }],
  ['n=3&title={"en":', { title: expect.stringContaining('JSON') }],
  ['n=3&title={}', { 'title.en': 'This field is required' }],
  ['n=3&ids[]=1&ids[]=x', { 'ids.1': 'Must be an integer' }],
];

/** How every adapter reads forms, brackets, headers and a missing body, on routes that each spec sets up. */
export function itReadsWhatClientsSend(send: Send) {
  const outcome = async (...args: Parameters<Send>) => {
    const { status, body } = await send(...args);
    return status === 400 ? { refused: body.validations } : body.value;
  };

  describe.each([
    ['URL-encoded', (fields: string): [string, object] => [String(new URLSearchParams(fields)), FORM]],
    ['multipart', multipart],
  ])('a %s form', (_, encode) => {
    it.each(ACCEPTED_FORMS)('is parsed from %s', async (fields, value) => {
      expect(await outcome('POST /listings', ...encode(fields))).toEqual(value);
    });

    it.each(REFUSED_FORMS)('is refused for %s', async (fields, refused) => {
      expect(await outcome('POST /listings', ...encode(fields))).toEqual({ refused });
    });

    it('reads JSON for a class that class-transformer builds', async () => {
      expect(await outcome('POST /articles', ...encode('tag={"name":"NEWS"}'))).toEqual({ tag: { name: 'news' } });
    });

    it('keeps text that passes as it stands', async () => {
      expect(await outcome('POST /lookups', ...encode('id=007'))).toEqual({ id: '007' });
    });
  });

  it('does not coerce a form under coerce: false', async () => {
    expect(await outcome('POST /exact-listings', 'n=3', FORM)).toEqual({ refused: { n: 'Must be an integer' } });
  });

  it('keeps a JSON body strict, also among forms', async () => {
    const json = () => outcome('POST /listings', { n: '3', title: '{"en":"x"}' });
    const form = () => outcome('POST /listings', 'n=3', FORM);
    const refused = { n: 'Must be an integer', title: 'Must be an object' };
    expect(await Promise.all([form(), json(), form(), json()])).toEqual([{ n: 3 }, { refused }, { n: 3 }, { refused }]);
  });

  it('reads a missing body as {} where that passes', async () => {
    expect((await send('POST /lookups')).body).toEqual({ class: 'Lookup', value: {} });
  });

  it.each([
    ['ids[]=1&ids[]=2', { ids: [1, 2] }],
    ['ids%5B%5D=1', { ids: [1] }],
    ['ids[0]=1&ids[1]=2', { ids: [1, 2] }],
    ['title[en]=x&title[words]=2', { title: { en: 'x', words: 2 } }],
    ['years=1,2&years=3', { years: [1, 2, 3] }],
    ['title.en=x&title.words=2', { title: { en: 'x', words: 2 } }],
    ['years[]=1,2&years[]=3', { years: [1, 2, 3] }],
    ['years=1,x', { refused: { 'years.1': 'Must be an integer' } }],
    ['ids=1,2', { refused: { 'ids.0': expect.stringContaining('Must be an integer') } }],
    ['ids[]=x', { refused: { 'ids.0': 'Must be an integer' } }],
    ['title[words]=2', { refused: { 'title.en': 'This field is required' } }],
  ])('reads the query %s', async (query, expected) => {
    expect(await outcome(`GET /filter?${query}`)).toEqual(expected);
  });

  it('parses headers in any letter case', async () => {
    const headers = { 'X-API-VERSION': '2', dnt: '1', 'X-Features': 'a, b' };
    expect(await outcome('GET /client', undefined, headers)).toMatchObject({
      version: 2,
      DNT: true,
      features: ['a', 'b'],
    });
  });

  it('names a header that is bad or missing', async () => {
    expect(await outcome('GET /client', undefined, { dnt: 'maybe' })).toEqual({
      refused: { 'X-Api-Version': 'This field is required', DNT: 'Must be true or false' },
    });
  });
}

/** What depends on a missing body being `undefined`. Express 4's parsers put `{}` in its place. */
export function itTellsAMissingBody(send: Send) {
  it('says that a body is missing where {} does not pass', async () => {
    const { status, body } = await send('POST /listings');
    expect([status, body.validations]).toEqual([400, { _root: 'Must be an object' }]);
  });

  it('leaves an optional body undefined', async () => {
    expect((await send('POST /optional-lookups')).body).toEqual({});
  });

  it('does not take a body that no parser has read for an empty one', async () => {
    const { status } = await send('POST /lookups', '<id>1</id>', { 'content-type': 'application/xml' });
    // Fastify refuses the content type itself.
    expect([400, 415]).toContain(status);
  });
}
