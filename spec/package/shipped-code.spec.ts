import { build } from 'esbuild';
import { outputOf, PATIENCE_MS, ROOT, runNode } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

async function classesBundledWith(names: string, entry = 'classvalid'): Promise<string[]> {
  const stdin = { contents: `export { ${names} } from '${entry}';`, resolveDir: ROOT };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  return ['Pending', 'Secret', 'ValidatedModel'].filter((name) => outputFiles[0]!.text.includes(`var ${name} = class`));
}

it('lets a bundler drop each class with a symbol key that a program does not use', async () => {
  expect(await classesBundledWith('Validated, isEmail, parse')).toEqual([]);
  expect(await classesBundledWith('validatePlain', 'classvalid/transformer')).not.toContain('ValidatedModel');
  expect(await classesBundledWith('dump')).not.toContain('ValidatedModel');
  expect(await classesBundledWith('isSecret, ValidatedModel')).toEqual(['Pending', 'Secret', 'ValidatedModel']);
});

it.each([
  ['commonjs', "const { parse } = require('classvalid');"],
  ['module', "import { parse } from 'classvalid';"],
])('maps a stack trace under %s to the line of the source', async (type, load) => {
  const program = `${load}
    try { parse(undefined, {}); } catch ({ stack }) {
      const [, file, line] = /at parse \\((.+):(\\d+):\\d+\\)/.exec(stack);
      import('node:fs').then(({ readFileSync }) =>
        console.log(JSON.stringify([file, readFileSync(file, 'utf8').split('\\n').slice(0, line).findLast((text) => /^\\w/.test(text))])));
    }`;
  const printed = await outputOf(runNode(['--enable-source-maps', `--input-type=${type}`, '--eval', program]));
  expect(JSON.parse(printed)).toEqual([
    expect.stringMatching(/lib.calls.parse\.ts$/),
    expect.stringMatching(/^export function parse\b/),
  ]);
});
