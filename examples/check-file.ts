// Checks a JSON file as a sign-up or an order:  npm start -- [sign-up | order] file.json
// With no file, it checks the samples in data/.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { inspect } from 'node:util';
import {
  each,
  equals,
  isCountryCode,
  isDateObject,
  isDict,
  isEmail,
  isIn,
  isInteger,
  isPositive,
  isRequired,
  isSecret,
  isString,
  lengthBetween,
  matchesRegex,
  maxDecimals,
  minLength,
  minValue,
  nested,
  requiredIf,
  safeParseJson,
  sameAs,
  Validated,
  type Result,
  type Secret,
} from 'classvalid';

class SignUp {
  @Validated(isRequired(), lengthBetween(3, 20)) username!: string;
  @Validated(isRequired(), isEmail()) email!: string;
  @Validated(isRequired(), isSecret({ refuseMask: true }), minLength(8)) password!: Secret;
  @Validated(isRequired(), isSecret({ refuseMask: true }), sameAs('password')) confirmPassword!: Secret;
  @Validated(isInteger(), minValue(13)) age?: number;
  @Validated(isRequired(), equals(true, 'The terms must be accepted')) acceptsTerms!: boolean;
}

class Address {
  @Validated(isRequired(), isString()) street!: string;
  @Validated(isRequired(), isString()) city!: string;
  @Validated(isRequired(), isCountryCode()) country!: string;
}

class Item {
  @Validated(isRequired(), matchesRegex(/^[A-Z]+-\d+$/, 'Must look like PEN-12')) sku!: string;
  @Validated(isInteger(), minValue(1)) quantity = 1;
  @Validated(isRequired(), isPositive(), maxDecimals(2)) price!: number;
}

class Order {
  @Validated(isRequired(), isEmail()) customerEmail!: string;
  @Validated(isRequired(), isDateObject()) placedAt!: Date;
  @Validated(isIn(['post', 'pickup'])) delivery: 'post' | 'pickup' = 'post';
  @Validated(requiredIf('delivery', 'post'), nested(() => Address)) address?: Address;
  @Validated(isRequired(), each(nested(() => Item))) items!: Item[];
}

const KINDS = [
  { name: 'sign-up', model: SignUp, keys: ['username', 'email', 'password', 'confirmPassword', 'acceptsTerms'] },
  { name: 'order', model: Order, keys: ['customerEmail', 'placedAt', 'delivery', 'address', 'items'] },
];
const USAGE = 'npm start -- [sign-up | order] file.json';

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

function read(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return stop(`Cannot read ${path}: ${code === 'ENOENT' ? 'there is no such file' : message}`);
  }
}

/** Checks the file as the kind with which it shares the most keys. */
function checkByKeys(bytes: Uint8Array): Result<object> {
  const json = safeParseJson([isRequired(), isDict()], bytes);
  if (!json.success) return json;
  const [signUp, order] = KINDS.map(({ keys }) => keys.filter((key) => key in json.data!).length);
  if (signUp === order) stop(`The keys do not tell a sign-up from an order. Name the kind: ${USAGE}`);
  return safeParseJson(signUp! > order! ? SignUp : Order, bytes);
}

function check(path: string, model?: new () => object): boolean {
  const result = model ? safeParseJson(model, read(path)) : checkByKeys(read(path));
  console.log(result.success ? inspect(result.data, { depth: null }) : result.error.message);
  return result.success;
}

const args = process.argv.slice(2);
const kind = KINDS.find(({ name }) => name === args[0]);
const files = kind ? args.slice(1) : args;

if (args.length === 0) {
  for (const sample of ['sign-up.json', 'sign-up-invalid.json', 'order.json', 'order-invalid.json']) {
    console.log(`# examples/data/${sample}`);
    check(join(__dirname, 'data', sample));
    console.log();
  }
  console.log(`To check a file of your own: ${USAGE}`);
} else {
  if (files.length !== 1 || files[0]!.startsWith('-')) stop(`Usage: ${USAGE}`);
  // npm runs scripts from the package's root, and leaves the folder that it was called from in INIT_CWD.
  process.exitCode = check(resolve(process.env.INIT_CWD ?? '', files[0]!), kind?.model) ? 0 : 1;
}
