import type { PathKey } from '../errors/issue';

/** Dotted paths as a tree. `true` marks the end of one, and stands for all that is below. */
type Tree = true | Map<string, Tree>;

/** What becomes of a part: it is written as the filter says, whole for `undefined`, and not at all for `false`. */
type Verdict = Filter | undefined | false;

const INDEX = /^(\d+|\*)$/;

function merge(first: Tree | undefined, second: Tree | undefined): Tree | undefined {
  if (!first || !second) return first ?? second;
  if (first === true || second === true) return true;
  const merged = new Map(first);
  for (const [key, below] of second) merged.set(key, merge(first.get(key), below)!);
  return merged;
}

function treeOf(paths: readonly string[] | undefined): Map<string, Tree> | undefined {
  const branch = (path: string): Tree =>
    path.split('.').reduceRight<Tree>((below, key) => new Map([[key, below]]), true);
  return paths?.map(branch).reduce<Tree | undefined>(merge, new Map()) as Map<string, Tree> | undefined;
}

function below(tree: Map<string, Tree> | undefined, key: PathKey): Tree | undefined {
  if (!tree) return undefined;
  const named = merge(tree.get(String(key)), tree.get('*'));
  if (typeof key === 'string') return named;
  // A path may leave out the index: `items.price` is the price of every item.
  const passing = [...tree].filter(([name]) => !INDEX.test(name));
  return passing.length > 0 ? merge(named, new Map(passing)) : named;
}

/** What `include` and `exclude` say of one place in the output. No `include` means everything. */
export class Filter {
  private readonly named: ReadonlySet<string>;
  private readonly namesIndex: boolean;
  private readonly verdicts = new Map<PathKey, Verdict>();
  private lastNames: readonly string[] | undefined;
  private lastVerdicts: readonly Verdict[] = [];

  constructor(
    private readonly include: Map<string, Tree> | undefined,
    private readonly exclude: Map<string, Tree> | undefined,
  ) {
    const names = [...(include?.keys() ?? []), ...(exclude?.keys() ?? [])];
    this.named = new Set(names);
    this.namesIndex = names.some((name) => name !== '*' && INDEX.test(name));
  }

  /** The verdict on a key, or on an element by its index. */
  at(key: PathKey): Verdict {
    // All the keys that no path names fare alike, and so do all such indexes, which bounds what is remembered.
    const isIndex = typeof key === 'number';
    const isNamed = (!isIndex || this.namesIndex) && this.named.has(String(key));
    const standIn = isNamed ? key : isIndex ? -1 : '*';
    const known = this.verdicts.get(standIn);
    if (known !== undefined || this.verdicts.has(standIn)) return known;
    const verdict = this.judge(isNamed || !isIndex ? standIn : key);
    this.verdicts.set(standIn, verdict);
    return verdict;
  }

  /** The verdicts on the fields of a class. The elements of a list mostly have the same class. */
  atEach(names: readonly string[]): readonly Verdict[] {
    if (names !== this.lastNames) {
      this.lastVerdicts = names.map((name) => this.at(name));
      this.lastNames = names;
    }
    return this.lastVerdicts;
  }

  private judge(key: PathKey): Verdict {
    const include = below(this.include, key);
    const exclude = below(this.exclude, key);
    if (exclude === true || (this.include && !include)) return false;
    const narrowing = include === true ? undefined : include;
    return narrowing || exclude ? new Filter(narrowing, exclude) : undefined;
  }
}

type Paths = readonly string[] | undefined;

// Paths may come from a request, so the number of filters that are kept needs a bound.
const MOST_FILTERS = 16;
const recent: { readonly include: Paths; readonly exclude: Paths; readonly filter: Filter }[] = [];

const areSame = (first: Paths, second: Paths): boolean =>
  first?.length === second?.length && (!first || first.every((path, index) => path === second![index]));

export function filterOf(include: Paths, exclude: Paths): Filter | undefined {
  if (!include && !exclude) return undefined;
  for (const known of recent) {
    if (areSame(known.include, include) && areSame(known.exclude, exclude)) return known.filter;
  }
  const filter = new Filter(treeOf(include), treeOf(exclude));
  if (recent.unshift({ include: include?.slice(), exclude: exclude?.slice(), filter }) > MOST_FILTERS) recent.pop();
  return filter;
}
