import multipart from '@fastify/multipart';
import { UnprocessableEntityException, type INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { documentModels, ValidatedModule, ValidatedPipe } from 'classvalid/nest';
import { HttpController } from './http.controller.js';
import { isFastify, start, takeWarnings } from './start.js';

const controllers = [HttpController];

async function prepare(app: INestApplication) {
  if (isFastify) await app.getHttpAdapter().getInstance().register(multipart, { attachFieldsToBody: 'keyValues' });
  documentModels();
  const document = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  app.getHttpAdapter().get('/document', (_: unknown, response: any) => response.send(document));
}

async function main() {
  const module = await start({ imports: [ValidatedModule.forRoot()], controllers }, prepare);
  const warnings = takeWarnings();
  const exceptionFactory = (errors: object[]) => new UnprocessableEntityException({ errors });
  const ports = {
    module,
    factory: await start({ imports: [ValidatedModule.forRoot({ exceptionFactory })], controllers }),
    pipe: await start({ controllers }, (app) => app.useGlobalPipes(new ValidatedPipe({ exceptionFactory }))),
  };
  console.log(JSON.stringify({ ports, warnings }));
}

void main();
