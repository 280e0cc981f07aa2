import { writeFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, PATIENCE_MS, ROOT, runNode, scratchFolder } from '../support/child-process';

const CASES = {
  'lib/rules/core/rule.ts': "export { parse } from '../../calls/parse';",
  'lib/calls/parse.ts': "export { newRun } from '../engine/runtime/run';",
  'lib/engine/runtime/outcome.ts': "export type { Run } from './run';",
  'lib/calls/validate.ts': "export { execute } from '../engine';",
};

const PROGRAM = `
  import { ESLint } from 'eslint';
  const eslint = new ESLint({ cwd: ${JSON.stringify(ROOT)} });
  const found = [];
  for (const [filePath, text] of Object.entries(${JSON.stringify(CASES)})) {
    const [{ messages }] = await eslint.lintText(text, { filePath });
    found.push(messages.map(({ ruleId }) => ruleId));
  }
  console.log(JSON.stringify(found));`;

it(
  'ESLint refuses an import against the order of the folders, past the door of the engine, or in a cycle',
  async () => {
    const folder = scratchFolder('imports');
    writeFileSync(join(folder, 'lint.mjs'), PROGRAM);
    const output = await outputOf(runNode([join(folder, 'lint.mjs')])).finally(() =>
      rmSync(folder, { recursive: true }),
    );
    expect(JSON.parse(output)).toEqual([
      ['imports/direction', 'imports/no-cycle'],
      ['imports/door'],
      ['imports/no-cycle'],
      [],
    ]);
  },
  PATIENCE_MS,
);
