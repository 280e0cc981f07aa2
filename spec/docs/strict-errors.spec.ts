import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PATIENCE_MS, runNode, scratchFolder, TSC } from '../support/child-process';
import { firstBlockOf, readPage } from './markdown';
import { callsIn, rowsOf, sectionOf } from './tables';

const rows = rowsOf(sectionOf(readPage('docs/guide.md'), 'Read an error')).map(([rules, field, sentence], index) => ({
  rules: rules!,
  field: field!,
  sentence: sentence!,
  file: `row-${index}.ts`,
}));

let scratch: string;
let diagnostics: string[];

beforeAll(async () => {
  scratch = scratchFolder('strict-errors');
  writeFileSync(join(scratch, 'tsconfig.json'), firstBlockOf(readPage('README.md'), 'json'));
  for (const { rules, field, file } of rows) {
    const source = `
      import { ${callsIn(rules).join(', ')} } from 'classvalid';
      import { Validated } from 'classvalid/strict';
      export class Model { @Validated(${rules.slice(1, -1)}) ${field.slice(1, -1)}; }`;
    writeFileSync(join(scratch, file), source);
  }
  const { stdout } = await runNode([TSC, '--noEmit', '--pretty', 'false', '--rootDir', '.'], scratch);
  diagnostics = stdout.split(/\n(?! )/);
}, PATIENCE_MS);

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it.each(rows)("prints the guide's sentence for $field with $rules", ({ file, sentence }) => {
  expect(diagnostics.filter((text) => text.startsWith(file))).toEqual([expect.stringContaining(sentence)]);
});

it('starts each error with the words that the troubleshooting page quotes', () => {
  const section = sectionOf(readPage('docs/troubleshooting.md'), 'A strict field does not compile');
  const quoted = /^> (.*)/m.exec(section)![1]!;
  expect(diagnostics.filter((text) => text.includes(quoted))).toHaveLength(rows.length);
});
