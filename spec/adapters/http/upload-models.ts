import { Validated, each, isFile, isInteger, isRequired, isString, maxItems, nested, type AnyFile } from 'classvalid';

export class Member {
  @Validated(isRequired(), isString()) name!: string;
  @Validated(isFile()) photo?: AnyFile;
}

export class Album {
  @Validated(isRequired(), isInteger()) year!: number;
  @Validated(isRequired(), isFile({ maxSize: 10, types: ['image/*'] })) cover!: AnyFile;
  @Validated(maxItems(2), each(isFile({ minSize: 1 }))) pages?: AnyFile[];
  @Validated(each(nested(() => Member))) members?: Member[];
}

/** Declares no file. */
export class Caption {
  @Validated(isInteger()) year?: number;
}
