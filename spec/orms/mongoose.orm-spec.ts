import * as v from 'classvalid';
import { dump, nested } from 'classvalid';
import { model, Schema, set, Types } from 'mongoose';
import { AuthorName, AuthorResponse, BookResponse, BORN, JANE } from './responses';

// Documents work without a server. Assigning one to a reference populates it.

set('autoCreate', false);
set('autoIndex', false);

const authorSchema = new Schema({
  name: String,
  hash: { type: String, default: 'HASH' },
  born: Date,
  books: [{ type: Schema.Types.ObjectId, ref: 'Book' }],
  agent: { name: String, hash: String },
  friends: [new Schema({ name: String, hash: String })],
  byRole: { type: Map, of: new Schema({ name: String, hash: String }) },
});
authorSchema.pre('validate', function () {
  v.parse(AuthorName, this, { fromAttributes: true });
});
const Author = model('Author', authorSchema);
const Book = model('Book', new Schema({ title: String, author: { type: Schema.Types.ObjectId, ref: 'Author' } }));

const ID = '64b7f0c2a1d3e4f5a6b7c8d9';
const ann = { name: 'Ann', hash: 'HASH' };

it('checks a document in a hook', async () => {
  await expect(new Author({ name: 'Jane' }).validate()).resolves.toBeUndefined();
  await expect(new Author({ name: '' }).validate()).rejects.toMatchObject({
    issues: [{ path: ['name'], code: 'required' }],
  });
});

it('says that a document has no rules of its own', () => {
  expect(() => v.validate(new Author({ name: 'Jane' }))).toThrow('has no declared fields');
});

it('writes populated references by the class', () => {
  const jane = new Author({ name: 'Jane', born: BORN });
  jane.set('books', [new Book({ title: 'Emma', author: jane })]);
  expect(dump(jane, { as: AuthorResponse, mode: 'json' })).toStrictEqual(JANE);
});

it('writes a reference that is not populated as its id', () => {
  const book = new Book({ title: 'Emma', author: ID });
  expect(dump(book, { as: BookResponse, mode: 'json' })).toStrictEqual({ title: 'Emma', author: ID });
  expect(dump(book.toObject(), { as: BookResponse, mode: 'json' })).toStrictEqual({ title: 'Emma', author: ID });
  expect(dump(new Author({ books: [ID] }), { as: AuthorResponse, mode: 'json' })).toStrictEqual({ books: [ID] });
});

it("does not take an ObjectId's own id for the field of a class", () => {
  const Key = v.decorate(class {}, { id: [v.isString()], _id: [] });
  const Keyed = v.decorate(class {}, { author: [nested(() => Key)] });
  const as = { as: Keyed, mode: 'json' } as const;
  expect(dump({ author: new Types.ObjectId(ID) }, as)).toStrictEqual({ author: ID });
  expect(dump({ author: new Author({ _id: ID }) }, as)).toStrictEqual({ author: { id: ID, _id: ID } });
});

it.each(['json', 'object'] as const)('writes nested paths, subdocuments and Maps by the class in %s mode', (mode) => {
  const name = nested(() => AuthorName);
  const People = v.decorate(class {}, { agent: [name], friends: [v.each(name)], byRole: [v.recordOf(name)] });
  const jane = new Author({ agent: ann, friends: [ann], byRole: { editor: ann } });
  const shown = { name: 'Ann' };
  expect(dump(jane, { as: People, mode })).toStrictEqual({
    agent: shown,
    friends: [shown],
    byRole: mode === 'json' ? { editor: shown } : new Map([['editor', shown]]),
  });
});
