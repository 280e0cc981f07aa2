// Compiles this folder as `nest build` does with the Swagger plugin. Arguments: TypeScript's path, and its options.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { before } = require('@nestjs/swagger/plugin');
const ts = require(process.argv[2]);

const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(process.argv[3]), process.cwd());
const program = ts.createProgram([`${process.cwd()}/main.ts`], options);
program.emit(undefined, undefined, undefined, false, { before: [before({ introspectComments: true }, program)] });
