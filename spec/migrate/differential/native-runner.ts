import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { announcedIn } from './announced';
import { compare } from '../../../migrate/trial/differences';

// Starts two compiled copies of a generated application, and compares their global pipes.

const [original, before, after, report, output] = process.argv.slice(2) as [string, string, string, string, string];
const real = createRequire(join(after, 'main.js'));

async function sideIn(folder: string) {
  const app = await (await import(join(folder, 'main.js'))).bootstrap();
  const { ApplicationConfig } = await import('@nestjs/core');
  const [pipe, ...others] = app.get(ApplicationConfig, { strict: false }).getGlobalPipes();
  if (others.length > 0) throw new Error(`${folder} has more than one global pipe`);
  return { pipe, dtos: { ...(await import(join(folder, 'dtos.js'))), ...(await import(join(folder, 'shared.js'))) } };
}

void (async () => {
  const [first, old, now] = [await sideIn(original), await sideIn(before), await sideIn(after)];
  const names = Object.keys(old.dtos).filter((name) => /^(Dto\d+|Leaf|Twig)$/.test(name));
  const comparison = await compare({
    classes: names.map((name) => [name, old.dtos[name], now.dtos[name], first.dtos[name]] as const),
    pipes: [old.pipe, now.pipe],
    options: {
      ...first.pipe.validatorOptions,
      transform: first.pipe.isTransformEnabled,
      transformOptions: first.pipe.transformOptions,
    },
    announced: announcedIn(readFileSync(report, 'utf8')),
    validator: real('class-validator'),
    plainToInstance: real('class-transformer').plainToInstance,
  });
  writeFileSync(output, JSON.stringify(comparison));
})();
