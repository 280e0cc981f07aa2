import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parse, uploaded } from 'classvalid';
import { validateRequest, validationErrorHandler } from 'classvalid/express';
import express from 'express';
import multer from 'multer';
import { scratchFolder } from '../support/child-process';
import { send } from '../support/http';
import type { Send } from './http/contract';
import { Album, Caption } from './http/upload-models';
import { itTakesUploads, multipartOf, png, shown, YEAR } from './http/uploads';

const dest = scratchFolder('uploads');
const [memory, disk] = [multer(), multer({ dest })];
const album = validateRequest({ body: Album });
const echo = (request, response) => response.json(request.validated.body);
const beside = (request, response) =>
  response.json({
    validated: request.validated.body,
    raw: request.body,
    file: Object.keys(JSON.parse(JSON.stringify(request.file))),
  });
const content = ({ validated: { body } }: any, response) =>
  response.json(String(body.cover.buffer ?? readFileSync(body.cover.path)));

const app = express()
  .use(express.json())
  .post('/memory', memory.any(), album, echo)
  .post('/disk', disk.any(), album, echo)
  .post('/memory/content', memory.any(), album, content)
  .post('/disk/content', disk.any(), album, content)
  .post('/single', memory.single('cover'), album, beside)
  .post('/fields', memory.fields([{ name: 'cover' }, { name: 'pages' }]), album, echo)
  .post('/array', memory.array('cover'), album, echo)
  .post('/lenient', memory.any(), validateRequest({ body: Album }, { extra: 'ignore' }), echo)
  .post('/caption', memory.single('cover'), validateRequest({ body: Caption }), beside)
  .post('/by-hand', memory.single('cover'), ({ body, file }, response) => {
    response.json(parse(Album, { ...body, cover: uploaded(file) }, { coerce: true }));
  })
  .use(validationErrorHandler());

let server: Server;
beforeAll(() => once((server = app.listen(0, '127.0.0.1')), 'listening'));
afterAll(() => {
  server.close();
  rmSync(dest, { recursive: true });
});
const ask: Send = (...request) => send((server.address() as AddressInfo).port, ...request);
const bodyOf = async (path: string, ...more: Parameters<typeof multipartOf>) =>
  (await ask(`POST ${path}`, ...multipartOf(YEAR, png('cover', 3), ...more))).body;
const ALBUM = { year: 2020, cover: shown(3) };

describe.each(['memory', 'disk'])("multer's any(), with %s storage", (storage) => {
  itTakesUploads(ask, `POST /${storage}`);

  it('gives the content', async () => expect(await bodyOf(`/${storage}/content`)).toBe('xxx'));
});

it.each(['/fields', '/array', '/by-hand'])('takes the file of %s', async (path) => {
  expect(await bodyOf(path)).toEqual(ALBUM);
});

it('takes several files of fields()', async () => {
  expect((await bodyOf('/fields', png('pages', 1), png('pages', 2))).pages).toEqual([shown(1), shown(2)]);
});

it.each([
  ['/single', ALBUM],
  ['/caption', { year: 2020 }],
])('leaves req.file and req.body alone in %s', async (path, validated) => {
  const file = expect.arrayContaining(['originalname', 'buffer']);
  expect(await bodyOf(path)).toEqual({ validated, raw: { year: '2020' }, file });
});

it("drops an undeclared file under extra: 'ignore', and still reads every path", async () => {
  expect(await bodyOf('/lenient', png('stray', 1), png('pages[0]', 1))).toEqual({ ...ALBUM, pages: [shown(1)] });
});
