// A Nest application with Swagger UI: `npm run example:nest`. PORT chooses the port.
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { documentModels } from 'classvalid/nest';
import { AppModule } from './app.module';

async function main(): Promise<void> {
  const app = await NestFactory.create(AppModule, { logger: ['warn', 'error'] });
  documentModels();
  SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, new DocumentBuilder().setTitle('Shop').build()));
  await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
  console.log(`Swagger UI is at ${await app.getUrl()}/docs`);
}

void main();
