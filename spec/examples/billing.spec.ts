// The proof of the contract: a generated client compiles, and each real response is what the document says.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import addFormats from 'ajv-formats';
import Ajv from 'ajv/dist/2020';
import { startServer, type Server } from '../package/nest/project';
import { outputOf, PATIENCE_MS, ROOT, runNode, scratchFolder, TSC } from '../support/child-process';
import { send } from '../support/http';
import { verdictOn } from '../support/openapi';

jest.setTimeout(PATIENCE_MS);

// It needs TypeScript 5.
const GENERATOR = join(ROOT, 'spec/majors/typescript-5/node_modules/openapi-typescript/bin/cli.js');

const SERVERS = [
  { platform: 'nest', OPENAPI: '3.1.0', ERRORS: 'problem' },
  { platform: 'nest', OPENAPI: '3.0.3', ERRORS: 'plain' },
  { platform: 'fastify', OPENAPI: '3.1.0', ERRORS: 'plain' },
  { platform: 'fastify', OPENAPI: '3.0.3', ERRORS: 'problem' },
].map((settings, index) => ({ ...settings, index }));

interface Exchange {
  method: string;
  path: string;
  status: number;
  type: string;
  body: unknown;
}

let folder: string;
const servers: Server[] = [];
const started: { url: string; document: any }[] = [];

beforeAll(async () => {
  folder = scratchFolder('billing');
  await outputOf(runNode([TSC, '--project', 'examples/billing', '--outDir', folder]));
  for (const { platform, OPENAPI, ERRORS, index } of SERVERS) {
    const server = startServer([join(folder, `${platform}.js`)], /^The document is at/, { PORT: '0', OPENAPI, ERRORS });
    servers.push(server);
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)/.exec(await server.ready)!;
    const { text, body: document } = await send(Number(port), 'GET /openapi.json');
    started.push({ url, document });

    const client = join(folder, 'clients', String(index));
    mkdirSync(client, { recursive: true });
    cpSync(join(__dirname, 'billing'), client, { recursive: true });
    writeFileSync(join(client, 'openapi.json'), text);
    await outputOf(runNode([GENERATOR, 'openapi.json', '--output', 'api.mts'], client));
  }
  const compilerOptions = { target: 'ES2022', module: 'nodenext', types: ['node'], strict: true, skipLibCheck: true };
  writeFileSync(join(folder, 'clients/tsconfig.json'), JSON.stringify({ compilerOptions }));
  await outputOf(runNode([TSC], join(folder, 'clients')));
});

afterAll(() => {
  for (const server of servers) server.process.kill();
  rmSync(folder, { recursive: true, force: true });
});

/** The document with every object closed, so that a field that leaks fails it. */
const closed = (document: object): object =>
  JSON.parse(JSON.stringify(document), (_, part) =>
    part?.properties ? { additionalProperties: false, ...part } : part,
  );

describe.each(SERVERS)('on $platform, in OpenAPI $OPENAPI, with $ERRORS errors', ({ index, ERRORS }) => {
  let document: any;
  let exchanges: Exchange[];
  let read: unknown;

  beforeAll(async () => {
    document = started[index]!.document;
    const client = join(folder, 'clients', String(index), 'client.mjs');
    ({ exchanges, read } = JSON.parse(await outputOf(runNode([client, started[index]!.url]))));
  });

  it('has a valid document', async () => {
    expect(await verdictOn(document)).toEqual({ valid: true });
  });

  it('gives every answer that the document shows, and no other', () => {
    const shown = Object.entries<object>(document.paths).flatMap(([path, operations]) =>
      Object.entries<any>(operations).flatMap(([method, { responses }]) =>
        Object.entries<any>(responses).flatMap(([status, { content = { none: true } }]) =>
          Object.keys(content).map((type) => `${method} ${path} ${status} ${type}`),
        ),
      ),
    );
    expect(shown).toHaveLength(16);
    expect(new Set(exchanges.map(({ method, path, status, type }) => `${method} ${path} ${status} ${type}`))).toEqual(
      new Set(shown),
    );
  });

  it('sends bodies that pass their schemas, with no field beyond them', () => {
    const ajv = addFormats(new Ajv({ strict: false }));
    const { paths, components } = closed(document) as any;
    const failures = exchanges.flatMap(({ method, path, status, type, body }) => {
      const { schema } = paths[path][method].responses[status].content[type];
      return ajv.validate({ allOf: [schema], components }, body)
        ? []
        : { path, status, body, errors: ajv.errorsText() };
    });
    expect(failures).toEqual([]);
  });

  it('gives the client the values that its types promise', () => {
    expect(read).toEqual({
      total: 1200,
      scores: [null, 7],
      line: 1200,
      retry: 60,
      paidBy: ['R1', '4242'],
      euros: 1200,
      wrong: [ERRORS === 'problem' ? '#/currency' : 'currency'],
    });
  });
});
