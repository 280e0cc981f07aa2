/** A fault in a definition, found where the class and field are not known. `located` adds them. */
export class Mistake extends TypeError {}

/** Throws a mistake unless `condition` holds. `advice` says what to write instead. */
export function demand(condition: unknown, advice: string): asserts condition {
  if (!condition) throw new Mistake(advice);
}

/** Runs `work`, and puts `where` (such as `User.email`) in front of any mistake that it finds. */
export function located<T>(where: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Mistake ? new TypeError(`${where}: ${error.message}`) : error;
  }
}

/** Catches a misspelt option, which would otherwise be ignored in silence. */
export function demandKnownKeys(options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  demand(unknown === undefined, `there is no option "${unknown}"; use ${known.join(', ')}`);
}
