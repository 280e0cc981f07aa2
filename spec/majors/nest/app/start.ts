import { Module, type INestApplication, type ModuleMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Names } from './models.js';

export const isFastify = process.argv[2] === 'fastify';

/** What Nest has logged as a warning or an error. */
export const logged: string[] = [];
const record = (message: unknown) => void logged.push(String(message));
export const logger = { log() {}, warn: record, error: record };

export function moduleOf(metadata: ModuleMetadata) {
  @Module({ ...metadata, providers: [Names, ...(metadata.providers ?? [])] })
  class AppModule {}
  return AppModule;
}

/** Starts an application, and gives its port. `GET /log` answers with what was logged. */
export async function start(metadata: ModuleMetadata, prepare?: (app: INestApplication) => unknown): Promise<number> {
  const adapter = isFastify ? new FastifyAdapter() : new ExpressAdapter();
  const app = await NestFactory.create(moduleOf(metadata), adapter, { logger, abortOnError: false });
  app.getHttpAdapter().get('/log', (_: unknown, response: any) => response.send(logged));
  await prepare?.(app);
  await app.listen(0, '127.0.0.1');
  return Number(new URL(await app.getUrl()).port);
}

/** The warnings since the last call, each up to its advice. */
export const takeWarnings = () => logged.splice(0).map((warning) => warning.split(/;|, since/)[0]);
