import { Module, type INestApplication, type ModuleMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { inspect } from 'node:util';

export const logged: string[] = [];
const record = (...parts: unknown[]) =>
  void logged.push(parts.map((part) => (typeof part === 'string' ? part : inspect(part, { depth: 9 }))).join(' '));
const logger = { log() {}, warn: record, error: record };

export const serve = (app: INestApplication, path: string, content: () => unknown) =>
  app.getHttpAdapter().get(path, async (_: unknown, response: any) => response.send(await content()));

/** Starts the module on the platform that the command line names, and gives its port. */
export async function listen(module: new () => object, prepare?: (app: INestApplication) => unknown): Promise<number> {
  const adapter = process.argv[2] === 'fastify' ? new FastifyAdapter() : new ExpressAdapter();
  const app = await NestFactory.create(module, adapter, { logger, rawBody: true, abortOnError: false });
  await prepare?.(app);
  await app.listen(0, '127.0.0.1');
  return Number(new URL(await app.getUrl()).port);
}

export function moduleOf(metadata: ModuleMetadata): new () => object {
  @Module(metadata)
  class AppModule {}
  return AppModule;
}
