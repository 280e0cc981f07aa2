import type { Answer } from '../../support/http';

export type Send = (line: string, body?: unknown, headers?: object) => Promise<Answer>;

export const PASSWORD = 'hunter2-hunter2';

const ann = { email: 'ann@example.com', password: PASSWORD };
const deep = (key: string) => `${`{"${key}":`.repeat(8_000)}{}${'}'.repeat(8_000)}`;

const ACCEPTED: [string, string, unknown, object][] = [
  [
    'a body',
    'POST /sign-up',
    { ...ann, email: ' ann@example.com ' },
    { class: 'SignUp', value: { ...ann, role: 'user' } },
  ],
  [
    'a patch, with no defaults',
    'PATCH /sign-up',
    { email: 'b@example.com' },
    { class: 'Patch', value: { email: 'b@example.com' } },
  ],
  [
    'a query',
    'GET /search?page=2&in_stock=no&tags=a',
    undefined,
    { class: 'Search', value: { page: 2, inStock: false, tags: ['a'] } },
  ],
  [
    'a repeated key',
    'GET /search?tags=a&tags=b&page=',
    undefined,
    { class: 'Search', value: { page: 1, tags: ['a', 'b'] } },
  ],
  ['no body for a patch', 'PATCH /sign-up', undefined, { class: 'Patch', value: {} }],
  ['some of the route parameters', 'GET /shops/x/items/7', undefined, { class: 'ItemParams', value: { id: 7 } }],
  ['an array', 'POST /items', [{ quantity: 1 }], { class: 'Array', value: [{ quantity: 1 }] }],
  ['a union', 'POST /payments', { kind: 'cash' }, { class: 'Cash', value: { kind: 'cash' } }],
  [
    'a nested @Transform',
    'POST /articles',
    { tag: { name: 'NEWS' } },
    { class: 'Article', value: { tag: { name: 'news' } } },
  ],
  ['what an async rule passes', 'POST /claims', { name: 'bo' }, { class: 'Claim', value: { name: 'bo' } }],
];

const REFUSED: [string, string, unknown, object][] = [
  [
    'bad fields',
    'POST /sign-up',
    { password: PASSWORD, role: 'root' },
    { email: 'This field is required', role: 'Must be one of: admin, user' },
  ],
  ['an unknown key', 'POST /sign-up', { ...ann, isAdmin: true }, { isAdmin: 'Unknown field' }],
  ['null in a patch', 'PATCH /sign-up', { email: null }, { email: 'This field is required' }],
  [
    'a bad query',
    'GET /search?page=0&in_stock=banana',
    undefined,
    { page: 'Must be at least 1', in_stock: 'Must be true or false' },
  ],
  ['a bad route parameter', 'GET /shops/x/items/7px', undefined, { id: 'Must be an integer' }],
  [
    'text for a number in a body',
    'POST /items',
    [{ quantity: 1 }, { quantity: '1' }],
    { '1.quantity': 'Must be an integer' },
  ],
  ['an unknown tag', 'POST /payments', { kind: 'gold' }, { kind: 'Must be one of: card, cash' }],
  ['a bad member of a union', 'POST /payments', { kind: 'card' }, { last4: 'This field is required' }],
  ['what an async rule fails', 'POST /claims', { name: 'ann' }, { name: 'Is taken' }],
];

const HOSTILE = [
  ...['__proto__', 'constructor', 'toJSON', 'then', 'hasOwnProperty'].flatMap((key) => [
    `{"${key}":"x","password":"${PASSWORD}"}`,
    `{"${key}":{"prototype":{"polluted":1},"polluted":1}}`,
    `{"tag":{"${key}":"x"},"child":{"${key}":null},"kind":"${key}"}`,
    `[{"${key}":1}]`,
  ]),
  '{"email":{"$gt":""},"password":[1],"tag":{"name":5},"child":[],"name":{},"kind":{}}',
  '[[]]',
  '[null]',
  'null',
  '5',
  '"text"',
  '{',
  deep('child'),
  deep('tag'),
  `${'['.repeat(10_000)}${']'.repeat(10_000)}`,
];

/** What every adapter does alike, on routes that each spec sets up with the classes of models.ts. */
export function itKeepsTheContract(send: Send, isExpress4 = false) {
  it.each(ACCEPTED)('parses %s', async (_, line, body, expected) => {
    expect((await send(line, body)).body).toEqual(expected);
  });

  it.each(REFUSED)('answers 400 for %s', async (_, line, body, validations) => {
    const answer = await send(line, body);
    expect([answer.status, answer.body.statusCode, answer.body.validations]).toEqual([400, 400, validations]);
  });

  it.each(['sign-up', 'items', 'payments', 'articles', 'trees', 'claims'])(
    'answers 400 for hostile bodies to /%s',
    async (path) => {
      for (const body of HOSTILE) {
        const { status, text } = await send(`POST /${path}`, body);
        expect([body.slice(0, 80), status, text.includes(PASSWORD)]).toEqual([body.slice(0, 80), 400, false]);
      }
    },
  );

  it('ends at the depth limit in 10,000 levels', async () => {
    const { status, body } = await send('POST /trees', `${'{"child":'.repeat(10_000)}{}${'}'.repeat(10_000)}`);
    expect([status, Object.values(body.validations)]).toEqual([400, ['Is nested too deeply']]);
  });

  // Express 4's parsers drop that key, and put {} in the place of a missing body.
  if (!isExpress4) {
    it.each([
      ['GET /search?__proto__=1', { ['__proto__']: 'Unknown field' }],
      ['POST /sign-up', { _root: 'Must be an object' }],
      ['POST /items', { _root: 'Must be an array' }],
    ])('answers 400 for %s with no body', async (line, validations) => {
      const { status, body } = await send(line);
      expect([status, body.validations]).toEqual([400, validations]);
    });
  }

  it.each(['constructor=1', 'toJSON=1', 'then=1', 'page=1&page=2', 'page[x]=1', 'page=%ff'])(
    'answers 400 for the query %s',
    async (query) => {
      expect((await send(`GET /search?${query}`)).status).toBe(400);
    },
  );

  it('leaves an outage in a rule a 500', async () => {
    expect((await send('POST /claims', { name: 'outage' })).status).toBe(500);
  });

  it('answers a ValidationException from the handler', async () => {
    const { status, body } = await send('POST /thrown');
    expect([status, body.validations]).toEqual([409, { email: 'Is taken' }]);
  });

  it('gives `translate` the request', async () => {
    const { body } = await send('POST /sign-up', { password: PASSWORD }, { 'x-mark': '!' });
    expect(body.validations.email).toBe('email required!');
  });

  it('chooses the language for each request', async () => {
    const ask = (language: string) => send('POST /sign-up', { password: PASSWORD }, { 'accept-language': language });
    const answers = await Promise.all(['es', 'en', 'es'].map(ask));
    expect(answers.map(({ body }) => body.validations.email)).toEqual([
      'Este campo es obligatorio',
      'This field is required',
      'Este campo es obligatorio',
    ]);
  });
}
