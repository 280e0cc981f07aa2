import { each, isDateObject, isRequired, nested, Validated, type Ref } from 'classvalid';

export class AuthorName {
  @Validated(isRequired()) name!: string;
}

export class BookResponse {
  @Validated(isRequired()) title!: string;
  @Validated(nested(() => AuthorName)) author?: Ref<AuthorName>;
}

export class AuthorResponse extends AuthorName {
  @Validated(isDateObject()) born?: Date;
  @Validated(each(nested(() => BookResponse))) books?: BookResponse[];
}

export const BORN = new Date('1775-12-16T00:00:00.000Z');

/** What `AuthorResponse` makes of the author that each spec stores. */
export const JANE = {
  name: 'Jane',
  born: '1775-12-16T00:00:00.000Z',
  books: [{ title: 'Emma', author: { name: 'Jane' } }],
};
