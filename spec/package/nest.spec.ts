// Each Nest gets a project of its own, where tsc compiles nest/app/ against the built package.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { itKeepsTheContract, PASSWORD, type Send } from '../adapters/http/contract';
import { PATIENCE_MS, scratchFolder } from '../support/child-process';
import { send } from '../support/http';
import { itWritesDocuments } from './nest/documents';
import { itAnswersErrors } from './nest/errors';
import { assemble, documentWithPlugin, formatsFor, startServer, type Major, type Server } from './nest/project';
import { itWritesNestResponses } from './nest/responses';
import { itDocumentsTheModels } from './nest/swagger';
import { itWorksWithThePlugin } from './nest/swagger-plugin';

jest.setTimeout(PATIENCE_MS);

const TOO_FEW = { quantity: 'Must be at least 1' };

/** spec/majors runs this file for the older one. */
const MAJORS: Major[] = Reflect.get(globalThis, 'NEST_MAJORS') ?? [11, 12];

describe.each(MAJORS)('Nest %i', (version) => {
  const formats = formatsFor(version);
  let folder: string;

  beforeAll(() => assemble((folder = scratchFolder('nest')), version));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  describe("with Swagger's CLI plugin", () => itWorksWithThePlugin(() => documentWithPlugin(folder)));

  describe.each(Object.entries(formats))('on %s, from a project of type %s', (platform, format) => {
    let server: Server;
    let started: { ports: Record<string, number>; warnings: string[] };
    const to =
      (app: string): Send =>
      (...args) =>
        send(started.ports[app]!, ...args);
    const ask = to('module');
    const bodyOf = async (...args: Parameters<Send>) => (await ask(...args)).body;
    const log = async () => (await bodyOf('GET /log')).join('\n');

    beforeAll(async () => {
      server = startServer([join(folder, format, 'main.js'), platform], /^\{"ports"/);
      started = JSON.parse(await server.ready);
    });
    afterAll(() => void server?.process.kill());

    describe('ValidatedModule', () => {
      itKeepsTheContract(ask, version === 10 && platform === 'express');

      it("answers with Nest's usual body and the validations, from the pipe and from a service", async () => {
        const expected = {
          statusCode: 400,
          error: 'Bad Request',
          message: ['quantity: Must be at least 1'],
          validations: TOO_FEW,
        };
        expect(await bodyOf('GET /custom-asked')).toEqual(expected);
        expect(await bodyOf('POST /service', { quantity: 0 })).toEqual({
          ...expected,
          message: ['0.quantity: Must be at least 1'],
          validations: { '0.quantity': 'Must be at least 1' },
        });
      });

      it('answers in JSON from a middleware, and on a route that sets another content type', async () => {
        expect((await bodyOf('GET /guarded')).validations).toEqual({ token: 'Has expired' });
        expect((await bodyOf('GET /csv')).statusCode).toBe(400);
      });

      it('coerces single parameters by their types, and trims none', async () => {
        expect(await bodyOf('GET /scalars/7?on=false&q=%20a&since=2020-02-03')).toEqual({
          id: 7,
          on: false,
          q: ' a',
          year: 2020,
        });
        expect(await bodyOf('GET /scalars/7')).toEqual({ id: 7 });
        expect(await bodyOf('GET /ruled/7?size=2')).toEqual({ id: 7, size: 2 });
      });

      it.each([
        ['GET /scalars/x', undefined, { id: 'Must be a number' }],
        ['GET /scalars/9007199254740993', undefined, { id: expect.stringContaining('9007199254740991') }],
        ['GET /scalars/7?q=a&q=b', undefined, { q: 'Must be a string' }],
        ['GET /ruled/0?size=2', undefined, { id: 'Must be at least 1' }],
        ['GET /ruled/x?size=2', undefined, { id: 'Must be an integer' }],
        ['GET /ruled/1', undefined, { size: 'This field is required' }],
        ['POST /property', { item: { quantity: 0 } }, { 'item.quantity': 'Must be at least 1' }],
      ])('names the single parameter that fails in %s', async (line, body, validations) => {
        expect((await bodyOf(line, body)).validations).toEqual(validations);
      });

      it("works beside Nest's own pipes, and leaves a raw body alone", async () => {
        expect(await bodyOf('GET /stock-pipes/7/e?tags=a,b')).toEqual({
          id: 7,
          entity: { id: 'e' },
          page: 1,
          tags: ['a', 'b'],
        });
        expect(await bodyOf('POST /raw', { a: 1 })).toEqual({ length: 7 });
      });

      it('leaves a parameter to the nearest ValidatedPipe', async () => {
        expect(await bodyOf('POST /doubled', { count: 2 })).toEqual({ count: 4 });
        expect(await bodyOf('POST /grouped', { name: 'a' })).toEqual({ class: 'Grouped', value: { name: 'a' } });
        expect((await bodyOf('POST /grouped', {})).validations).toEqual({ name: 'This field is required' });
        expect(await bodyOf('POST /lenient', { quantity: 1, other: 1 })).toEqual({ quantity: 1 });
        expect(await bodyOf('POST /lenient', { quantity: 0 })).toMatchObject({
          statusCode: 422,
          error: 'Unprocessable Entity',
        });
      });

      it("does not take a pipe that a handler's own work runs for one of the route's", async () => {
        expect((await bodyOf('POST /inner', { name: 'bo' })).validations).toEqual(TOO_FEW);
      });

      it('answers malformed JSON without quoting it', async () => {
        const { status, text } = await ask('POST /sign-up', `{"password":${PASSWORD}}`);
        expect([status, text.includes('hunter'), (await log()).includes('hunter')]).toEqual([400, false, false]);
      });

      it.each(['own-claim', 'by-class'])('lends its providers and messages to the pipe of /%s', async (path) => {
        expect((await bodyOf(`POST /${path}`, { name: 'ann' })).validations).toEqual({ name: 'Is taken' });
        expect((await bodyOf(`POST /${path}`, {}, { 'accept-language': 'es' })).validations).toEqual({
          name: 'Este campo es obligatorio',
        });
      });

      it('gives rules the request-scoped providers of their own request, and keeps the controller a singleton', async () => {
        const tenants = ['a', 'b', 'a', 'b'];
        const answers = await Promise.all(
          tenants.map((tenant) => bodyOf('POST /singleton', { from: 'a', to: 'a' }, { tenant })),
        );
        const refused = { from: 'Is not yours', to: 'Is not yours' };
        const passed = { checks: 2, built: 1 };
        expect(answers.map((body) => body.validations ?? body)).toEqual([passed, refused, passed, refused]);
      });

      it('gives rules the very provider that a request-scoped controller has', async () => {
        expect(await bodyOf('POST /scoped', { from: 'a', to: 'a' }, { tenant: 'a' })).toEqual({ checks: 2, from: 'a' });
      });

      it.each([
        ['singleton/unawaited', 'Tenant is a scoped provider; write await scope.get(Tenant)'],
        ['entity', 'TypeError: Entity has no declared fields'],
        ['buggy', "Cannot read properties of undefined (reading 'key')"],
      ])('answers 500 for the mistake in /%s, and logs it', async (path, message) => {
        expect((await ask(`POST /${path}`, { name: 'a' })).status).toBe(500);
        expect(await log()).toContain(message);
      });

      it('skips custom parameter decorators and refuses unknown classes, unless told otherwise', async () => {
        expect(await bodyOf('GET /custom')).toEqual({ quantity: 0 });
        expect((await to('lenient')('GET /custom')).body.validations).toEqual(TOO_FEW);
        expect((await to('lenient')('POST /entity', { any: 1 })).body).toEqual({ any: 1 });
      });

      it('warns at start-up of each parameter that it cannot check, of holes in classes, and of nothing else', () => {
        expect(started.warnings.map((warning) => warning.split(/;|, since/)[0])).toEqual([
          'PipesController.entity, parameter 1: Entity has no declared fields',
          'PipesController.bareArray, parameter 1: an array body is not checked',
          'PipesController.service, parameter 1: the body is not checked',
          expect.stringMatching(
            /have holes.*\n.*: Order \(anything\)\n.*: City \(note\), (?:Postal)?Address \(note\) /,
          ),
        ]);
      });

      it('serves contexts other than HTTP', async () => {
        const error = {
          status: 'error',
          statusCode: 400,
          error: 'Bad Request',
          message: ['name: Is taken'],
          validations: { name: 'Is taken' },
        };
        expect(await bodyOf('GET /other-contexts')).toEqual({
          passed: { name: 'bo' },
          refused: { name: 'Is taken' },
          isRethrown: true,
          rpc: error,
          ws: ['exception', error],
        });
      });
    });

    describe('ValidatedPipe without the module', () => {
      it('checks a body, a query, and an array that a second pipe names', async () => {
        expect((await to('pipe')('POST /sign-up', { password: PASSWORD })).body.validations).toEqual({
          email: 'This field is required',
        });
        expect((await to('pipe')('GET /search?page=2')).body).toEqual({ class: 'Search', value: { page: 2 } });
        expect((await to('pipe')('POST /items', [{ quantity: 0 }])).body.validations).toEqual({
          '0.quantity': 'Must be at least 1',
        });
      });

      it('converts once where a global pipe and a parameter pipe both run', async () => {
        expect((await to('pipe')('POST /doubled', { count: 2 })).body).toEqual({ count: 4 });
      });

      it('answers 400 for a ValidationException from a service, with no filter', async () => {
        const { status, body } = await to('pipe')('POST /service', { quantity: 0, password: PASSWORD });
        expect([status, body.message]).toEqual([400, expect.stringContaining('0.quantity: Must be at least 1')]);
        expect(await log()).toContain('0.quantity');
        expect(await log()).not.toContain('hunter2');
      });

      it('gets providers when Nest builds it, and throws BadRequestException with the cause', async () => {
        expect((await to('injected')('POST /claims', { name: 'bo' })).status).toBe(201);
        expect((await to('injected')('POST /claims', { name: 'ann' })).body).toEqual({ isValidation: true });
      });

      it('has a filter that works on its own', async () => {
        expect((await to('injected')('POST /thrown')).body).toMatchObject({ statusCode: 409, error: 'Conflict' });
      });

      it('says that a function of the request needs the module', async () => {
        expect((await to('noRequest')('POST /sign-up', {})).status).toBe(500);
        expect(await log()).toContain('give the function "messages" to ValidatedModule.forRoot()');
      });
    });

    describe('errors', () => itAnswersErrors(to));

    describe('@Returns', () => {
      itWritesNestResponses(to);

      const buyer = { email: 'ann@example.com', role: 'user' };

      it('writes only the declared fields, at every depth', async () => {
        const order = {
          ship_to: { city: 'Oslo', zip_code: 1 },
          items: [{ quantity: 1 }],
          total: 1,
          payment: { kind: 'cash' },
        };
        expect(await bodyOf('POST /orders', order)).toEqual({ paidAt: '1970-01-01T00:00:00.000Z', buyer, year: 1970 });
      });

      it('writes a list from an Observable, by alias', async () => {
        expect(await bodyOf('GET /receipts')).toEqual([{ paid_at: '1970-01-01T00:00:00.000Z', buyer, year: 1970 }]);
      });

      it('lets an absent result through', async () => {
        expect(await ask('GET /nothing')).toMatchObject({ status: 200, text: '' });
      });
    });

    describe('documentModels', () => itDocumentsTheModels(ask, version > 10));
    describe('a document', () => itWritesDocuments(to));
  });
});
