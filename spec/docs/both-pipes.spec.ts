import { transformSync } from 'esbuild';
import { outputOf, PATIENCE_MS, runNode } from '../support/child-process';
import { readPage, samplesIn } from './markdown';

const recipe = samplesIn(readPage('docs/migrating-from-class-validator.md')).find(({ code }) =>
  code.includes('useBothPipes'),
)!;

/** Posts to a class of each library, under the page's pipes and under the stock pipe with each option. */
const SERVER = `
import { Body, Controller, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { IsEmail } from 'class-validator';
import { Validated, isEmail } from 'classvalid';

class Old { @IsEmail() email: string; }
class Moved { @Validated(isEmail()) email?: string; }

@Controller()
class Echo {
  @Post('old') old(@Body() body) { return body; }
  @Post('moved') moved(@Body() body) { return body; }
}
Reflect.defineMetadata('design:paramtypes', [Old], Echo.prototype, 'old');
Reflect.defineMetadata('design:paramtypes', [Moved], Echo.prototype, 'moved');

@Module({ controllers: [Echo] })
class App {}

async function answers(usePipes, requests) {
  const app = await NestFactory.create(App, { logger: false });
  usePipes(app);
  await app.listen(0, '127.0.0.1');
  const results = [];
  for (const [path, body] of requests) {
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
    const response = await fetch(await app.getUrl() + path, request);
    const answer = await response.json();
    results.push(response.ok ? answer : response.status);
  }
  await app.close();
  return results;
}

const withStock = (options, email = 'a@b.co') => answers(
  (app) => app.useGlobalPipes(new ValidationPipe(options), new ValidatedPipe({ unknownClasses: 'pass' })),
  [['/moved', { email }]],
);

console.log(JSON.stringify({
  recipe: await answers(useBothPipes, [
    ['/old', { email: 'a@b.co', extra: 1 }],
    ['/old', {}],
    ['/moved', { email: ' a@b.co ' }],
    ['/moved', { email: 'a' }],
  ]),
  whitelist: await withStock({ whitelist: true }),
  forbidNonWhitelisted: await withStock({ whitelist: true, forbidNonWhitelisted: true }),
  forbidUnknownValues: await withStock({ forbidUnknownValues: true }),
  transform: await withStock({ transform: true }, ' a@b.co '),
}));
`;

it(
  'runs both libraries in one Nest application, as the migration guide says',
  async () => {
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
    const { code } = transformSync(recipe.code + SERVER, { loader: 'ts', target: 'es2022', tsconfigRaw });
    expect(JSON.parse(await outputOf(runNode(['--input-type=module', '--eval', code])))).toEqual({
      recipe: [{ email: 'a@b.co' }, 400, { email: 'a@b.co' }, 400],
      whitelist: [{}],
      forbidNonWhitelisted: [400],
      forbidUnknownValues: [400],
      transform: [400],
    });
  },
  PATIENCE_MS,
);
