import type { MultipartFile } from '@fastify/multipart';
import * as v from 'classvalid';
import { Validated, type AnyFile, type InputOf, type OutputOf, type Upload } from 'classvalid';
import { Validated as Strict } from 'classvalid/strict';
import 'multer';
import { expectType } from './expect-type';

declare const of: <T>() => T;

export class Fitting {
  @Validated(v.isFile()) any?: AnyFile;
  @Validated(v.isFile({ maxSize: 1 })) file?: File;
  @Validated(v.isFile()) blob?: Blob;
  @Validated(v.isFile()) upload?: Upload;
  @Validated(v.isFile()) multer?: Express.Multer.File;
  @Validated(v.isFile()) part?: MultipartFile;
  @Validated(v.each(v.isFile())) files?: File[];
  // @ts-expect-error a file is no text
  @Validated(v.isFile()) text?: string;
  // @ts-expect-error several need each()
  @Validated(v.isFile()) several?: File[];
}

export class Proved {
  @Strict(v.isRequired(), v.isFile()) any!: AnyFile;
  @Strict(v.isFile<File>()) file?: File;
  @Strict(v.each(v.isFile<Express.Multer.File>())) files?: Express.Multer.File[];
  // @ts-expect-error an upload passes too
  @Strict(v.isFile()) blob?: Blob;
}

expectType(v.parse(v.each(v.isFile()), [])).toBe<AnyFile[]>();
expectType(v.uploaded(of<Express.Multer.File | undefined>())).toBe<Express.Multer.File | undefined>();

const shared = of<AnyFile>();
expectType(shared instanceof Blob ? shared.type : shared.mimetype).toBe<string>();

type Written = { name?: string; type: string; size: number };
expectType(of<OutputOf<AnyFile | Express.Multer.File | MultipartFile>>()).toBe<Written>();
expectType(of<OutputOf<{ mimetype: string }>>()).toBe<{ mimetype: string }>();
expectType(of<InputOf<{ file: File }>>()).toBe<{ file: File }>();

export class Profile extends v.ValidatedModel {
  @Validated(v.isString()) name?: string;
}
new Profile().update(new FormData()).update(new URLSearchParams());
// @ts-expect-error no such field
new Profile().update({ other: 1 });
// @ts-expect-error text is no form
new Profile().update('name=a');
