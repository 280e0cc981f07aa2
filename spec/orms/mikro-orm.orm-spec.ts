import type { MikroORM } from '@mikro-orm/libsql';
import * as v from 'classvalid';
import { dump, nested } from 'classvalid';
import { boxOf, instanceOf, validateCodes } from '../support/issue-codes';
import { Author, Book, openLibrary } from './library';
import { AuthorName, AuthorResponse, BookResponse, BORN, JANE } from './responses';

let orm: MikroORM;
beforeAll(async () => {
  orm = await openLibrary();
});
afterAll(() => orm.close());

const jane = (...populate: string[]) => orm.em.fork().findOneOrFail(Author, 1, { populate: populate as never });
const emma = (...populate: string[]) => orm.em.fork().findOneOrFail(Book, 1, { populate: populate as never });
const notLoaded = (path: string) =>
  new TypeError(`dump(): ${path} is not loaded; populate it, or leave it out of the class`);

describe('validate in an entity hook', () => {
  it('stops an insert', async () => {
    const em = orm.em.fork();
    em.create(Author, { name: '', born: BORN } as never);
    await expect(em.flush()).rejects.toThrow(v.ValidationException);
    expect(await orm.em.fork().count(Author)).toBe(1);
  });

  it('stops an update', async () => {
    const em = orm.em.fork();
    (await em.findOneOrFail(Author, 1)).name = 'Jane of Steventon';
    await expect(em.flush()).rejects.toMatchObject({ issues: [{ path: ['name'], code: 'max_length' }] });
    expect((await jane()).name).toBe('Jane');
  });
});

describe('validate with a rule on a relation', () => {
  it('refuses a Collection, which is no array', async () => {
    const Box = boxOf(v.each(nested(() => AuthorName)));
    expect(validateCodes(instanceOf(Box, { value: (await jane('books')).books }))).toEqual(['value type']);
  });

  it('does not pass a Ref for the entity in it', async () => {
    const Box = boxOf(nested(() => AuthorName));
    const box = instanceOf(Box, { value: (await emma('author')).author });
    expect(validateCodes(box, { extra: 'ignore' })).toEqual(['value.name required']);
  });
});

describe('dump', () => {
  it('writes a Collection, and the Refs in it that lead back to its owner', async () => {
    expect(dump(await jane('books'), { as: AuthorResponse, mode: 'json' })).toStrictEqual(JANE);
  });

  it.each(['json', 'object'] as const)('writes a populated Ref in %s mode', async (mode) => {
    expect(dump(await emma('author'), { as: BookResponse, mode })).toStrictEqual(JANE.books[0]);
  });

  it('takes a Collection or a Ref in the place of a list or an entity', async () => {
    expect(dump((await jane('books')).books, { as: BookResponse })).toStrictEqual(JANE.books);
    expect(dump((await emma('author')).author, { as: AuthorName })).toStrictEqual({ name: 'Jane' });
  });

  it('writes a Collection by a class in a union, and refuses it in the place of one entity', async () => {
    const value = (await jane('books')).books;
    const book = nested(() => BookResponse);
    expect(dump({ value }, { as: boxOf(v.anyOf(v.isString(), v.each(book))) })).toStrictEqual({ value: JANE.books });
    expect(() => dump({ value }, { as: boxOf(book) })).toThrow('dump(): value should hold an object');
  });

  it('names a relation that was not populated', async () => {
    const [author, book] = [await jane(), await emma()];
    expect(() => dump(author, { as: AuthorResponse })).toThrow(notLoaded('books'));
    expect(() => dump(book, { as: BookResponse })).toThrow(notLoaded('author'));
    expect(() => dump({ author: book.editor, title: 'a' }, { as: BookResponse })).toThrow(notLoaded('author'));
  });

  it('writes a reference that was not populated by a class that needs only its key', async () => {
    const Key = v.decorate(class {}, { id: [v.isRequired(), v.isInteger()] });
    const Keys = v.decorate(class {}, { author: [nested(() => Key)], editor: [nested(() => Key)] });
    expect(dump(await emma(), { as: Keys })).toStrictEqual({ author: { id: 1 }, editor: { id: 1 } });
  });

  it('writes a lazy column once it is populated', async () => {
    const Text = v.decorate(class {}, { text: [v.isString()] });
    const unloaded = await emma();
    expect(() => dump(unloaded, { as: Text })).toThrow(notLoaded('text'));
    expect(dump(await emma('text'), { as: Text })).toStrictEqual({ text: 'Once' });
  });

  it('holds what serialize takes from a Collection to its class', async () => {
    const Box = boxOf(v.each(nested(() => BookResponse)), { serialize: (books: any) => books.getItems()[0] });
    expect(dump({ value: (await jane('books')).books }, { as: Box })).toStrictEqual({ value: JANE.books[0] });
  });
});
