import { join } from 'node:path';
import { outputOf, PATIENCE_MS, runNode, TSC } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

it('types the requests of Express and Fastify by their targets', async () => {
  const outcome = await runNode([TSC, '--project', join(__dirname, 'http-types')]);
  expect(outcome).toEqual({ status: 0, stdout: '', stderr: '' });
});

it("declares the Nest entry without Nest's types or class-transformer's, which a project may be unable to load", async () => {
  const options = ['--ignoreConfig', '--listFilesOnly', '--module', 'node16'];
  const files = await outputOf(runNode([TSC, ...options, 'dist/nest.d.ts']));
  expect(files).toContain('dist/types/adapters/nest/pipe.d.ts');
  expect(files).not.toMatch(/node_modules\/(@nestjs|class-transformer|rxjs)\//);
});
