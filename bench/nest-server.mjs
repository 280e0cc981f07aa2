// The Nest example on 127.0.0.1, with the pipe that the argument names.
import { createRequire } from 'node:module';

// The example is compiled to CommonJS, and must meet the same copy of each package.
const require = createRequire(import.meta.url);
const { ValidationPipe } = require('@nestjs/common');
const { NestFactory } = require('@nestjs/core');
const { ValidatedPipe } = require('classvalid/nest');
const { RoutesModule } = require('../examples/nest-app/dist/app.module.js');
const { QuoteLine, QuoteRequest } = require('../examples/nest-app/dist/quotes.controller.js');

function stockPipe() {
  const v = require('class-validator');
  const { Type } = require('class-transformer');
  Reflect.decorate([v.MinLength(3)], QuoteLine.prototype, 'sku');
  Reflect.decorate([v.IsInt(), v.Min(1)], QuoteLine.prototype, 'quantity');
  Reflect.decorate([v.IsPositive()], QuoteLine.prototype, 'price');
  Reflect.decorate([v.IsEmail()], QuoteRequest.prototype, 'email');
  Reflect.decorate([v.ArrayNotEmpty(), v.ValidateNested(), Type(() => QuoteLine)], QuoteRequest.prototype, 'lines');
  return new ValidationPipe({ transform: true, whitelist: true, forbidNonWhitelisted: true });
}

const PIPES = {
  'no pipe': () => [],
  ValidatedPipe: () => [new ValidatedPipe()],
  "Nest's ValidationPipe": () => [stockPipe()],
};

const app = await NestFactory.create(RoutesModule, { logger: false });
app.useGlobalPipes(...PIPES[process.argv[2]]());
await app.listen(0, '127.0.0.1');
process.send(app.getHttpServer().address().port);
