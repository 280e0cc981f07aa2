import { outputOf, PATIENCE_MS, runNode } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

const start = (name: string, ...args: string[]) => runNode(['--import', 'tsx', `examples/${name}.ts`, ...args]);

const linesOf = async (name: string) => (await outputOf(start(name))).trimEnd().split('\n');

it('register-user reports the fields that disagree', async () => {
  expect(await linesOf('register-user')).toEqual([
    'Registered ann',
    'Validation failed for Registration with 3 issues',
    '  email: At least one of these is required: email, phone',
    '  confirmPassword: The passwords differ',
    '  password: Must not contain the username',
    'Validation failed for Registration with 3 issues',
    '  username: Must be at least 3 characters long',
    '  confirmPassword: The passwords differ',
    '  recoveryEmail: Give another address',
  ]);
});

it('take-payment asks for the fields of the chosen method', async () => {
  expect(await linesOf('take-payment')).toEqual([
    'Took 19.99 by card',
    'Took 120 by invoice',
    'Validation failed for Payment with 2 issues',
    '  cardNumber: Must be a valid card number',
    '  securityCode: This field is required',
    'Validation failed for Payment with 3 issues',
    '  amount: Invoices go up to 500',
    '  cardNumber: This field is not allowed',
    '  billingEmail: This field is required',
  ]);
});

it('import-batch keeps the good rows and reports each bad cell', async () => {
  expect(await linesOf('import-batch')).toEqual([
    'Imported 2 of 4 rows',
    '{"sku":"MUG-001","unitPrice":8.5,"stock":40,"onSale":true,"availableFrom":"2025-03-01T00:00:00.000Z"}',
    '{"sku":"TEA-010","unitPrice":4,"stock":0,"onSale":false}',
    'Row 2, sku: Must look like ABC-123',
    'Row 2, unit_price: Must be a number, with no decimal comma or thousands separator',
    'Row 4, unit_price: This field is required',
    'Row 4, stock: Must be at least 0',
    'Row 4, available_from: Must be a valid date',
  ]);
});

it('unique-email-service refuses an address that the database has, and a bad argument', async () => {
  expect(await linesOf('unique-email-service')).toEqual([
    'Registered Ann as user 1',
    "Refused { email: 'Is already registered' }",
    'Registered Bo as user 2',
    'Renamed user 2 to Bob',
    "Refused { '1': 'Must be at least 2 characters long' }",
  ]);
});

describe('load-settings', () => {
  it('reads the shipped file, and masks the password', async () => {
    expect(JSON.parse(await outputOf(start('load-settings')))).toEqual({
      name: 'Café Example',
      port: 8080,
      debug: true,
      taxRate: 0.21,
      allowedOrigins: ['https://example.com', 'https://admin.example.com'],
      database: { host: 'db.example.com', port: 5432, password: '**********' },
    });
  });

  it('fails on a file that is missing', async () => {
    expect(await start('load-settings', 'missing.env')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('Cannot read missing.env: there is no such file'),
    });
  });
});
