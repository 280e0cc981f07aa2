/** One value for every copy of the package in this realm, such as its CommonJS and ES module builds. */
export function shared<T>(name: string, initial: T): T {
  const holder = globalThis as unknown as Record<symbol, T | undefined>;
  return (holder[Symbol.for(`classvalid.${name}`)] ??= initial);
}
