// Starts one application for each way to set classvalid up, and prints their ports and then each line that they log.
import { Catch, Module, type ArgumentsHost, type INestApplication, type ModuleMetadata } from '@nestjs/common';
import { BadRequestException, type MiddlewareConsumer, type PipeTransform } from '@nestjs/common';
import { APP_PIPE, BaseExceptionFilter, ExternalContextCreator, NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { ValidationException } from 'classvalid';
import { es } from 'classvalid/locales';
import { documentModels, ValidatedModule, ValidatedPipe, ValidationExceptionFilter } from 'classvalid/nest';
import { inspect } from 'node:util';
import { defineLate, DocumentedController } from './documented.controller.js';
import { Names } from './models.js';
import { otherContexts } from './other-contexts.js';
import { PipesController, Stock } from './pipes.controller.js';
import { ScopedController, SingletonController, Tenant } from './scoped.controller.js';
import { SharedController } from './shared.controller.js';

const logged: string[] = [];
const record = (...parts: unknown[]) =>
  void logged.push(parts.map((part) => (typeof part === 'string' ? part : inspect(part, { depth: 9 }))).join(' '));
const logger = { log() {}, warn: record, error: record };

async function start(metadata: ModuleMetadata, prepare?: (app: INestApplication) => unknown): Promise<number> {
  @Module({
    controllers: [SharedController, PipesController],
    ...metadata,
    providers: [Names, Stock, Tenant, ...(metadata.providers ?? [])],
  })
  class AppModule {
    configure(consumer: MiddlewareConsumer) {
      consumer.apply(() => Promise.reject(new ValidationException({ token: 'Has expired' }))).forRoutes('guarded');
    }
  }
  const adapter = process.argv[2] === 'fastify' ? new FastifyAdapter() : new ExpressAdapter();
  const app = await NestFactory.create(AppModule, adapter, { logger, rawBody: true, abortOnError: false });
  await prepare?.(app);
  await app.listen(0, '127.0.0.1');
  return Number(new URL(await app.getUrl()).port);
}

@Catch(BadRequestException)
class CauseFilter extends BaseExceptionFilter {
  override catch({ cause }: BadRequestException, host: ArgumentsHost) {
    super.catch(new BadRequestException({ isValidation: cause instanceof ValidationException }), host);
  }
}

async function main() {
  const serve = (app: INestApplication, path: string, content: () => unknown) =>
    app.getHttpAdapter().get(path, async (_: unknown, response: any) => response.send(await content()));
  const pipe: PipeTransform = new ValidatedPipe();

  const module = await start(
    {
      imports: [
        ValidatedModule.forRoot({ messages: ({ headers }) => (headers['accept-language'] === 'es' ? es : undefined) }),
      ],
      controllers: [SharedController, PipesController, SingletonController, ScopedController, DocumentedController],
    },
    (app) => {
      documentModels();
      documentModels();
      const options = { extraModels: [defineLate()] };
      SwaggerModule.setup(
        'docs',
        app,
        () => SwaggerModule.createDocument(app, new DocumentBuilder().build(), options),
        { swaggerUiEnabled: false },
      );
      serve(app, '/log', () => logged);
      serve(app, '/other-contexts', () => otherContexts(app.get(ExternalContextCreator)));
    },
  );
  const warnings = logged.splice(0);
  const ports = {
    module,
    pipe: await start({}, (app) => app.useGlobalPipes(pipe)),
    injected: await start({ providers: [{ provide: APP_PIPE, useClass: ValidatedPipe }] }, (app) =>
      app.useGlobalFilters(new ValidationExceptionFilter(), new CauseFilter(app.getHttpAdapter())),
    ),
    lenient: await start({
      imports: [ValidatedModule.forRoot({ unknownClasses: 'pass', validateCustomDecorators: true })],
    }),
    noRequest: await start({}, (app) => app.useGlobalPipes(new ValidatedPipe({ messages: () => es }))),
  };
  console.log(JSON.stringify({ ports, warnings }));
}

void main();
