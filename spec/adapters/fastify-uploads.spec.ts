import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import multipart from '@fastify/multipart';
import { parse, uploaded } from 'classvalid';
import { validatedPlugin } from 'classvalid/fastify';
import Fastify, { type FastifyInstance } from 'fastify';
import { send } from '../support/http';
import type { Send } from './http/contract';
import { Album, Caption } from './http/upload-models';
import { itTakesUploads, multipartOf, png, shown, YEAR } from './http/uploads';

const limits = { fileSize: 100, fieldSize: 100 };
const schema = { body: Album };
const echo = async ({ body }: any) => body;

/** Serves these routes, and `POST /albums`, for as long as the enclosing `describe` runs. */
function served(options: object, addRoutes?: (app: FastifyInstance) => unknown): Send {
  const app = Fastify();
  beforeAll(async () => {
    await app.register(multipart, { limits, ...options }).register(validatedPlugin);
    app.post('/albums', { schema }, echo);
    addRoutes?.(app);
    await app.listen({ port: 0, host: '127.0.0.1' });
  });
  afterAll(() => app.close());
  return (...request) => send((app.server.address() as AddressInfo).port, ...request);
}

const FORM = multipartOf(YEAR, png('cover', 3));

describe.each([undefined, true, 'keyValues'])('under attachFieldsToBody: %p', (attachFieldsToBody) => {
  const ask = served({ attachFieldsToBody }, (app) =>
    app.post('/content', { schema }, async ({ body }: any) => String(await body.cover.toBuffer())),
  );

  itTakesUploads(ask, 'POST /albums');

  it('gives the content', async () => expect((await ask('POST /content', ...FORM)).text).toBe('xxx'));

  it("refuses a file or text over the plugin's limit", async () => {
    expect((await ask('POST /albums', ...multipartOf(YEAR, png('cover', 101)))).status).toBe(413);
    const { body } = await ask('POST /albums', ...multipartOf(['year', '1'.repeat(101)]));
    expect(body.validations).toEqual({ year: 'Is too large: the limit is 100' });
  });

  it('takes a form with no parts for an empty one', async () => {
    const { body } = await ask('POST /albums', ...multipartOf());
    expect(body.validations).toEqual({ year: 'This field is required', cover: 'This field is required' });
  });
});

describe('in the default mode', () => {
  const ask = served({ throwFileSizeLimit: false }, (app) => {
    const preValidation = async (request: any) => void (await request.saveRequestFiles());
    app.post('/saved', { schema, preValidation }, async ({ body }: any) => [
      body,
      readFileSync(body.cover.filepath, 'utf8'),
    ]);
    app.post('/by-hand', async (request) => {
      const part = await request.file();
      await part!.toBuffer();
      return parse(Album, { year: 2020, cover: uploaded(part) });
    });
  });

  it('takes the files that a hook has saved to disk', async () => {
    expect((await ask('POST /saved', ...FORM)).body).toEqual([{ year: 2020, cover: shown(3) }, 'xxx']);
  });

  it('takes a part through uploaded()', async () => {
    expect((await ask('POST /by-hand', ...FORM)).body.cover).toEqual(shown(3));
  });

  it('refuses a file that the plugin has cut off', async () => {
    const { body } = await ask('POST /albums', ...multipartOf(YEAR, png('cover', 3), png('pages', 101)));
    expect(body.validations).toEqual({ 'pages.0': 'Must be at most 100 B' });
  });
});

describe("under 'keyValues', with an onFile that reads the stream", () => {
  const onFile = async (part: any) => void (part.value = await text(part.file));
  const ask = served({ attachFieldsToBody: 'keyValues', onFile }, (app) => {
    const preValidation = async ({ body }: any) => void (body.year = '1999');
    app.post('/changed', { schema, preValidation }, async ({ body }: any) => [body, body.cover.value]);
    app.post('/caption', { schema: { body: Caption } }, echo);
  });

  it('measures the file, and keeps what onFile and a hook did', async () => {
    expect((await ask('POST /changed', ...FORM)).body).toEqual([{ year: 1999, cover: shown(3) }, 'xxx']);
  });

  it('gives a class with no file the body as the plugin made it', async () => {
    expect((await ask('POST /caption', ...multipartOf(['year', '7', 'text/plain']))).body).toEqual({ year: 7 });
  });
});
