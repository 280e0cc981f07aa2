import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { startServer, type Server } from '../package/nest/project';
import { outputOf, PATIENCE_MS, runNode, scratchFolder, TSC } from '../support/child-process';
import { send } from '../support/http';

jest.setTimeout(PATIENCE_MS);

let folder: string;
let server: Server;
let port: number;

beforeAll(async () => {
  folder = scratchFolder('nest-app');
  await outputOf(runNode([TSC, '--project', 'examples/nest-app', '--outDir', folder]));
  server = startServer([join(folder, 'main.js')], /^Swagger UI is at http:\/\/127\.0\.0\.1:\d+\/docs$/, { PORT: '0' });
  port = Number(/:(\d+)\//.exec(await server.ready)![1]);
});

afterAll(() => {
  server?.process.kill();
  rmSync(folder, { recursive: true, force: true });
});

it('serves Swagger UI, with the rules in its document', async () => {
  expect((await send(port, 'GET /docs')).text).toContain('swagger-ui');
  const { schemas } = (await send(port, 'GET /docs-json')).body.components;
  expect(schemas.CreateUser.properties.name).toMatchObject({ minLength: 2, maxLength: 50, example: 'Ann' });
});

it('registers an address once, then updates and lists the user', async () => {
  const ann = { name: 'Ann', email: 'ann@example.com' };
  const view = { ...ann, id: 1, role: 'reader', createdAt: expect.any(String) };
  expect((await send(port, 'POST /users', ann)).body).toEqual(view);
  expect((await send(port, 'POST /users', ann)).body.validations).toEqual({ email: 'Is already registered' });
  expect((await send(port, 'PATCH /users/1', { role: 'editor' })).status).toBe(200);
  expect((await send(port, 'GET /users?role=editor&limit=5')).body).toEqual([{ ...view, role: 'editor' }]);
});

it('prices a quote, and refuses a bad one in the language of the request', async () => {
  const lines = [{ sku: 'pen', quantity: 2, price: 1.5 }];
  expect((await send(port, 'POST /quotes', { email: 'ann@example.com', lines })).body).toEqual({ total: 3 });
  const { body } = await send(port, 'POST /quotes', { lines }, { 'accept-language': 'es-MX' });
  expect(body.validations).toEqual({ email: 'Este campo es obligatorio' });
});
