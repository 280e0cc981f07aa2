import type { PartName } from './options';

/** How a value arrived, which decides what else it may mean if it fails as it stands. */
export interface Arrival {
  readonly part: PartName;
  /** The body is URL-encoded or multipart. */
  readonly isForm?: boolean | undefined;
  /** The request, if the part is a multipart body. The upload libraries keep the files on it. */
  readonly multipart?: object | undefined;
  /** The request has no body. */
  readonly hasNoBody?: boolean | undefined;
  /** For one key of the part, as in `@Query('ids')`: that key, and the whole part. */
  readonly within?: { readonly key: string; readonly whole: unknown } | undefined;
  /** The keys that other parameters of the route take. */
  readonly othersKeys?: ReadonlySet<string> | undefined;
}
