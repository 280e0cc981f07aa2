import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { median } from './timing.mjs';

const BUNDLES = {
  classvalid: "export { Validated, isRequired, minLength, isEmail, parse } from 'classvalid';",
  'classvalid/form': `
    export { formResolver } from 'classvalid/form';
    export { Validated, isRequired, isEmail, minLength, sameAs } from 'classvalid';
    export { isInteger, minValue, isBoolean, isDateObject, isIn } from 'classvalid';`,
  'class-validator': `
    import 'reflect-metadata';
    export { plainToInstance } from 'class-transformer';
    export { IsNotEmpty, MinLength, IsEmail, validateSync } from 'class-validator';`,
};

/** Kilobytes of a small browser bundle, minified and gzipped, with reflect-metadata. */
export function bundleSize(name) {
  const { outputFiles } = buildSync({
    stdin: { contents: BUNDLES[name], resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length / 1000;
}

const FIRST_CALL = {
  classvalid: `
    const { Validated, isRequired, isEmail, parse } = require('classvalid');
    Validated(isRequired(), isEmail())(User.prototype, 'email');
    parse(User, input);`,
  'class-validator': `
    require('reflect-metadata');
    const { plainToInstance } = require('class-transformer');
    const { IsEmail, validateSync } = require('class-validator');
    IsEmail()(User.prototype, 'email');
    validateSync(plainToInstance(User, input));`,
};

function timeFirstCall(source) {
  const program = `
    class User {}
    const input = { email: 'ann@example.com' };
    const start = performance.now();
    ${source}
    const elapsed = performance.now() - start;
    console.log(String(elapsed));`;
  return Number(execFileSync(process.execPath, ['--eval', program]));
}

/** Median milliseconds from before `require` until a first call has returned, in new processes. */
export function loadTimes() {
  const rounds = Array.from({ length: 21 }, () => Object.values(FIRST_CALL).map(timeFirstCall));
  return Object.fromEntries(
    Object.keys(FIRST_CALL).map((name, index) => [name, median(rounds.map((round) => round[index]))]),
  );
}
