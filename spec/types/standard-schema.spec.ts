// In the fixture, a line under @ts-expect-error must fail to compile, and no other may.
import { join } from 'node:path';
import { PATIENCE_MS, runNode, TSC } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

it.each([
  ['tRPC, Hono and react-hook-form infer the types of a schema', join(__dirname, 'standard-schema')],
  ["react-hook-form and TanStack Form infer the types of a form's inputs and data", join(__dirname, 'form')],
  ["a page compiles for a browser, without Node's types", join(__dirname, 'browser')],
])('%s', async (_, project) => {
  expect(await runNode([TSC, '--project', project])).toEqual({ status: 0, stdout: '', stderr: '' });
});
