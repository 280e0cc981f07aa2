import { each, isRequired, nested, Validated, ValidatedModel } from 'classvalid';
import { Book } from './book';

export class Author extends ValidatedModel {
  @Validated(isRequired()) name!: string;
  @Validated(each(nested(() => Book))) books?: Book[];
}
