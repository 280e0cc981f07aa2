import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { outputOf, PATIENCE_MS, ROOT, runNode } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

// The modules of `validator` come in two shapes: isBic's is a bare function, and the others here have named exports.
const USE = `console.log([
  formats.isBic()('DEUTDEFF'),
  formats.isAlpha({ locale: 'es-ES' })('año'),
  formats.isFullWidth()('日本'),
  formats.isIban({ whitelist: ['DE'] })('DE89370400440532013000'),
  formats.isPassportNumber('US')('123456789'),
  formats.isPhoneNumber('ES')('612345678'),
  formats.isPostalCode('ES')('nowhere'),
].join())`;
const VERDICTS = 'true,true,true,true,true,true,false\n';
const IMPORTING = `import * as formats from 'classvalid/formats'; ${USE}`;

async function bundle(contents: string) {
  const options = {
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
  } as const;
  const { outputFiles, metafile } = await build(options);
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs);
  return { code: outputFiles[0]!.text, files: inputs.filter(([, input]) => input.bytesInOutput).map(([file]) => file) };
}

it.each([
  ['commonjs', `const formats = require('classvalid/formats'); ${USE}`],
  ['module', IMPORTING],
])('works under plain Node as %s', async (type, program) => {
  expect(await outputOf(runNode([`--input-type=${type}`, '--eval', program]))).toBe(VERDICTS);
});

it('lets a bundler keep only the formats in use', async () => {
  const { code, files } = await bundle("import { isBic } from 'classvalid/formats'; console.log(isBic()('DEUTDEFF'))");
  expect(
    files.flatMap((file) => /node_modules\/((?:validator|libphonenumber).*)/.exec(file)?.[1] ?? []).sort(),
  ).toEqual(['validator/lib/isBIC.js', 'validator/lib/isISO31661Alpha2.js', 'validator/lib/util/assertString.js']);
  expect(code).not.toContain('Must be a valid IBAN');
  expect(await outputOf(runNode(['--eval', code]))).toBe('true\n');
});

it('is not loaded by the main entry or the catalogues, nor are its packages', async () => {
  const program = `require('classvalid'); require('classvalid/locales');
    console.log(Object.keys(require.cache).filter((file) => /formats\\.js$|node_modules.(validator|libphonenumber)/.test(file)))`;
  expect(await outputOf(runNode(['--eval', program]))).toBe('[]\n');
});

it('has declarations that import no package', () => {
  const folder = join(ROOT, 'dist/types/rules/formats');
  const declarations = readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
  // The examples in the doc comments import the package itself.
  const code = declarations.join('').replace(/\/\*\*[^]*?\*\//g, '');
  expect(code).toContain('declare const isBic');
  expect(code.match(/(?:from |import\()['"][^.].*/g)).toBeNull();
});

it('leaves the catalogues with no imports', async () => {
  expect((await bundle("import { es } from 'classvalid/locales'; console.log(es)")).files).toEqual([
    'dist/locales.mjs',
    '<stdin>',
  ]);
});
