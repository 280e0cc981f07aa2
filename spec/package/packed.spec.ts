import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { outputOf, PATIENCE_MS, runNode } from '../support/child-process';
import { COMPILERS, tsc } from './compilers';
import { installPacked } from './install';

jest.setTimeout(PATIENCE_MS);

let project: string;

beforeAll(async () => {
  project = await installPacked();
});

afterAll(() => project && rmSync(project, { recursive: true, force: true }));

const resultsOf = async (...args: string[]) => JSON.parse(await outputOf(runNode(args, project)));

const EXPECTED = {
  inheritedRule: { refused: { name: 'Too short' } },
  appendedRule: { refused: { name: 'Too long' } },
  parentUnchanged: { name: 'Annabel', tags: ['new'] },
  upperDecorator: { refused: { email: 'Upper decorator' } },
  lowerDecorator: { refused: { email: 'Lower decorator' } },
  recursive: { seats: 1, members: [{ name: 'Ann', tags: ['new'], team: { seats: 3, members: [] } }] },
  instances: [true, true, true],
  deepIssue: { refused: { 'members.0.team.members.0.name': 'Too short' } },
  modelValidator: { refused: { members: 'No seat is left' } },
  existingInstance: { refused: { name: 'Too short' } },
  mistake: { threw: 'TypeError: Broken.title: isRequired is a rule factory; write isRequired()' },
  created: { name: 'Ann', role: 'user', tags: [] },
  createdWrongly: { refused: { name: 'Too short', role: 'No such role' } },
  assignedWrongly: { refused: { name: 'Too short' } },
  kept: 'Ann',
  assigned: 'Cy',
  onDemand: { name: 'Cy', role: 'user', tags: [] },
  onDemandWrongly: { refused: { 'tags.0': 'Empty' } },
  draft: { refused: { name: 'This field is required' } },
  subclass: [{ name: 'Bo', role: 'admin', tags: [], level: 1 }, true, 'Admin', true],
  namesItself: [{ refused: { 'children.0.title': 'This field is required' } }, true, true],
  subclassCreatedWrongly: { refused: { name: 'Too short', level: 'Too low' } },
  subclassAssignedWrongly: [{ refused: { level: 'Too low' } }, { refused: { role: 'No such role' } }],
};

const MODES = {
  'legacy decorators with metadata': { experimentalDecorators: true, emitDecoratorMetadata: true },
  'legacy decorators': { experimentalDecorators: true, emitDecoratorMetadata: false },
  'standard decorators': { experimentalDecorators: false, emitDecoratorMetadata: false },
};

describe.each([
  ['tsc', 'legacy decorators with metadata'],
  ['tsc', 'legacy decorators'],
  ['tsc', 'standard decorators'],
  ['esbuild', 'legacy decorators'],
  ['esbuild', 'standard decorators'],
  ['swc', 'legacy decorators with metadata'],
  ['swc', 'legacy decorators'],
  ['swc', 'standard decorators'],
] as const)('under %s with %s', (compiler, mode) => {
  const designType = MODES[mode].emitDecoratorMetadata ? { refused: { text: 'Must be a string' } } : { text: 5 };

  it.each([true, false])(
    'and useDefineForClassFields %s, a file works by require and import, with and without generated code',
    async (useDefineForClassFields) => {
      const folder = join(project, `${compiler} ${mode} ${useDefineForClassFields}`);
      await COMPILERS[compiler](join(project, 'models.ts'), folder, { ...MODES[mode], useDefineForClassFields });
      const runs = ['main.cjs', 'main.mjs'].flatMap((file) => [
        resultsOf(join(folder, file)),
        resultsOf('--disallow-code-generation-from-strings', join(folder, file)),
      ]);
      expect(await Promise.all(runs)).toEqual(Array(4).fill({ ...EXPECTED, designType }));
    },
  );
});

it('lets a library export its rules, and has declarations that compile without @types/node', async () => {
  const folder = join(project, 'library');
  await tsc(join(project, 'exports.ts'), folder, { declaration: true, skipLibCheck: false });
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(['main.d.cts', 'main.d.mts']));
});

it.each(['cjs', 'esm'])('understands in the other build what the %s build defined', async (definer) => {
  expect(await resultsOf('two-copies.mjs', definer)).toEqual({
    twoCopies: true,
    dumped: { items: [{ quantity: 2 }], stock: { a: 1 }, key: 7, token: 'abcd' },
    instance: true,
    stillValid: true,
    secret: [true, '**********'],
    foreignSecret: 'wxyz',
    exception: [
      true,
      [
        ['items', 0, 'quantity', 'min_value'],
        ['stock', 'a', 'type'],
        ['key', 'any_of'],
        ['token', 'min_length'],
        ['hours', 'max_value'],
      ],
    ],
    async: { 'names.1': 'Taken' },
    asyncRefused: 'TypeError',
    assigned: [{ name: 'Too short' }, { name: 'Too short' }],
    decoratedLater: { 'items.0.quantity': 'Too many' },
    configured: { quantity: 'Fehlt' },
    heard: ['Item'],
  });
});

it.each(['index.js', 'index.mjs'])('imports nothing but reflect-metadata, nor any built-in, from %s', async (entry) => {
  const { metafile } = await build({
    entryPoints: [`node_modules/classvalid/dist/${entry}`],
    absWorkingDir: project,
    platform: 'node',
    bundle: true,
    write: false,
    metafile: true,
  });
  const imported = Object.values(metafile.inputs).flatMap(({ imports }) => imports.map(({ path }) => path));
  expect([...new Set(imported)].filter((path) => !path.startsWith('node_modules/classvalid/'))).toEqual([
    'node_modules/reflect-metadata/ReflectLite.js',
  ]);
});

it.each([
  ['before', ['reflect-metadata', 'classvalid']],
  ['after', ['classvalid', 'reflect-metadata']],
])('shares its metadata with the full reflect-metadata, imported %s it', async (_, order) => {
  expect(await resultsOf('reflect-metadata.mjs', ...order)).toEqual({
    metadata: ['kept', 'kept'],
    issues: [
      ['text', 'type'],
      ['size', 'type'],
    ],
  });
});
