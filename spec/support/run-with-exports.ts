import * as classvalid from 'classvalid';

/** Runs the body of a function in which each export of the main entry, and each of `others`, is a variable. */
export function runWithExports(body: string, others: object = {}): any {
  // Against the CommonJS build, the import adds a `default`.
  const variables = Object.entries({ ...classvalid, ...others }).filter(([name]) => name !== 'default');
  return new Function(...variables.map(([name]) => name), body)(...variables.map(([, value]) => value));
}
