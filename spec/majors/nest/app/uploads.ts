import multipart from '@fastify/multipart';
import { Body, Controller, Post, UploadedFile, UseInterceptors, type INestApplication } from '@nestjs/common';
import * as express from '@nestjs/platform-express';
import * as fastify from '@nestjs/platform-fastify';
import { ApiConsumes, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { isFile, isRequired, type AnyFile } from 'classvalid';
import { documentModels, ValidatedModule, ValidatedPipe } from 'classvalid/nest';
import { isFastify, start } from './start.js';
import { Album, Caption } from './upload-models.js';

/** For Fastify, Nest has these since version 12. */
const { AnyFilesInterceptor, FileInterceptor } = (isFastify ? fastify : express) as Partial<typeof express>;

function albumsBehind(...interceptors: Parameters<typeof UseInterceptors>) {
  @Controller()
  @UseInterceptors(...interceptors)
  class Albums {
    @Post('albums') album(@Body() body: Album) {
      return body;
    }

    @Post('covers') cover(@Body('cover', new ValidatedPipe([isRequired(), isFile()])) cover: AnyFile) {
      return cover;
    }

    @Post('said') @ApiConsumes('application/json') said(@Body() body: Album) {
      return body;
    }
  }
  return Albums;
}

function besideController() {
  @Controller('beside')
  class Beside {
    @Post('album') @UseInterceptors(FileInterceptor!('cover')) album(@Body() body: Album, @UploadedFile() file: any) {
      return { body, name: file.originalname };
    }

    @Post('caption') @UseInterceptors(FileInterceptor!('cover')) caption(
      @Body() body: Caption,
      @UploadedFile() file: any,
    ) {
      return { body, name: file.originalname };
    }
  }
  return Beside;
}

function serveDocument(app: INestApplication) {
  documentModels();
  const document = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  app.getHttpAdapter().get('/document', (_: unknown, response: any) => response.send(document));
}

async function main() {
  const imports = [ValidatedModule.forRoot()];
  const ports: Record<string, number> = {};
  if (AnyFilesInterceptor) {
    const controllers = [albumsBehind(AnyFilesInterceptor()), besideController()];
    ports.interceptor = await start({ imports, controllers }, serveDocument);
    ports.pipe = await start({ controllers: [besideController()] }, (app) => app.useGlobalPipes(new ValidatedPipe()));
  }
  for (const attachFieldsToBody of isFastify ? [false, true, 'keyValues'] : []) {
    ports[String(attachFieldsToBody)] = await start({ imports, controllers: [albumsBehind()] }, async (app) => {
      await app
        .getHttpAdapter()
        .getInstance()
        .register(multipart, { attachFieldsToBody, limits: { fileSize: 100, fieldSize: 100 } });
      serveDocument(app);
    });
  }
  console.log(JSON.stringify({ ports, warnings: [] }));
}

void main();
