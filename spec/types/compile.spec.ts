// The cases are in cases/: a line under @ts-expect-error must fail to compile, and no other may.
import { PATIENCE_MS, runNode, TSC } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

it.each([
  ['experimentalDecorators', ['--experimentalDecorators', '--emitDecoratorMetadata']],
  ['standard decorators', []],
  ['the strictest options', ['--exactOptionalPropertyTypes', '--noUncheckedIndexedAccess']],
])('refuses the wrong cases, and only those, under %s', async (_, flags) => {
  expect(await runNode([TSC, '--project', __dirname, ...flags])).toEqual({ status: 0, stdout: '', stderr: '' });
});
