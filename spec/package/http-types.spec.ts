import { join } from 'node:path';
import { PATIENCE_MS, runNode, TSC } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

it('types the requests of Express and Fastify by their targets', async () => {
  const outcome = await runNode([TSC, '--project', join(__dirname, 'http-types')]);
  expect(outcome).toEqual({ status: 0, stdout: '', stderr: '' });
});
