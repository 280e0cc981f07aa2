import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { Exclude } from 'class-transformer';
import { Validated, custom, decorate, isString } from 'classvalid';
import { returns, validateRequest, validationErrorHandler } from 'classvalid/express';
import express from 'express';
import { send } from '../support/http';
import type { Send } from './http/contract';
import { account, Account, audience, Item, job, Names, RESULTS, TARGETS } from './http/models';
import { itWritesResponses, SHOWN } from './http/responses';

const logged: string[] = [];
for (const level of ['warn', 'error'] as const)
  jest.spyOn(console, level).mockImplementation((line) => logged.push(line));

class Login {
  @Validated(isString(), { alias: 'user_name' }) name?: string;
  @Validated(isString()) @Exclude() password?: string;
}

const app = express();
for (const [path, target] of Object.entries(TARGETS)) {
  const handler = (_, response) => response.json(RESULTS[path]);
  app.get(`/${path}`, returns(target, { audience }), handler);
  app.get(`/checked/${path}`, returns(target, { checkResponses: true }), handler);
}
app.get('/jobs/:status', returns(Account, { status: 200 }), returns(Item, { status: 202 }), (request, response) => {
  response.status(Number(request.params.status)).json(job);
});
app.get('/send', returns(Account), (_, response) => void response.send(account));
app.get('/jsonp', returns(Account), (_, response) => void response.jsonp(account));
app.get('/later', returns([Account]), (_, response) => void setImmediate(() => response.json(RESULTS.page)));
app.get('/missing', returns(Account), (_, response) => void response.status(404).json({ reason: 'Gone' }));
app.get('/refused', returns(Account, { status: 400 }), validateRequest({ query: Item }));
app.get('/login', returns(Login, { byAlias: true }), (_, response) => void response.json({ name: 'a', password: 'P' }));
const Own = decorate(class Own {}, { user: [custom((user, _, { meta }) => user === meta.user)] });
const meta = ({ headers }) => ({ user: headers.user });
app.get('/own', returns(Own, { checkResponses: true, meta }), (_, response) => void response.json({ user: 'ann' }));
app.use(validationErrorHandler());

const server = app.listen(0, '127.0.0.1');
const ask: Send = (...args) => send((server.address() as AddressInfo).port, ...args);
beforeAll(() => server.listening || once(server, 'listening'));
afterAll(() => void server.close());

itWritesResponses(ask, () => logged);

it.each(['send', 'jsonp'])('writes what res.%s is given', async (method) => {
  expect((await ask(`GET /${method}`)).body).toEqual(SHOWN);
});

it('answers 500 for a mistake inside a callback', async () => {
  expect((await ask('GET /later')).status).toBe(500);
});

it("gives a custom rule the request's meta", async () => {
  const answers = await Promise.all(['ann', 'bo'].map((user) => ask('GET /own', undefined, { user })));
  expect(answers.map(({ status }) => status)).toEqual([200, 500]);
});

it('leaves the body of an error alone', async () => {
  expect((await ask('GET /missing')).body).toEqual({ reason: 'Gone' });
  expect((await ask('GET /refused')).body.validations).toEqual({ quantity: 'This field is required' });
});

it('writes aliases when asked, and nothing that @Exclude hides', async () => {
  expect((await ask('GET /login')).body).toEqual({ user_name: 'a' });
});

it('names a field that has groups, once', () => {
  const Staff = decorate(class Staff {}, { pay: [isString(), { groups: ['admin'] }] });
  returns(Staff);
  returns([Staff]);
  expect(logged.filter((line) => line.includes('Staff'))).toEqual([expect.stringMatching(/Staff\.pay .* visibleTo/)]);
});

it.each([
  [() => returns(undefined as any), 'returns(): give it a Class, [Class], a rule or a list of rules'],
  [() => returns(Names), 'Names has no declared fields'],
  [() => returns(Account, { audience: 'admin' as any }), '"audience" must be a list of names, or a function'],
  [() => returns(Account, { status: 99 }), '"status" must be an HTTP status'],
])('finds mistake %# when the route is set up', (setUp, message) => {
  expect(setUp).toThrow(message);
});
