import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

const SOURCE = /(?<!\.d)\.[cm]?[jt]sx?$/;
const OUTPUT_FOLDERS = ['dist', 'build', 'out', 'coverage'];

export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly workspaces?: unknown;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

export function manifestIn(folder: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  } catch {
    return undefined;
  }
}

/** The folder and all those above it, the nearest first. */
export const foldersFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];

export const isWithin = (path: string, folder: string): boolean => path === folder || path.startsWith(folder + sep);

const holds = (folder: string, ...names: string[]): boolean => names.some((name) => existsSync(join(folder, name)));

/** The whole application that a path is part of. What lies outside the path can decide whether a class may move. */
function rootOf(path: string): string {
  const above = foldersFrom(statSync(path).isDirectory() ? path : dirname(path));
  const repository = above.findIndex((folder) => holds(folder, '.git'));
  // A hidden folder is no part of the workspace around it.
  const hidden = above.findIndex((folder) => folder.includes(`${sep}.`, dirname(folder).length));
  const limit = Math.min(repository < 0 ? Infinity : repository + 1, hidden < 0 ? Infinity : hidden + 1);
  const folders = above.slice(0, limit);
  return (
    folders.find((folder) => holds(folder, 'pnpm-workspace.yaml', 'lerna.json') || manifestIn(folder)?.workspaces) ??
    folders.find((folder) => holds(folder, 'package.json')) ??
    folders.find((folder) => holds(folder, 'tsconfig.json')) ??
    above[0]!
  );
}

export interface Layout {
  /** Every source file of the application, as a real path. */
  readonly files: readonly string[];
  /** The application's own packages: their folders by name. */
  readonly packages: ReadonlyMap<string, string>;
  /** Whether the command was asked to rewrite the file. */
  isGiven(file: string): boolean;
}

export function layoutOf(paths: readonly string[]): Layout {
  const given = paths.map((path) => realpathSync(path));
  const files = new Set<string>();
  const packages = new Map<string, string>();
  const seen = new Set<string>();

  function walk(folder: string): void {
    if (seen.has(folder)) return;
    seen.add(folder);
    const entries = readdirSync(folder, { withFileTypes: true });
    const isProject = entries.some(({ name }) => name === 'package.json' || name === 'tsconfig.json');
    const name = isProject && manifestIn(folder)?.name;
    if (name) packages.set(name, folder);
    for (const entry of entries) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      if (entry.isFile() && SOURCE.test(entry.name)) files.add(join(folder, entry.name));
      if (entry.isDirectory() && !(isProject && OUTPUT_FOLDERS.includes(entry.name))) walk(join(folder, entry.name));
    }
  }

  for (const path of given) {
    walk(rootOf(path));
    if (statSync(path).isDirectory()) walk(path);
    else if (SOURCE.test(path)) files.add(path);
  }
  return { files: [...files].sort(), packages, isGiven: (file) => given.some((path) => isWithin(file, path)) };
}
