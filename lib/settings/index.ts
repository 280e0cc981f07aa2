/**
 * Reads configuration from environment variables and .env files, on Node.
 *
 * @packageDocumentation
 */

import { execute, modeFor, PARSE, programFor, unwrap, type Program, type Run } from '../engine';
import { demand, located } from '../errors/mistake';
import { demandOptions, FLAG, OBJECT } from '../errors/expectations';
import { isClassTarget } from '../plan/target';
import { FAILED } from '../rules/core/definition';
import { isObject, toArray } from '../support/objects';
import { readEnvFile, type EnvFile } from './env-file';
import { Gatherer } from './gatherer';
import { Origins } from './origins';
import { Variables, type Variable } from './variables';

/**
 * The options of {@link loadSettings}. Setting by setting, `overrides` win over the environment, the environment over
 * the files, and a later file over an earlier one.
 *
 * @category Settings
 */
export interface SettingsOptions<T = Record<string, unknown>> {
  /** The variables; `process.env` by default. They are never changed. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** The path of a .env file, or a list of paths. Each file must exist. docs/environment.md gives the syntax. */
  readonly envFile?: string | readonly string[] | undefined;
  /**
   * Goes before each variable's name, as in `'APP_'`, unless the field has an `alias`. Use one if a field is named like
   * a variable of the shell, such as `user` or `path`.
   */
  readonly prefix?: string | undefined;
  /** Stands between a group's name and its field's; `'__'` by default. */
  readonly nestedDelimiter?: string | undefined;
  /** With `false`, the default, a name matches in any case, and upper case is preferred. */
  readonly caseSensitive?: boolean | undefined;
  /** Values by field name, nested too. They are input, so a secret may be given as text. */
  readonly overrides?: { readonly [Key in keyof T]?: unknown } | undefined;
}

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';

const OPTIONS: Parameters<typeof demandOptions>[1] = {
  env: ['an object', isObject],
  envFile: ['a path or a list of paths', (value) => toArray(value).every(isName)],
  prefix: ['a string', (value) => typeof value === 'string'],
  nestedDelimiter: ['a string that is not empty', isName],
  caseSensitive: FLAG,
  overrides: OBJECT,
};

/** Nothing if a file cannot be read. */
function readFiles({ envFile = [] }: SettingsOptions, run: Run): EnvFile[] | undefined {
  const files = toArray(envFile).map(readEnvFile);
  for (const file of files) if (!('variables' in file)) run.fail(file, 0);
  return files.every((file) => 'variables' in file) ? files : undefined;
}

const environmentOf = ({ env = process.env }: SettingsOptions): Variable[] =>
  Object.entries(env).flatMap(([name, text]) => (text === undefined ? [] : { name, text: String(text) }));

/**
 * Builds a checked instance from environment variables and .env files, on Node: `databaseUrl` from `DATABASE_URL`, and
 * `database.port` from `DATABASE__PORT`. Bad settings throw a `ValidationException` whose paths name the variables, and
 * whose messages hold no value.
 *
 * Text is read as the field's type, as under `coerce`. Where the compiler emits no `design:type`, as with tsx, a field
 * needs a rule that tells its type. Async rules are not supported. Variables that no field reads are ignored.
 * docs/environment.md says how lists, records and nested classes are written.
 *
 * @example
 * ```ts
 * import { Validated, each, isInteger, isString } from 'classvalid';
 * import { loadSettings } from 'classvalid/settings';
 *
 * class Settings {
 *   @Validated(isInteger()) port: number = 3000;
 *   @Validated(each(isString())) allowedHosts: string[] = [];
 * }
 *
 * // Leave `env` out to read process.env.
 * loadSettings(Settings, { env: { ALLOWED_HOSTS: 'a,b' } }); // => { port: 3000, allowedHosts: ['a', 'b'] }
 * loadSettings(Settings, { env: { PORT: 'http' } }); // throws PORT: Must be an integer
 * ```
 *
 * @category Settings
 */
export function loadSettings<T extends object>(model: new () => T, options: SettingsOptions<NoInfer<T>> = {}): T {
  located('loadSettings()', () => {
    demand(isClassTarget(model), 'the first argument must be a class');
    demandOptions(options, OPTIONS);
  });
  const { prefix = '', nestedDelimiter = '__', caseSensitive = false, overrides = {} } = options;
  const mode = modeFor(PARSE, { coerce: true });
  const program = programFor(model, mode);
  if (program.asyncAt) throw new TypeError(`${program.asyncAt} is async, and loadSettings() cannot wait for it`);

  const run: Program['run'] = (_, current) => {
    const files = readFiles(options, current);
    if (!files) return FAILED;
    const origins = new Origins();
    const variables = new Variables([...files.map((file) => file.variables), environmentOf(options)], caseSensitive);
    const input = new Gatherer(variables, nestedDelimiter, mode, origins).gather(model, prefix, overrides);
    // Other programs share the file, so only a line that may be meant for a setting stops this one.
    const ours = files
      .flatMap((file) => file.malformed)
      .filter(({ names }) => names.some((name) => variables.wasSought(name)));
    for (const { report } of ours) current.fail(report, 0);
    if (ours.length > 0) return FAILED;
    const outcome = program.run(input, current);
    const renamed = (current.issues ?? []).flatMap((issue) => origins.rename(issue, current));
    current.issues = [...origins.unreadable(), ...renamed];
    return current.issues.length > 0 ? FAILED : outcome;
  };
  return unwrap(execute<T>({ ...program, run }, undefined, undefined, ''));
}
