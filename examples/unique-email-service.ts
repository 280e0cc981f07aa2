// An async rule that asks a database:  npx tsx examples/unique-email-service.ts
import { customAsync, isEmail, isInteger, isPositive, isRequired, minLength, parseAsync } from 'classvalid';
import { ValidateArgs, Validated, ValidationException } from 'classvalid';
import { Database } from 'node-sqlite3-wasm';

class UserTable {
  readonly #database = new Database(':memory:');

  constructor() {
    // Two requests can pass the rule at the same moment, so the column must be unique as well.
    this.#database.exec('CREATE TABLE users (id INTEGER PRIMARY KEY, name TEXT, email TEXT UNIQUE COLLATE NOCASE)');
  }

  async hasEmail(email: string): Promise<boolean> {
    return this.#database.get('SELECT 1 FROM users WHERE email = ?', [email]) !== null;
  }

  async insert(name: string, email: string): Promise<number> {
    return Number(this.#database.run('INSERT INTO users (name, email) VALUES (?, ?)', [name, email]).lastInsertRowid);
  }

  async rename(id: number, name: string): Promise<void> {
    this.#database.run('UPDATE users SET name = ? WHERE id = ?', [name, id]);
  }
}

const isUnused = customAsync(
  async (email: string | null | undefined, _user, scope) => !email || !(await scope.get(UserTable).hasEmail(email)),
  'Is already registered',
);

const NAME = [isRequired(), minLength(2)] as const;

class NewUser {
  @Validated(...NAME) name!: string;
  // A field stops at its first failure, so a malformed address costs no query.
  @Validated(isRequired(), isEmail(), isUnused) email!: string;
}

// Anything with `get(token)` is a container.
const container = new Map([[UserTable, new UserTable()]]);

class UserService {
  readonly #users = container.get(UserTable)!;

  async register(body: unknown): Promise<string> {
    const { name, email } = await parseAsync(NewUser, body, { container });
    return `Registered ${name} as user ${await this.#users.insert(name, email)}`;
  }

  @ValidateArgs([isRequired(), isInteger(), isPositive()], NAME)
  async rename(id: number, name: string): Promise<string> {
    await this.#users.rename(id, name);
    return `Renamed user ${id} to ${name}`;
  }
}

async function report(call: Promise<string>): Promise<void> {
  try {
    console.log(await call);
  } catch (error) {
    if (!(error instanceof ValidationException)) throw error;
    console.log('Refused', error.validations);
  }
}

async function main(): Promise<void> {
  const service = new UserService();
  await report(service.register({ name: 'Ann', email: 'ann@example.com' }));
  await report(service.register({ name: 'Annie', email: ' ANN@example.com' }));
  await report(service.register({ name: 'Bo', email: 'bo@example.com' }));
  await report(service.rename(2, ' Bob '));
  await report(service.rename(2, 'B'));
}

void main();
