import { BeforeCreate, BeforeUpdate, Collection, Entity, ManyToOne, MikroORM, OneToMany } from '@mikro-orm/libsql';
import { PrimaryKey, Property, type Ref } from '@mikro-orm/libsql';
import { isRequired, maxLength, validate, Validated } from 'classvalid';
import { BORN } from './responses';

@Entity()
export class Author {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'text' }) @Validated(isRequired(), maxLength(10)) name!: string;
  @Property({ type: 'text' }) hash: string = 'HASH';
  @Property({ type: 'datetime' }) born!: Date;
  @OneToMany(() => Book, (book) => book.author) books = new Collection<Book>(this);

  @BeforeCreate() @BeforeUpdate() check(): void {
    validate(this, { extra: 'ignore' });
  }
}

@Entity()
export class Book {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'text' }) title!: string;
  @Property({ type: 'text', lazy: true, ref: true }) text!: Ref<string>;
  @ManyToOne(() => Author, { ref: true }) author!: Ref<Author>;
  @ManyToOne(() => Author) editor!: Author;
}

/** A MikroORM database in memory, with one author and her book. */
export async function openLibrary(): Promise<MikroORM> {
  const orm = await MikroORM.init({
    dbName: ':memory:',
    entities: [Author, Book],
    discovery: { disableDynamicFileAccess: true },
  });
  await orm.schema.createSchema();
  const em = orm.em.fork();
  const author = em.create(Author, { name: 'Jane', born: BORN } as never);
  em.create(Book, { title: 'Emma', text: 'Once', author, editor: author } as never);
  await em.flush();
  return orm;
}
