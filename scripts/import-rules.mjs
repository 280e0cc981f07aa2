// The rules that ESLint holds the imports of lib/ to. docs/architecture.md explains the layout.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const LIB = fileURLToPath(new URL('../lib', import.meta.url));

/** A folder may import only those that come before it. */
const FOLDERS = [
  ...['support', 'errors', 'codegen', 'rules', 'metadata', 'plan'],
  ...['engine/runtime', 'engine/interpret', 'engine/generate', 'engine/link', 'engine/index.ts'],
  ...['structures', 'calls', 'dump', 'schema', 'model', 'compat', 'audit', 'adapters'],
  ...['settings', 'form', 'locales', 'strict', 'eager.ts', 'index.ts'],
];

const nameOf = (file) => relative(LIB, file).replaceAll(sep, '/');
const folderOf = (file) => FOLDERS.find((folder) => `${nameOf(file)}/`.startsWith(`${folder}/`));

const resolve = (file, source) =>
  source.startsWith('.') &&
  [`${source}.ts`, `${source}/index.ts`].map((path) => join(dirname(file), path)).find(existsSync);

const imports = new Map();

/** Imports of types count too, since a reader has to follow them as well. */
function importsOf(file) {
  if (!imports.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    imports.set(
      file,
      importedFiles.flatMap(({ fileName }) => resolve(file, fileName) || []),
    );
  }
  return imports.get(file);
}

function leadsTo(start, goal) {
  const reached = new Set([start]);
  for (const file of reached) importsOf(file).forEach((next) => reached.add(next));
  return reached.has(goal);
}

/** A rule from a function that says what is wrong with one import, if anything is. */
const ruleFrom = (faultOf) => ({
  create(context) {
    const visit = ({ source }) => {
      const imported = typeof source?.value === 'string' && resolve(context.filename, source.value);
      const message = imported && faultOf(context.filename, imported);
      if (message) context.report({ node: source, message });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': visit };
  },
});

export default {
  rules: {
    direction: ruleFrom((file, imported) => {
      const [from, to] = [folderOf(file), folderOf(imported)];
      if (!from || !to) return 'Give this folder a place in scripts/import-rules.mjs.';
      return FOLDERS.indexOf(to) > FOLDERS.indexOf(from) && `lib/${from} must not import lib/${to}.`;
    }),
    door: ruleFrom(
      (file, imported) =>
        /^engine\/.+\//.test(nameOf(imported)) &&
        !nameOf(file).startsWith('engine/') &&
        'Import the engine through lib/engine/index.ts.',
    ),
    'no-cycle': ruleFrom((file, imported) => leadsTo(imported, file) && `lib/${nameOf(imported)} leads back here.`),
  },
};
