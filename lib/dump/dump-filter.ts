import type { PathKey } from '../errors/issue';

/** Dotted paths as a tree. `true` marks the end of one, and stands for all that is below. */
type Tree = true | Map<string, Tree>;

/** What `include` and `exclude` say of one place in the output. No `include` means everything. */
export interface Filter {
  readonly include: Tree | undefined;
  readonly exclude: Tree | undefined;
}

function merge(first: Tree | undefined, second: Tree | undefined): Tree | undefined {
  if (!first || !second) return first ?? second;
  if (first === true || second === true) return true;
  const merged = new Map(first);
  for (const [key, below] of second) merged.set(key, merge(first.get(key), below)!);
  return merged;
}

function treeOf(paths: readonly string[] | undefined): Tree | undefined {
  if (paths === undefined) return undefined;
  const branch = (path: string): Tree =>
    path.split('.').reduceRight<Tree>((below, key) => new Map([[key, below]]), true);
  return paths.map(branch).reduce<Tree | undefined>(merge, new Map());
}

export const filterOf = (include?: readonly string[], exclude?: readonly string[]): Filter => ({
  include: treeOf(include),
  exclude: treeOf(exclude),
});

function below(tree: Tree | undefined, key: PathKey): Tree | undefined {
  if (!tree || tree === true) return tree;
  const named = merge(tree.get(String(key)), tree.get('*'));
  if (typeof key === 'string') return named;
  // A path may leave out the index: `items.price` is the price of every item.
  const passing = [...tree].filter(([name]) => !/^(\d+|\*)$/.test(name));
  return passing.length > 0 ? merge(named, new Map(passing)) : named;
}

/** The filter for a key, or for an element by its index; `undefined` if that is left out. */
export function descend(filter: Filter, key: PathKey): Filter | undefined {
  if (!filter.include && !filter.exclude) return filter;
  const include = below(filter.include, key);
  const exclude = below(filter.exclude, key);
  return exclude === true || (filter.include && !include) ? undefined : { include, exclude };
}
