/** The application's set-up. It prints what each of its pipes and calls makes of each input. */
export const mainWith = (moreOptions: string): string => `
import 'reflect-metadata';
import { readFileSync, writeFileSync } from 'node:fs';
import { HttpException, ParseArrayPipe, ValidationPipe, type ValidationPipeOptions } from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import { validateOrReject, validateSync as check, ValidationError } from 'class-validator';
import * as validator from 'class-validator';
import * as dtos from './dtos.js';

const messagesOf = (errors: ValidationError[]): string[] =>
  errors.flatMap((error) => [...Object.values(error.constraints ?? {}), ...messagesOf(error.children ?? [])]);

const OPTIONS: (ValidationPipeOptions | undefined)[] = [
  undefined,
  { whitelist: true },
  { transform: true, forbidUnknownValues: true },
  { transform: true, whitelist: true, forbidNonWhitelisted: true, errorHttpStatusCode: 422 },
  { transform: true, whitelist: true, transformOptions: { enableImplicitConversion: true } },
  { exceptionFactory: (errors) => new HttpException({ message: messagesOf(errors) }, 409) },
  { groups: ['admin'], whitelist: true },
  ${moreOptions}
];

const thrown = (errors: ValidationError[]) => new HttpException({ message: messagesOf(errors) }, 418);

function passed(instance: object, errors: ValidationError[]) {
  if (errors.length > 0) throw thrown(errors);
  return instance;
}

const asObject = (model: any, input: any): object => plainToInstance(model, Array.isArray(input) ? {} : Object(input));

const ways: ((model: any, input: any) => unknown)[] = [
  ...OPTIONS.map((options) => new ValidationPipe(options)).map(
    (pipe) => (metatype: any, input: any) => pipe.transform(input, { type: 'body', metatype }),
  ),
  (items, input) => new ParseArrayPipe({ items, whitelist: true }).transform([input], { type: 'body' }),
  (model, input) => passed(input, check(asObject(model, typeof input === 'object' ? input : {}))),
  async (model, input) => {
    const instance = asObject(model, typeof input === 'object' ? input : {});
    return passed(instance, await validator.validate(instance, { whitelist: true }));
  },
  (model, input) =>
    validateOrReject(Object.assign(new model(), input)).catch((errors) => {
      throw errors[0] instanceof ValidationError ? thrown(errors) : errors;
    }),
];

/** Tells apart all that a handler could: classes, missing keys, undefined and the order of keys. */
function shown(value: any): unknown {
  if (typeof value === 'function') return value.name;
  if (typeof value !== 'object' || value === null || value instanceof Date) return \`\${typeof value} \${value}\`;
  return [value.constructor?.name, ...Object.entries(value).map(([key, part]) => [key, shown(part)])];
}

async function answerOf(way: (typeof ways)[number], model: unknown, input: unknown) {
  try {
    return { status: 200, value: shown(await way(model, structuredClone(input))), custom: [] };
  } catch (error: any) {
    const messages: string[] = [error.getResponse?.().message].flat();
    return { status: error.getStatus?.() ?? String(error), custom: messages.filter((text) => /CUSTOM/.test(text)) };
  }
}

async function main() {
  const answers = [];
  const inputs: Record<string, unknown[]> = JSON.parse(readFileSync('../inputs.json', 'utf8'));
  for (const [name, list] of Object.entries(inputs)) {
    for (const input of list) {
      for (const [index, way] of ways.entries()) {
        answers.push({ name, way: index, input, ...(await answerOf(way, (dtos as any)[name], input)) });
      }
    }
  }
  writeFileSync('answers.json', JSON.stringify(answers));
}

void main();
`;
