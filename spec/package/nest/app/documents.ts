/* eslint-disable @typescript-eslint/no-unused-vars -- these handlers are only described */
// Applications that share a controller, each with a document of its own.
import { Body, Controller, Get, Param, ParseUUIDPipe, Post, Query, Sse, type INestApplication } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ApiResponse, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import {
  Validated,
  each,
  greaterThan,
  isEnum,
  isRequired,
  isString,
  matchesRegex,
  nested,
  type Class,
} from 'classvalid';
import { documentModels, Returns, ValidatedModule, ValidatedPipe, type ValidatedModuleOptions } from 'classvalid/nest';
import { accountsByName, Card, Item, payment, Tree } from './models.js';
import { listen, moduleOf, serve } from './serve.js';

function PageOf(item: Class) {
  class Page {
    @Validated(isRequired(), each(nested(() => item))) items!: object[];
  }
  return Page;
}

const role = isEnum({ Admin: 'admin', User: 'user' }, { name: 'Role' });

class Priced {
  @Validated(greaterThan(0)) price?: number;
  @Validated(isRequired(), role) role!: string;
  @Validated(isRequired(), each(role)) roles!: string[];
  @Validated(nested(() => Item)) item?: Item;
  @Validated(matchesRegex(/^a/), matchesRegex(/z$/)) code?: string;
  @Validated(isString()) nullable?: string;
}

@Controller()
class Routes {
  @Get('items') @Returns(PageOf(Item)) items() {}
  @Get('trees') @Returns(PageOf(Tree)) @ApiResponse({ status: 409, type: PageOf(Card) }) trees() {}
  @Get('items-again') @Returns(PageOf(Item)) itemsAgain() {}
  @Post('priced') priced(@Body() _: Priced, @Query('role', new ValidatedPipe([role])) __?: string) {}
  @Get('jobs') @Returns(payment, { status: 202 }) @Returns(accountsByName, { status: 203 }) jobs() {}
  @Sse('events') @Returns(Item) events() {}
  @Get('lines') @Returns([Item]) async *lines() {}
  @Get('names/:name') name(@Param('name') _: string) {}
  @Post('ids/:id') id(@Param('id', ParseUUIDPipe) _: string, @Body() __: Item) {}
  @Post('described') @ApiResponse({ status: 400, description: 'Bad item' }) described(@Body() _: Item) {}
  @Post('written') @ApiResponse({ status: 400, type: Tree }) written(@Body() _: Item) {}
}

const appWith = (options: ValidatedModuleOptions) =>
  moduleOf({ imports: [ValidatedModule.forRoot(options)], controllers: [Routes] });

const documentOf = (app: INestApplication, openapi = '3.0.0') =>
  SwaggerModule.createDocument(app, { ...new DocumentBuilder().build(), openapi });

export async function startDocumentApps() {
  const create = (options: ValidatedModuleOptions, preview = false) =>
    NestFactory.create(appWith(options), { logger: false, preview });
  const problems = await create({ problemDetails: true });
  const factory = await create({ exceptionFactory: () => new Error(), statusCode: 422 });
  const plain = await create({});
  const documents: Record<string, object> = {
    '3.1': documentOf(plain, '3.1.0'),
    problems: documentOf(problems),
    factory: documentOf(factory),
    '3.0': documentOf(plain),
    preview: documentOf(await create({ problemDetails: true }, true)),
  };
  documentModels({ errors: false });
  documents.quiet = documentOf(plain);
  documentModels();
  return { documents: await listen(appWith({}), (app) => serve(app, '/', () => documents)) };
}
