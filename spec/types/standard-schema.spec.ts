// In the fixture, a line under @ts-expect-error must fail to compile, and no other may.
import { join } from 'node:path';
import { PATIENCE_MS, ROOT, runNode, TSC } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

it.each([
  ['tRPC, Hono and react-hook-form infer the types of a schema', join(__dirname, 'standard-schema')],
  ["the sign-up form compiles for a browser, without Node's types", join(ROOT, 'examples', 'sign-up-form')],
])('%s', async (_, project) => {
  expect(await runNode([TSC, '--project', project])).toEqual({ status: 0, stdout: '', stderr: '' });
});
