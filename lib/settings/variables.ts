export interface Variable {
  readonly name: string;
  readonly text: string;
  readonly file?: string;
  readonly line?: number;
}

/** The variables of each source: the files in order, then the environment. */
export class Variables {
  readonly #layers: readonly Map<string, Variable>[];
  readonly #soughtNames = new Set<string>();
  readonly #soughtPrefixes = new Set<string>();

  constructor(
    sources: readonly (readonly Variable[])[],
    readonly caseSensitive: boolean,
  ) {
    this.#layers = sources.map((variables) => {
      const layer = new Map<string, Variable>();
      for (const variable of variables) {
        const key = this.fold(variable.name);
        // A later line wins, but `http_proxy` never wins over `HTTP_PROXY`.
        if (variable.name === key || layer.get(key)?.name !== key) layer.set(key, variable);
      }
      return layer;
    });
  }

  get sourceCount(): number {
    return this.#layers.length;
  }

  fold(name: string): string {
    return this.caseSensitive ? name : name.toUpperCase();
  }

  /** For each source, the first of these variables that it has. */
  find(names: readonly string[]): (Variable | undefined)[] {
    for (const name of names) this.#soughtNames.add(this.fold(name));
    return this.#layers.map((layer) => names.map((name) => layer.get(this.fold(name))).find(Boolean));
  }

  /** Whether a setting has looked for this variable, or a group for names that start as it does. */
  wasSought(name: string): boolean {
    const key = this.fold(name);
    return this.#soughtNames.has(key) || [...this.#soughtPrefixes].some((prefix) => key.startsWith(prefix));
  }

  /** What follows one of these prefixes in the name of a variable, in the sources from `from` on. */
  endingsOf(prefixes: readonly string[], from = 0): string[] {
    for (const prefix of prefixes) this.#soughtPrefixes.add(this.fold(prefix));
    const names = this.#layers.slice(from).flatMap((layer) => [...layer.keys()]);
    return prefixes
      .map((prefix) => this.fold(prefix))
      .flatMap((prefix) => names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length)))
      .filter(Boolean);
  }
}
