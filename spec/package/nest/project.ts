import { spawn, type ChildProcess } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { outputOf, ROOT, runNode, TSC } from '../../support/child-process';

const HOMES = { 10: 'spec/majors/nest-10', 11: 'spec/majors/nest-11', 12: '.' };
const OLDER_TRANSFORMER = 'spec/majors/older-peers/node_modules/class-transformer';

export type Major = keyof typeof HOMES;

/** The type of project for each platform. They take turns, so that both builds meet both platforms. */
export const formatsFor = (version: Major) =>
  version % 2 ? { express: 'commonjs', fastify: 'module' } : { express: 'module', fastify: 'commonjs' };

const compilerOptions = {
  target: 'ES2022',
  module: 'nodenext',
  types: ['node'],
  rootDir: '.',
  strict: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

/** Makes `folder` a user's project on this Nest, with the application in `commonjs/` and in `module/`, and compiles it. */
export async function assemble(folder: string, version: Major, apps = [join(__dirname, 'app')]): Promise<void> {
  // A copy, since a link would resolve Nest from the checkout.
  for (const part of ['dist', 'package.json'])
    cpSync(join(ROOT, part), join(folder, 'node_modules/classvalid', part), { recursive: true });
  // What the workspace does not hold is found in the root, as are all the packages of the latest Nest.
  const home = join(ROOT, HOMES[version], 'node_modules');
  for (const name of version === 12 ? [] : readdirSync(home))
    symlinkSync(join(home, name), join(folder, 'node_modules', name), 'junction');
  if (version === 10)
    symlinkSync(join(ROOT, OLDER_TRANSFORMER), join(folder, 'node_modules/class-transformer'), 'junction');
  for (const type of ['commonjs', 'module']) {
    mkdirSync(join(folder, type));
    for (const app of apps) cpSync(app, join(folder, type), { recursive: true });
    for (const file of ['models.ts', 'upload-models.ts'])
      cpSync(join(ROOT, 'spec/adapters/http', file), join(folder, type, file));
    writeFileSync(join(folder, type, 'package.json'), JSON.stringify({ type }));
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  await outputOf(runNode([TSC], folder));
}

/** The Swagger document of nest/plugin-app/, compiled in an assembled `folder` with that Nest's CLI plugin. */
export async function documentWithPlugin(folder: string): Promise<any> {
  const app = join(folder, 'plugin-app');
  cpSync(join(__dirname, 'plugin-app'), app, { recursive: true });
  await outputOf(runNode(['compile.mjs', require.resolve('typescript'), JSON.stringify(compilerOptions)], app));
  return JSON.parse(await outputOf(runNode(['main.js'], app)));
}

export interface Server {
  readonly process: ChildProcess;
  /** The first line of its standard output that matches. */
  readonly ready: Promise<string>;
}

export function startServer(args: string[], readyLine: RegExp, env: object = {}): Server {
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const ready = new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) => readyLine.test(line) && resolve(line));
    child.on('error', reject).on('close', (status) => reject(new Error(`The server ended with ${status}\n${errors}`)));
  });
  return { process: child, ready };
}
