import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import * as v from 'classvalid';
import { validateRequest, validationErrorHandler } from 'classvalid/express';
import { de } from 'classvalid/locales';
import express from 'express';
import i18next from 'i18next';
import { send } from '../support/http';

const { Validated, messageKey, minLength } = v;

class Signup {
  @Validated(minLength(3), { label: 'Name' }) name?: string;
  @Validated(minLength(3, 'signup.short')) plain?: string;
  @Validated(minLength(3, messageKey('signup.short', 'Needs {min}'))) marked?: string;
  @Validated(v.custom((value, _, scope) => !value || scope.fail(messageKey('signup.taken'), { by: 'Ann' })))
  email?: string;
}

class Trip {
  @Validated(v.isBoolean(), { label: 'End' }) end?: boolean;

  @v.ModelValidator() check() {
    return this.end ? { end: messageKey('trip.end', '{label} is early') } : messageKey('trip.whole');
  }
}

const BAD = { name: 'a', plain: 'a', marked: 'a', email: 'a' };
const said = (target: any, data: unknown, options?: v.CallOptions) =>
  v.safeParse(target, data, options).error?.validations;

it('gives the fallback of a key that nothing knows, or else the key', () => {
  expect(said(Signup, BAD, { messages: de })).toEqual({
    name: 'Muss mindestens 3 Zeichen lang sein',
    plain: 'signup.short',
    marked: 'Needs 3',
    email: 'signup.taken',
  });
  expect(said(Trip, { end: true })).toEqual({ end: 'End is early' });
});

it('looks a key up in the catalogue, and never a plain string', () => {
  const messages = { 'signup.short': 'Kurz: {min}', 'signup.taken': 'Von {by}', 'trip.whole': 'Ganz' };
  expect(said(Signup, BAD, { messages })).toMatchObject({ plain: 'signup.short', marked: 'Kurz: 3', email: 'Von Ann' });
  expect(v.safeParse(Trip, {}, { messages }).issues).toEqual([
    { path: [], code: 'model_validator', message: 'Ganz', params: {} },
  ]);
});

it('asks `translate` first, about all but plain strings, and keeps the message that it declines', () => {
  const translate = jest.fn(({ key }: v.IssueToTranslate) => (key === 'signup.short' ? 'As is: {min}' : undefined));
  expect(said(Signup, BAD, { translate, messages: { ...de, 'signup.short': 'unused' } })).toMatchObject({
    name: 'Muss mindestens 3 Zeichen lang sein',
    marked: 'As is: {min}',
  });
  expect(translate.mock.calls.map(([{ key }]) => key)).toEqual(['min_length', 'signup.short', 'signup.taken']);
  expect(translate.mock.calls[0]![0]).toEqual({
    code: 'min_length',
    key: 'min_length',
    params: { min: 3 },
    path: ['name'],
    field: 'name',
    label: 'Name',
    message: 'Muss mindestens 3 Zeichen lang sein',
  });
});

it('refuses a translation that is no text, and a key that is none', () => {
  expect(() => said(Signup, BAD, { translate: (async () => 'a') as any })).toThrow('must return a string or undefined');
  expect(() => messageKey('')).toThrow('messageKey() takes a key');
});

it('plugs i18next into an adapter, which passes the request', async () => {
  const translation = {
    Name: 'Imię',
    min_length_few: '{{label}}: co najmniej {{count}} znaki',
    min_length_many: '{{label}}: co najmniej {{count}} znaków',
    invalid_json: 'Zły JSON',
    signup: { taken: 'Zajęte przez: {{by}}' },
  };
  const i18n = i18next.createInstance();
  await i18n.init({ resources: { pl: { translation } } });
  const translate = ({ key, label, params, message }: v.IssueToTranslate, { query }: express.Request): string => {
    const t = i18n.getFixedT(String(query.lang));
    return t(key, { ...params, count: Number(params.min), label: t(label), defaultValue: message });
  };
  const app = express()
    .use(express.json())
    .post('/', validateRequest({ body: Signup }, { translate }), (_, response) => void response.end())
    .use(validationErrorHandler({ translate }));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const ask = async (language: string, body: unknown) =>
    (await send((server.address() as AddressInfo).port, `POST /?lang=${language}`, body)).body.validations;
  const answers = await Promise.all([ask('pl', BAD), ask('en', { name: 'a' }), ask('pl', '{')]).finally(() =>
    server.close(),
  );

  expect(answers).toEqual([
    { name: 'Imię: co najmniej 3 znaki', plain: 'signup.short', marked: 'Needs 3', email: 'Zajęte przez: Ann' },
    { name: 'Must be at least 3 characters long' },
    { _root: 'Zły JSON' },
  ]);
});
