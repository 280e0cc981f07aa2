import { transformSync } from 'esbuild';
import { outputOf, PATIENCE_MS, runNode } from '../support/child-process';

/** Posts to a class of each kind, under each way to run both libraries that the migration guide gives. */
const SERVER = `
import { Body, Controller, Inject, Injectable, Module, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { IsEmail, Validate, ValidatorConstraint } from 'class-validator';
import { Validated, isEmail, isString, nested } from 'classvalid';
import { fromDecorator, keptDecorators } from 'classvalid/class-validator';
import { Validated as Classic } from 'classvalid/classic';
import { ValidatedModule, ValidatedPipe } from 'classvalid/nest';
import { ClassicPipe } from 'classvalid/nest-classic';

@Injectable() @ValidatorConstraint()
class IsFree {
  constructor(@Inject('taken') private taken) {}
  async validate(email) { return email !== this.taken; }
}

class Old { @IsEmail() email; }
class Moved { @Validated(isEmail(), fromDecorator(Validate(IsFree))) email; }
class Verbatim { @Classic(isString()) email; }
class Kept { @Validated(keptDecorators()) @IsEmail() email; }
class Mixed { @Validated() name; @IsEmail() email; }
class Outer { @Validated(nested(() => Mixed)) inner; }

@Controller()
class Echo {}
for (const model of [Old, Moved, Verbatim, Kept, Outer]) {
  Echo.prototype[model.name] = (body) => body;
  Reflect.defineMetadata('design:paramtypes', [model], Echo.prototype, model.name);
  Body()(Echo.prototype, model.name, 0);
  Post(model.name)(Echo.prototype, model.name, Object.getOwnPropertyDescriptor(Echo.prototype, model.name));
}

async function answers(imports, pipes, requests) {
  @Module({ imports, controllers: [Echo], providers: [IsFree, { provide: 'taken', useValue: 'root@b.co' }] })
  class App {}
  const warnings = [];
  const logger = { log() {}, error() {}, warn: (text) => warnings.push(text) };
  const app = await NestFactory.create(App, { logger });
  await app.useGlobalPipes(...pipes).listen(0, '127.0.0.1');
  const results = [];
  for (const [path, body] of requests) {
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
    const response = await fetch(await app.getUrl() + path, request);
    results.push(response.ok ? await response.json() : response.status);
  }
  await app.close();
  return { results, warnings };
}

const options = { whitelist: true, errorHttpStatusCode: 422 };
const requests = [['/Old', { email: 'a@b.co', extra: 1 }], ['/Old', {}], ['/Moved', { email: ' a@b.co ' }], ['/Verbatim', { email: 1 }]];
const withModule = (fallback, more) => answers([ValidatedModule.forRoot({ fallback })], [], [...requests, ...more]);

console.log(JSON.stringify({
  module: await withModule(new ValidationPipe(options), [['/Moved', { email: 'root@b.co' }], ['/Kept', {}]]),
  pipe: await answers([], [new ValidatedPipe({ fallback: new ValidationPipe(options) })], [...requests, ['/Outer', {}]]),
  classic: await withModule(new ClassicPipe(options), []),
  none: await withModule(undefined, []),
  stock: await answers([], [new ValidationPipe(options)], [['/Moved', { email: 'a@b.co' }]]),
}));
`;

const MIXED =
  "Mixed has the decorators of both libraries, and class-validator's on email do not run; " +
  'move them into @Validated(), or add the rule keptDecorators()';

let answers: Record<string, { results: unknown[]; warnings: string[] }>;

beforeAll(async () => {
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
  const { code } = transformSync(SERVER, { loader: 'ts', target: 'es2022', tsconfigRaw });
  answers = JSON.parse(await outputOf(runNode(['--input-type=module', '--eval', code])));
}, PATIENCE_MS);

const ACCEPTED = { email: 'a@b.co' };

it("gives the module's fallback the classes that have not moved, and injects a bridged constraint", () => {
  expect(answers.module!.results).toEqual([ACCEPTED, 422, ACCEPTED, 400, 400, 400]);
});

it('does the same in a pipe', () => {
  expect(answers.pipe!.results).toEqual([ACCEPTED, 422, ACCEPTED, 400, {}]);
});

it('gives a ClassicPipe the classic classes too', () => {
  expect(answers.classic!.results).toEqual([ACCEPTED, 422, ACCEPTED, 422]);
});

it('names a nested class that has the decorators of both, at start-up or on first use', () => {
  expect(answers.module!.warnings).toContainEqual(
    expect.stringMatching(/decorators that do not run .*: Mixed \(email\)$/m),
  );
  expect(answers.module!.warnings.join()).not.toMatch(/Old |Kept /);
  expect(answers.pipe!.warnings).toEqual([MIXED]);
});

it('refuses to run a class that has not moved where there is no fallback, and says so', () => {
  expect(answers.none!.results[0]).toBe(500);
  expect(answers.none!.warnings[0]).toContain("Old has no declared fields, only class-validator's; set fallback");
});

it("is right that the stock pipe's whitelist empties a moved class", () => {
  expect(answers.stock!.results).toEqual([{}]);
});
