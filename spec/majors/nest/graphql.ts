import { buildClientSchema, getIntrospectionQuery, printType } from 'graphql';
import type { Served } from './served';

const SHORT = 'Must be at least 3 characters long';
const ONE = { title: 'One', rank: 1, tags: [] };

const ACCEPTED: [string, unknown][] = [
  ['one(x: { title: " One " })', ONE],
  ['many(xs: [{ title: " One " }, null])', [ONE, null]],
  ['many', undefined],
  ['maybe', undefined],
  ['maybe(x: null)', null],
  ['orNull(x: null)', null],
  ['byId(id: "7")', 7],
  ['scalars(ns: [1], s: null)', [[1], null]],
  ['paged(q: "a", page: 2)', ['a', { page: 2 }]],
  ['optionallyPaged', {}],
  ['update(x: { id: 1 })', { id: 1 }],
  ['signed(x: { title: "One", author: "Ann" })', { title: 'One', author: 'Ann!' }],
  ['draft(x: { at: "2020-02-03T00:00:00Z" })', { at: '2020-02-03T00:00:00.000Z' }],
  ['label(x: {})', {}],
  ['late(x: {})', {}],
];

const REFUSED: [string, object][] = [
  ['one(x: { title: "a" })', { 'x.title': SHORT }],
  ['many(xs: [{ title: "One" }, { title: "a" }])', { 'xs.1.title': SHORT }],
  ['grid(xs: [[{ title: "a" }]])', { 'xs.0.0.title': SHORT }],
  ['made(xs: [{ title: "a" }])', { 'xs.0.title': SHORT }],
  ['maybe(x: { title: "a" })', { 'x.title': SHORT }],
  ['orNull(x: { title: "a" })', { 'x.title': SHORT }],
  ['paged(q: "a", page: 0)', { page: 'Must be at least 1' }],
  ['update(x: { id: 0, title: "a" })', { 'x.id': 'Must be at least 1', 'x.title': SHORT }],
  ['update(x: { id: 1, title: null })', { 'x.title': 'This field is required' }],
  [
    'signed(x: { title: "a", author: "b", rank: 0 })',
    { 'x.title': SHORT, 'x.author': SHORT, 'x.rank': 'Must be at least 1' },
  ],
  ['draft(x: { title: "a" })', { 'x.title': SHORT }],
  ['label(x: { text: "a" })', { 'x.text': SHORT }],
  ['late(x: { name: "a" })', { 'x.name': SHORT }],
];

export function itServesGraphql({ to, warnings }: Served) {
  const run = async (query: string, headers?: object) => (await to('module')('POST /graphql', { query }, headers)).body;
  const outcome = async (field: string, headers?: object) => {
    const { data, errors } = await run(`{ result: ${field} }`, headers);
    if (errors) return { refused: errors[0].extensions.originalError?.validations ?? errors[0].message };
    return typeof data.result === 'string' ? JSON.parse(data.result).value : data.result;
  };

  it.each(ACCEPTED)('serves %s', async (field, value) => {
    expect(await outcome(field)).toEqual(value);
  });

  it.each(REFUSED)('refuses %s', async (field, refused) => {
    expect(await outcome(field)).toEqual({ refused });
  });

  it('keeps a Date for its scalar under @Returns, and drops what is not declared', async () => {
    expect(await outcome('posts { at secret }')).toEqual([{ at: '1970-01-01T00:00:00.000Z', secret: null }]);
  });

  it("writes a field for the request's audience alone", async () => {
    expect(await outcome('account { label }', { 'x-roles': 'support' })).toEqual({ label: '#1' });
    expect(await outcome('account { label }')).toEqual({ label: null });
  });

  it('calls the functions of the request', async () => {
    const note = 'note(x: { user: "ann" })';
    expect(await outcome(note, { user: 'ann' })).toEqual({ user: 'ann' });
    expect(await outcome(note, { user: 'bo' })).toEqual({ refused: { 'x.user': 'Is not you' } });
    expect(await outcome(note, { user: 'ann', strict: '1', 'accept-language': 'es' })).toEqual({
      refused: { 'x.text': 'Este campo es obligatorio' },
    });
  });

  it('does so in a field resolver', async () => {
    const field = 'posts { notes(xs: [{ user: "ann" }]) }';
    expect(await outcome(field, { user: 'ann' })).toEqual([{ notes: '{"class":"Array","value":[{"user":"ann"}]}' }]);
    expect(await outcome(field, { user: 'bo' })).toEqual({ refused: { 'xs.0.user': 'Is not you' } });
  });

  it('gives rules the request-scoped providers of their own request', async () => {
    const answers = await Promise.all(
      ['a', 'b', 'a'].map((tenant) => outcome('transfer(x: { from: "a" })', { tenant })),
    );
    expect(answers).toEqual([{ from: 'a' }, { refused: { 'x.from': 'Is not yours' } }, { from: 'a' }]);
    expect(await outcome('checks(x: { from: "a" })', { tenant: 'a' })).toEqual([{ from: 'a' }, 1]);
  });

  it('parses headers', async () => {
    expect(await outcome('client', { 'x-api-version': '2' })).toEqual({ version: 2 });
  });

  it.each([
    ['PostChanges', 'input PostChanges { """The headline""" title: String rank: Int tags: [String!] id: Int! }'],
    ['SignedPost', 'input SignedPost { """The headline""" title: String! rank: Int author: String! }'],
    ['Draft', 'input Draft { title: String at: DateTime }'],
    ['Count', 'type Count { count: Int! }'],
  ])('derives the fields of %s', async (name, printed) => {
    const schema = buildClientSchema((await run(getIntrospectionQuery())).data);
    expect(printType(schema.getType(name)!).replace(/\s+/g, ' ')).toBe(printed);
  });

  it('names at start-up what it cannot check', () => {
    expect(warnings()).toEqual([
      'Posts.unruled, parameter 1: Unruled has no declared fields',
      'Hidden.hidden: lists of inputs are not checked, and functions of the request are not called',
      expect.stringMatching(/have holes.*\n.*content.*: NewPost \(tags\), PostChanges \(tags\)$/),
    ]);
  });
}
