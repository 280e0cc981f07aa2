// Starts one application for each way to set classvalid up, and prints their ports and then each line that they log.
import { Catch, Module, type ArgumentsHost, type INestApplication, type ModuleMetadata } from '@nestjs/common';
import { BadRequestException, type MiddlewareConsumer, type PipeTransform } from '@nestjs/common';
import { APP_PIPE, BaseExceptionFilter, ExternalContextCreator } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { ValidationException } from 'classvalid';
import { es } from 'classvalid/locales';
import { documentModels, ValidatedModule, ValidatedPipe, ValidationExceptionFilter } from 'classvalid/nest';
import { defineLate, DocumentedController } from './documented.controller.js';
import { startDocumentApps } from './documents.js';
import { startErrorApps } from './errors.js';
import { Names } from './models.js';
import { otherContexts } from './other-contexts.js';
import { PipesController, Stock } from './pipes.controller.js';
import { startResponseApps } from './responses.js';
import { ScopedController, SingletonController, Tenant } from './scoped.controller.js';
import { listen, logged, serve } from './serve.js';
import { SharedController } from './shared.controller.js';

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
  return listen(AppModule, prepare);
}

@Catch(BadRequestException)
class CauseFilter extends BaseExceptionFilter {
  override catch({ cause }: BadRequestException, host: ArgumentsHost) {
    super.catch(new BadRequestException({ isValidation: cause instanceof ValidationException }), host);
  }
}

async function main() {
  const pipe: PipeTransform = new ValidatedPipe();

  const module = await start(
    {
      imports: [
        ValidatedModule.forRoot({
          translate: ({ label, key }, { headers }) => headers['x-mark'] && `${label} ${key}${headers['x-mark']}`,
          messages: ({ headers }) => (headers['accept-language'] === 'es' ? es : undefined),
        }),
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
    ...(await startErrorApps()),
    ...(await startResponseApps()),
    ...(await startDocumentApps()),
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
