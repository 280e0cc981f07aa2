import { nested, Validated, type Ref } from 'classvalid';
import { Author } from './author';

export class Book {
  @Validated(nested(() => Author)) author?: Ref<Author>;
}
