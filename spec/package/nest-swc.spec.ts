// swc compiles each file alone, so it emits an imported enum itself as a parameter's type, where tsc emits `String`.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@swc/core';
import { outputOf, PATIENCE_MS, runNode, scratchFolder } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

const FILES = {
  enums: `
    export enum Sort { New = 'new', Old = 'old' }
    export enum Level { Low, High }`,
  main: `
    import { Controller, Get, Module, Param, Query } from '@nestjs/common';
    import { NestFactory } from '@nestjs/core';
    import { FastifyAdapter } from '@nestjs/platform-fastify';
    import { ValidatedModule } from 'classvalid/nest';
    import { Level, Sort } from './enums.mjs';

    @Controller()
    class Routes {
      @Get(':level') list(@Param('level') level: Level, @Query('sort') sort: Sort) {
        return { level, sort };
      }
    }
    @Module({ imports: [ValidatedModule.forRoot({ audit: 'strict' })], controllers: [Routes] })
    class App {}

    const app = await NestFactory.create(App, new FastifyAdapter(), { logger: false });
    await app.init();
    const answers = await Promise.all(process.argv.slice(2).map((url) => app.inject(url)));
    console.log(JSON.stringify(answers.map((answer) => answer.json().validations ?? answer.json())));`,
};

it('checks a parameter whose type is an imported enum against its members', async () => {
  const folder = scratchFolder('nest-swc');
  for (const [name, source] of Object.entries(FILES)) {
    const parser = { syntax: 'typescript', decorators: true } as const;
    const transform = { legacyDecorator: true, decoratorMetadata: true };
    writeFileSync(
      join(folder, `${name}.mjs`),
      transformSync(source, { jsc: { target: 'es2022', parser, transform } }).code,
    );
  }
  const running = runNode([join(folder, 'main.mjs'), '/1?sort=old', '/0', '/7', '/1?sort=a&sort=b']);
  const answers = await outputOf(running).finally(() => rmSync(folder, { recursive: true }));
  expect(JSON.parse(answers)).toEqual([
    { level: 1, sort: 'old' },
    { level: 0 },
    { level: 'Must be one of: 0, 1' },
    { sort: 'Must be one of: new, old' },
  ]);
});
