import * as v from 'classvalid';
import { validatePlain, validatePlainAsync } from 'classvalid/transformer';
import { boxOf, parseCodes } from '../support/issue-codes';

class Title {
  @v.Validated(v.isString()) en?: string;
}

@v.Model()
class Post extends v.ValidatedModel {
  @v.Validated(v.isInteger()) n?: number;
  @v.Validated(v.isBoolean()) open?: boolean;
  @v.Validated(v.each(v.isInteger())) ids?: number[];
  @v.Validated(v.nested(() => Title)) title?: Title;
  @v.Validated(v.isInstance(File)) cover?: File;
}

function formDataOf(query: string): FormData {
  const form = new FormData();
  for (const [name, value] of new URLSearchParams(query)) form.append(name, value);
  return form;
}

describe.each([
  ['FormData', formDataOf],
  ['URLSearchParams', (query: string) => new URLSearchParams(query)],
])('%s', (_, formOf) => {
  it.each<[string, (form: any) => unknown]>([
    ['parse', (form) => v.parse(Post, form)],
    ['safeParse', (form) => v.safeParse(Post, form).data],
    ['parseAsync', (form) => v.parseAsync(Post, form)],
    ['parseMany', (form) => v.parseMany(Post, [form]).valid[0]],
    ['parseManyAsync', async (form) => (await v.parseManyAsync(Post, [form])).valid[0]],
    ['a Standard Schema', (form) => (v.schemaOf(Post)['~standard'].validate(form) as any).value],
    ['a constructor', (form) => new Post(form)],
    ['validatePlain', (form) => validatePlain(Post, form)],
    ['validatePlainAsync', (form) => validatePlainAsync(Post, form)],
  ])('is coerced by %s, with repeated keys as lists', async (_, read) => {
    const post = await read(formOf('ids=1&n=3&open=on&ids=2&title={"en":"x"}'));
    expect(post).toBeInstanceOf(Post);
    expect(v.dumpJson(post as Post)).toBe('{"n":3,"open":true,"ids":[1,2],"title":{"en":"x"}}');
  });

  it('gives a list of one for a key that is sent once', () => {
    expect(v.parse(Post, formOf('ids=1')).ids).toEqual([1]);
  });

  it.each([
    ['n=1&n=2', 'n type'],
    ['ids=1&ids=x', 'ids.1 type'],
    ['title={', 'title invalid_json'],
    ['stray=1', 'stray unknown_field'],
    ['__proto__=1', '__proto__ unknown_field'],
  ])('with %s has the issue "%s"', (query, issue) => {
    expect(parseCodes(Post, formOf(query))).toEqual([issue]);
  });

  it('is not coerced where the call or the field says so', () => {
    expect(parseCodes(Post, formOf('n=3'), { coerce: false })).toEqual(['n type']);
    expect(parseCodes(boxOf(v.isInteger(), { coerce: false }), formOf('value=3'))).toEqual(['value type']);
  });

  it('fills a record, and a member of a union', () => {
    expect(v.parse(v.recordOf(v.isInteger()), formOf('a=1&b=2'))).toEqual({ a: 1, b: 2 });
    expect(v.parse(v.discriminated('kind', { post: () => Post }), formOf('kind=post&n=1')).n).toBe(1);
    expect(
      v.parse(
        v.anyOf(
          v.isString(),
          v.nested(() => Title),
        ),
        formOf('en=x'),
      ),
    ).toEqual({ en: 'x' });
  });

  it('is kept whole by a chain that asks for the form itself', () => {
    const form = formOf('n=1');
    expect(v.parse([v.isInstance(form.constructor as any)], form)).toBe(form);
  });
});

it('keeps a file, and takes an input with no file chosen as missing', () => {
  const withCover = (cover: File) => {
    const form = new FormData();
    form.append('cover', cover);
    return v.parse(Post, form).cover;
  };
  expect(withCover(new File([], 'empty.txt'))?.name).toBe('empty.txt');
  expect(withCover(new File([], ''))).toBeUndefined();
});
