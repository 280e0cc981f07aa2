// Reads the Markdown of `--report`, as a reviewer would.

export type Effect = 'refuses' | 'accepts' | 'changes';

/** One line of the report. */
export interface Announced {
  readonly cause: string;
  readonly model: string;
  /** None, for a line about the class as a whole. */
  readonly field: string | undefined;
  /** None, for "may now treat … otherwise". */
  readonly effect: Effect | undefined;
  readonly isOfAbsence: boolean;
  /** In a query, the line says. */
  readonly isOfText: boolean;
  /** Set where the line says for sure what becomes of a value that it spells out. */
  readonly example: { readonly value: unknown } | undefined;
}

/** A request that the two sides answer otherwise. An unknown key is sent as `junk`. */
export interface Difference {
  readonly model: string;
  readonly field: string;
  readonly part: string;
  readonly effect: Effect;
  readonly value: unknown;
}

const LINE = /^- \S+ `(\w+)(?:\.([^`(]+))?`: (may )?now (refuse|accept|read|treat)s? (?:`([^`]+)`|a missing value)/;
const EFFECTS: Record<string, Effect | undefined> = { refuse: 'refuses', accept: 'accepts', read: 'changes' };

function exampleIn(text: string | undefined): Announced['example'] {
  try {
    return { value: text === undefined ? undefined : JSON.parse(text) };
  } catch {
    return undefined;
  }
}

export const announcedIn = (report: string): Announced[] =>
  report.split(/^## /m).flatMap((section) => {
    const [cause, ...lines] = section.split('\n') as [string, ...string[]];
    return lines.flatMap((line): Announced[] => {
      const [, model, field, may, verb, example] = LINE.exec(line) ?? [];
      if (!model) return [];
      const about = { isOfAbsence: !example || example === 'null', isOfText: cause.startsWith('In a query') };
      return [{ cause, model, field, effect: EFFECTS[verb!], ...about, example: may ? undefined : exampleIn(example) }];
    });
  });

/** For each class of these sources, its own name and those of the classes that it is derived from. */
export function ancestryIn(sources: readonly string[]): (model: string) => string[] {
  const parents = new Map<string, string[]>();
  for (const [, name, heritage] of sources
    .join('\n')
    .matchAll(/\bclass (\w+)(?:<[^{]*?>)?\s+extends\s+((?:[^{]|\{ skip)*)\{/g))
    parents.set(name!, [...(parents.get(name!) ?? []), ...heritage!.match(/\w+/g)!]);
  // A function that makes a class stands for that class.
  for (const [, maker, made] of sources.flatMap((source) => [
    ...source.matchAll(/^export function (\w+)[^]*?^ +class (\w+)/gm),
  ]))
    parents.set(maker!, [made!]);
  return (model) => {
    const names = new Set([model]);
    for (const name of names) for (const parent of parents.get(name) ?? []) names.add(parent);
    return [...names];
  };
}

/**
 * Whether the line announces the difference. It must name the field, in its class or an ancestor, and the effect. A line
 * about a value says nothing of an absent one, nor one about a query of a body.
 */
export function covers(
  line: Announced,
  { model, field, part, effect, value }: Difference,
  ancestry: (model: string) => string[],
): boolean {
  const isAlike =
    line.effect === effect && line.isOfAbsence === ((value ?? null) === null) && (!line.isOfText || part === 'query');
  return (line.field ?? 'junk') === field && (!line.effect || isAlike) && ancestry(model).includes(line.model);
}
