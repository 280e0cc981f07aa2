// One application for each way to answer an error.
import { Body, Catch, Controller, Get, HttpException, Param, ParseIntPipe, Post } from '@nestjs/common';
import { type ArgumentsHost, type Provider, type Type } from '@nestjs/common';
import { APP_FILTER, BaseExceptionFilter } from '@nestjs/core';
import { IsInt } from 'class-validator';
import { ValidationException } from 'classvalid';
import {
  ValidatedModule,
  ValidatedPipe,
  ValidationExceptionFilter,
  type ValidatedModuleOptions,
} from 'classvalid/nest';
import { items, type Item } from './models.js';
import { listen, moduleOf } from './serve.js';

class Old {
  @IsInt() count!: number;
}

class Bare {}

@Controller()
export class ErrorsController {
  @Post('items') items(@Body(new ValidatedPipe(items)) list: Item[]) {
    return list;
  }
  @Post('thrown') thrown() {
    throw new ValidationException({ email: 'Is taken' }, 409);
  }
  @Get('numbers/:id') number(@Param('id', ParseIntPipe) id: number) {
    return id;
  }
  @Post('bare') bare(@Body() bare: Bare) {
    return bare;
  }
  @Post('old') old(@Body() old: Old) {
    return old;
  }
}

/** A filter that says what it was given. */
function filterFor(name: string, ...types: Type[]): Type {
  @Catch(...types)
  class Telling {
    catch(exception: Error, host: ArgumentsHost) {
      const isHttp = exception instanceof HttpException;
      const status = isHttp ? exception.getStatus() : 500;
      const told = { name, got: exception.constructor.name, cause: (exception.cause as Error)?.name };
      host
        .switchToHttp()
        .getResponse()
        .status(status)
        .send({ ...told, body: isHttp ? exception.getResponse() : undefined });
    }
  }
  return Telling;
}

@Catch()
class LoggingFilter extends BaseExceptionFilter {}

const global = (useClass: Type): Provider => ({ provide: APP_FILTER, useClass });

const appWith = (providers: Provider[], options: ValidatedModuleOptions = {}, later: Provider[] = []) =>
  moduleOf({
    imports: [
      ValidatedModule.forRoot({ fallback, unknownClasses: 'fallback', ...options }),
      moduleOf({ providers: later }),
    ],
    controllers: [ErrorsController],
    providers,
  });

export const fallback = {
  transform() {
    throw new HttpException({ statusCode: 400, message: ['From the old pipe'] }, 400);
  },
};

export const startErrorApps = async () => ({
  problems: await listen(appWith([], { problemDetails: true })),
  filteredProblems: await listen(
    appWith([global(LoggingFilter), global(ValidationExceptionFilter)], { problemDetails: true }),
  ),
  catchAll: await listen(appWith([global(filterFor('all'))])),
  laterCatchAll: await listen(appWith([], {}, [global(filterFor('all'))])),
  catchHttp: await listen(appWith([global(filterFor('http', HttpException))])),
  catchOwn: await listen(appWith([global(filterFor('all')), global(filterFor('own', ValidationException))])),
  catchOther: await listen(appWith([global(filterFor('other', RangeError))])),
  usedGlobally: await listen(appWith([global(filterFor('all'))]), (app) =>
    app.useGlobalFilters(new (filterFor('used', ValidationException))()),
  ),
});
