import * as v from 'classvalid';

const { Model, Validated, isString } = v;
const found = ({ issues = [] }: v.Result<unknown>) => issues.map(({ path, code }) => `${path.join('.')} ${code}`);

class Inner {
  @Validated(isString()) text?: string;
  @Validated(v.isDict()) free?: object;
}

@Model({ wellFormedText: true, extra: 'allow' })
class Post extends v.ValidatedModel {
  @Validated(isString()) title?: string;
  @Validated() anything?: unknown;
  @Validated(v.each(isString())) tags?: string[];
  @Validated(v.isList()) list?: unknown[];
  @Validated(v.recordOf(isString())) record?: Record<string, string>;
  @Validated(v.mapOf(isString())) map?: Map<string, string>;
  @Validated(v.isDict()) free?: object;
  @Validated(v.isSecret()) token?: v.Secret;
  @Validated(v.anyOf(v.isInteger(), isString())) either?: unknown;
  @Validated(v.nested(() => Inner)) inner?: Inner;
}

describe.each(['a\0b', 'a\ud83d', '\ude00a', '\ude00\ud83d'])('%j', (bad) => {
  it.each<[string, object]>([
    ['title', { title: bad }],
    ['anything', { anything: bad }],
    ['anything.0.a', { anything: [{ a: bad }] }],
    ['tags.1', { tags: ['a', bad] }],
    ['list.0.0', { list: [[bad]] }],
    ['record.a', { record: { a: bad } }],
    [`record.${bad}`, { record: { [bad]: 'a' } }],
    [`map.${bad}`, { map: { [bad]: 'a' } }],
    [`free.a.${bad}`, { free: { a: { [bad]: 1 } } }],
    ['token', { token: bad }],
    ['either', { either: bad }],
    ['more.a', { more: { a: bad } }],
    [bad, { [bad]: 1 }],
  ])('is refused at %j, unless the call says otherwise', (path, data) => {
    expect(found(v.safeParse(Post, data))).toEqual([`${path} well_formed_text`]);
    expect(found(v.safeParse(Post, data, { wellFormedText: false }))).toEqual([]);
  });
});

it('takes whole pairs and other controls', () => {
  const text = '😀\n\u0001\ufffd.';
  expect(found(v.safeParse(Post, { title: text, free: { [text]: [text] }, more: text }))).toEqual([]);
});

it('reaches a nested class, or a bare rule, through the call option', () => {
  const data = { inner: { text: '\0' } };
  expect(found(v.safeParse(Post, data))).toEqual([]);
  expect(found(v.safeParse(Post, data, { wellFormedText: true }))).toEqual(['inner.text well_formed_text']);
  expect(found(v.safeParse([isString()], '\0', { wellFormedText: true }))).toEqual([' well_formed_text']);
});

it('holds in validate, also of content with a cycle, and in update', () => {
  const free: Record<string, unknown> = {};
  Object.assign(free, { free, text: '\0' });
  expect(() => v.validate(Object.assign(new Inner(), { free }), { wellFormedText: true })).toThrow(
    'free.text: Must not contain NUL',
  );
  expect(() => Post.from({}).update({ title: '\0' })).toThrow('title: Must not contain NUL');
});

it('keeps the text from a rule that would ask a database', async () => {
  const ask = jest.fn(async () => true);
  const result = await v.safeParseAsync([v.customAsync(ask)], '\0', { wellFormedText: true });
  expect([found(result), ask.mock.calls]).toEqual([[' well_formed_text'], []]);
});
