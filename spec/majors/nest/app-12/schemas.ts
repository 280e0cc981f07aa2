import { Body, Controller, Get, Param, Post, Query, StandardSchemaValidationPipe, UsePipes } from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { Validated, each, isInteger, minValue, nested, schemaOf, transform } from 'classvalid';
import { ValidatedModule } from 'classvalid/nest';
import * as v from 'valibot';
import { z } from 'zod';
import { start, takeWarnings } from './start.js';

// Each schema doubles a count, so that a second run shows.
const double = (count: number) => count * 2;
const foreign = z.object({ count: z.number().min(1, 'Too few').transform(double) });

class Doubled {
  @Validated(isInteger(), minValue(1, 'Too few'), transform(double)) count!: number;
}

@Controller()
class Schemas {
  @Post('foreign') foreign(@Body({ schema: foreign }) body: z.infer<typeof foreign>) {
    return body;
  }
  @Post('own') own(@Body({ schema: schemaOf(Doubled) }) body: Doubled) {
    return body;
  }
  @Post('erased') erased(@Body({ schema: schemaOf(Doubled) }) body: unknown) {
    return body;
  }
  @Post('list') list(@Body({ schema: schemaOf(each(nested(() => Doubled))) }) body: Doubled[]) {
    return body;
  }
  @Get('query') query(@Query({ schema: schemaOf(Doubled) }) query: Doubled) {
    return query;
  }
  @Get('numbers/:n') number(@Param('n', { schema: z.number().min(1, 'Too few').transform(double) }) n: number) {
    return { n };
  }
  @Get('own-numbers/:n') ownNumber(@Param('n', { schema: schemaOf([isInteger(), transform(double)]) }) n: number) {
    return { n };
  }
  @Get('texts/:n') text(@Param('n', { schema: z.string().transform((text) => text.length) }) n: number) {
    return { n };
  }
  @Get('valibot/:n') valibot(
    @Param('n', {
      schema: v.pipe(
        v.string(),
        v.transform((text) => text.length),
      ),
    })
    n: number,
  ) {
    return { n };
  }
}

@Controller()
@UsePipes(StandardSchemaValidationPipe)
class PipedSchemas extends Schemas {}

async function main() {
  const metadata = { imports: [ValidatedModule.forRoot()], controllers: [Schemas] };
  const ports = {
    alone: await start(metadata),
    global: await start(metadata, (app) => app.useGlobalPipes(new StandardSchemaValidationPipe())),
    provided: await start({ ...metadata, providers: [{ provide: APP_PIPE, useClass: StandardSchemaValidationPipe }] }),
    controller: await start({ ...metadata, controllers: [PipedSchemas] }),
  };
  console.log(JSON.stringify({ ports, warnings: takeWarnings() }));
}

void main();
