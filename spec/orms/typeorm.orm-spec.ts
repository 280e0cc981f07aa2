import { dump, isRequired, maxLength, validate, Validated, ValidationException, type Ref } from 'classvalid';
import { BeforeInsert, BeforeUpdate, Column, DataSource, Entity, ManyToOne, OneToMany } from 'typeorm';
import { PrimaryGeneratedColumn } from 'typeorm';
import { AuthorResponse, BookResponse, BORN, JANE } from './responses';

@Entity()
class Author {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') @Validated(isRequired(), maxLength(10)) name!: string;
  @Column('text') hash!: string;
  @Column('datetime') born!: Date;
  @OneToMany(() => Book, (book) => book.author, { cascade: true }) books!: Book[];

  @BeforeInsert() @BeforeUpdate() check(): void {
    validate(this, { extra: 'ignore' });
  }
}

@Entity()
class Book {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') title!: string;
  @ManyToOne(() => Author, (author) => author.books) author!: Ref<Author>;
}

@Entity()
class Review {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') title!: string;
  @ManyToOne(() => Author, { lazy: true }) author!: Promise<Author>;
}

const source = new DataSource({ type: 'sqljs', entities: [Author, Book, Review], synchronize: true });
const authors = source.getRepository(Author);
const newAuthor = (name: string) => authors.create({ name, hash: 'HASH', born: BORN, books: [{ title: 'Emma' }] });

beforeAll(async () => {
  await source.initialize();
  const jane = await authors.save(newAuthor('Jane'));
  await source
    .createQueryBuilder()
    .insert()
    .into(Review)
    .values({ title: 'Good', author: jane as never })
    .execute();
});
afterAll(() => source.destroy());

describe('validate in an entity listener', () => {
  it('stops an insert', async () => {
    await expect(authors.save(newAuthor(''))).rejects.toThrow(ValidationException);
    expect(await authors.count()).toBe(1);
  });

  it('stops an update', async () => {
    const jane = await authors.findOneByOrFail({ id: 1 });
    jane.name = 'Jane of Steventon';
    await expect(authors.save(jane)).rejects.toMatchObject({ issues: [{ path: ['name'], code: 'max_length' }] });
    expect(await authors.countBy({ name: 'Jane' })).toBe(1);
  });
});

describe('dump', () => {
  it('writes loaded relations by the class', async () => {
    const jane = await authors.findOneOrFail({ where: { id: 1 }, relations: { books: { author: true } } });
    expect(dump(jane, { as: AuthorResponse, mode: 'json' })).toStrictEqual(JANE);
  });

  it('leaves out a relation that was not loaded', async () => {
    const jane = await authors.findOneByOrFail({ id: 1 });
    expect(dump(jane, { as: AuthorResponse })).toEqual({ name: 'Jane', born: BORN });
  });

  it('refuses a lazy relation, and writes it once it is awaited', async () => {
    const review = await source.getRepository(Review).findOneByOrFail({ id: 1 });
    expect(() => dump(review, { as: BookResponse })).toThrow('dump(): author holds a promise; await it first');
    expect(dump({ ...review, author: await review.author }, { as: BookResponse })).toStrictEqual({
      title: 'Good',
      author: { name: 'Jane' },
    });
  });
});
