import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PATIENCE_MS, ROOT, run, scratchFolder } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

const SIGN_UP = `SignUp {
  username: 'zoë',
  email: 'zoe@example.com',
  password: Secret(**********),
  confirmPassword: Secret(**********),
  age: 34,
  acceptsTerms: true
}
`;

const INVALID_SIGN_UP = `Validation failed for SignUp with 7 issues
  username: Must be between 3 and 20 characters long
  email: Invalid email format
  password: Must be at least 8 characters long
  confirmPassword: Must be the same as password
  age: Must be an integer
  acceptsTerms: The terms must be accepted
  isAdmin: Unknown field
`;

const ORDER = `Order {
  customerEmail: 'zoe@example.com',
  placedAt: 2025-03-14T09:30:00.000Z,
  delivery: 'post',
  address: Address { street: 'Hauptstraße 5', city: 'Köln', country: 'DE' },
  items: [
    Item { sku: 'PEN-12', quantity: 3, price: 1.5 },
    Item { sku: 'INK-7', quantity: 1, price: 12.99 }
  ]
}
`;

const INVALID_ORDER = `Validation failed for Order with 5 issues
  placedAt: Must be a valid date
  address: This field is required
  items.0.quantity: Must be at least 1
  items.1.sku: Must look like PEN-12
  items.1.price: Must have 2 or fewer decimal places
`;

const USAGE = 'npm start -- [sign-up | order] file.json\n';

let folder: string;

beforeAll(() => {
  folder = scratchFolder('check-file');
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

const sample = (name: string) => join(ROOT, 'examples', 'data', name);

/** Runs from a folder below the root, as a user with files of their own would. */
const start = (...args: string[]) => run('npm', ['start', '--silent', '--', ...args], folder);

function startWith(content: string | Uint8Array, ...kind: string[]) {
  writeFileSync(join(folder, 'mine.json'), content);
  return start(...kind, 'mine.json');
}

it('checks the four samples when it is given no file, and shows no password', async () => {
  const stdout = [
    `# examples/data/sign-up.json\n${SIGN_UP}`,
    `# examples/data/sign-up-invalid.json\n${INVALID_SIGN_UP}`,
    `# examples/data/order.json\n${ORDER}`,
    `# examples/data/order-invalid.json\n${INVALID_ORDER}`,
    `To check a file of your own: ${USAGE}`,
  ].join('\n');
  expect(await start()).toEqual({ status: 0, stdout, stderr: '' });
});

it('knows an order by its keys, and finds the file from the folder that npm was called in', async () => {
  copyFileSync(sample('order.json'), join(folder, 'my file.json'));
  expect(await start('my file.json')).toEqual({ status: 0, stdout: ORDER, stderr: '' });
});

it('ends with 1 for an invalid file', async () => {
  expect(await start(sample('sign-up-invalid.json'))).toEqual({ status: 1, stdout: INVALID_SIGN_UP, stderr: '' });
});

it('reads UTF-16 with a byte-order mark and CRLF, as Windows saves it', async () => {
  const text = `\uFEFF${readFileSync(sample('sign-up.json'), 'utf8').replaceAll('\n', '\r\n')}`;
  expect(await startWith(Buffer.from(text, 'utf16le'))).toEqual({ status: 0, stdout: SIGN_UP, stderr: '' });
});

it('checks a file as the kind that is named, whatever its keys', async () => {
  const stdout = `Validation failed for Order with 5 issues
  customerEmail: This field is required
  placedAt: This field is required
  address: This field is required
  items: This field is required
  password: Unknown field
`;
  expect(await startWith('{ "password": "hunter2" }', 'order')).toEqual({ status: 1, stdout, stderr: '' });
});

it('gives the position of bad JSON, and not the password that stands there', async () => {
  const { status, stdout, stderr } = await startWith('{\n  "password": hunter2\n}');
  expect(status).toBe(1);
  expect(stdout).toContain('Invalid JSON at line 2, column 15');
  expect(stdout + stderr).not.toContain('hunter');
});

it('asks for the kind when the keys do not tell it', async () => {
  const stderr = `The keys do not tell a sign-up from an order. Name the kind: ${USAGE}`;
  expect(await startWith('{}')).toEqual({ status: 2, stdout: '', stderr });
});

it('says that a file is missing', async () => {
  const stderr = `Cannot read ${join(folder, 'missing.json')}: there is no such file\n`;
  expect(await start('missing.json')).toEqual({ status: 2, stdout: '', stderr });
});

it.each([[['order']], [['invoice', 'mine.json']]])('prints its usage for the arguments %j', async (args) => {
  expect(await start(...args)).toEqual({ status: 2, stdout: '', stderr: `Usage: ${USAGE}` });
});
