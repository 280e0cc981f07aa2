// Nest 12 does not load in jest, so this runs a real Nest 11 in the test's own process.
import 'reflect-metadata';
import { Body, Controller, Get, Module, Post, Query, type INestApplication } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Exclude, Expose } from 'class-transformer';
import { Computed, Validated, each, isRequired, isString, nested } from 'classvalid';
import { documentModels, Returns, ValidatedModule } from 'classvalid/nest';
import { send } from '../../support/http';

jest.mock('@nestjs/common', () => jest.requireActual('../../majors/nest-11/node_modules/@nestjs/common'));
jest.mock('@nestjs/core', () => jest.requireActual('../../majors/nest-11/node_modules/@nestjs/core'));
jest.mock('@nestjs/core/router/request/request-constants.js', () =>
  jest.requireActual('../../majors/nest-11/node_modules/@nestjs/core/router/request/request-constants.js'),
);
jest.mock('@nestjs/swagger', () => jest.requireActual('../../majors/nest-11/node_modules/@nestjs/swagger'));

class Invite {
  @Validated(isRequired(), isString()) @Expose({ name: 'e_mail' }) email!: string;
  @Validated(isString()) @Expose({ name: 'shown_as', toPlainOnly: true }) note?: string;
}

@Exclude()
class Token {
  @Validated(isString()) @Expose() label?: string;
  @Validated(isString()) secret?: string;
}

class User {
  @Validated(isString()) name?: string;
  @Validated(isString()) @Exclude({ toPlainOnly: true }) password?: string;
  @Validated(isString()) @Exclude({ toClassOnly: true }) id?: string;
  @Validated(isString(), { exclude: true }) @Exclude() hash?: string;
  @Validated(each(nested(() => Token))) tokens?: Token[];
  @Computed() @Exclude() get hint(): string {
    return 'hint';
  }
}

const ann = { name: 'Ann', password: 'P', id: '1', hash: 'H', hint: 'hint', tokens: [{ label: 'ci', secret: 'S' }] };

@Controller()
class Users {
  @Get('hidden') @Returns([User], { transformer: true }) hidden() {
    return [ann];
  }
  @Get('shown') @Returns(User) shown() {
    return ann;
  }
  @Get('meant') @Returns(User, { transformer: false }) meant() {
    return ann;
  }
  @Post('invites') invite(@Body() body: Invite, @Query() query: Invite) {
    return [body, query];
  }
}

@Module({ imports: [ValidatedModule.forRoot()], controllers: [Users] })
class App {}

const warnings: string[] = [];
let app: INestApplication;
let port: number;
let document: any;

beforeAll(async () => {
  app = await NestFactory.create(App, { logger: { log() {}, error() {}, warn: (text) => warnings.push(text) } });
  documentModels();
  document = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  port = (await app.listen(0, '127.0.0.1')).address().port;
}, 120_000);
afterAll(() => app.close());

const propertiesOf = ({ $ref }: any) => document.components.schemas[$ref.split('/').at(-1)].properties;

describe('@Returns beside @Exclude', () => {
  it('leaves out what is hidden from output, at every depth, with { transformer: true }', async () => {
    expect((await send(port, 'GET /hidden')).body).toEqual([{ name: 'Ann', id: '1', tokens: [{ label: 'ci' }] }]);
  });

  it('writes it without the option', async () => {
    expect((await send(port, 'GET /shown')).body).toMatchObject({ password: 'P', tokens: [{ secret: 'S' }] });
  });

  it('names such fields at start-up, unless the handler has chosen', () => {
    expect(warnings).toEqual([
      'Users.shown: @Returns writes User.password, User.hint, Token.secret in spite of @Exclude; give it { transformer: true }',
    ]);
  });

  it('shows Swagger only what is sent', () => {
    const user = propertiesOf(document.paths['/hidden'].get.responses[200].content['application/json'].schema.items);
    expect(Object.keys(user)).toEqual(['name', 'id', 'tokens']);
    expect(Object.keys(propertiesOf(user.tokens.items))).toEqual(['label']);
  });
});

it('Swagger shows the keys that the pipe reads under @Expose({ name })', async () => {
  const { requestBody, parameters } = document.paths['/invites'].post;
  expect(Object.keys(propertiesOf(requestBody.content['application/json'].schema))).toEqual(['e_mail', 'note']);
  expect(parameters.map(({ name }: any) => name)).toEqual(['e_mail', 'note']);
  const { body } = await send(port, 'POST /invites?e_mail=b', { e_mail: 'a' });
  expect(body).toEqual([{ email: 'a' }, { email: 'b' }]);
});
