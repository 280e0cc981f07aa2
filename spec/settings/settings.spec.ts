import * as v from 'classvalid';
import { Validated } from 'classvalid';
import { loadSettings } from 'classvalid/settings';

class Database {
  @Validated(v.isRequired()) host!: string;
  @Validated(v.isInteger(), v.maxValue(65535)) port: number = 5432;
  @Validated(v.isSecret(), v.minLength(4), { alias: 'pass' }) password?: v.Secret;
}

class S3 {
  @Validated(v.isRequired()) bucketName!: string;
}

class Disk {
  @Validated(v.isRequired()) folder!: string;
}

class Settings {
  @Validated() appName: string = 'shop';
  @Validated() debug: boolean = false;
  @Validated() rate?: number;
  @Validated(v.isUrl(), { alias: ['PUBLIC_URL', 'RENDER_URL'] }) url?: string;
  @Validated(v.each(v.isInteger())) ports?: number[];
  @Validated(v.setOf(v.isString())) hosts?: Set<string>;
  @Validated(v.recordOf(v.isInteger())) limits?: Record<string, number>;
  @Validated(v.nested(() => Database)) database?: Database;
  @Validated(v.mapOf(v.nested(() => Database))) replicas?: Map<string, Database>;
  @Validated(v.discriminated('kind', { s3: () => S3, disk: () => Disk })) storage?: S3 | Disk;
}

const DEFAULTS = { appName: 'shop', debug: false };

function failureOf(model: new () => object, options: object): v.ValidationException {
  try {
    loadSettings(model, options);
  } catch (error) {
    if (error instanceof v.ValidationException) return error;
    throw error;
  }
  throw new Error('The settings passed');
}

const issuesOf = (model: new () => object, options: object) =>
  failureOf(model, options).issues.map(({ path, code }) => `${path.join('.')} ${code}`);

it.each([
  [{}, {}],
  [{ HOME: '/root', DATABASE_URL: 'x', DATABASE__NOTHING: 'x' }, {}],
  [
    { APP_NAME: 'bar', DEBUG: 'on', RATE: '1.5' },
    { appName: 'bar', debug: true, rate: 1.5 },
  ],
  [{ DEBUG: '', RATE: '', PORTS: '', DATABASE: '' }, {}],
  [{ app_name: 'lower' }, { appName: 'lower' }],
  [{ APP_NAME: 'upper', app_name: 'lower' }, { appName: 'upper' }],
  [{ APP_NAME: '[not, a list]' }, { appName: '[not, a list]' }],
  [{ RENDER_URL: 'https://b.example' }, { url: 'https://b.example' }],
  [{ RENDER_URL: 'https://b.example', PUBLIC_URL: 'https://a.example' }, { url: 'https://a.example' }],
  [{ PORTS: '80, 443,' }, { ports: [80, 443] }],
  [{ PORTS: '80' }, { ports: [80] }],
  [
    { PORTS: '[]', HOSTS: '["a,b"]' },
    { ports: [], hosts: new Set(['a,b']) },
  ],
  [{ LIMITS__FREE_PLAN: '1' }, { limits: { free_plan: 1 } }],
  [{ LIMITS: '{"Free":1,"pro":2}', LIMITS__FREE: '3' }, { limits: { Free: 3, pro: 2 } }],
  [{ DATABASE__HOST: 'db' }, { database: { host: 'db', port: 5432 } }],
  [{ DATABASE: '{"host":"db","port":1}', DATABASE__PORT: '2' }, { database: { host: 'db', port: 2 } }],
  [{ DATABASE: 'for another program', DATABASE__HOST: 'db' }, { database: { host: 'db', port: 5432 } }],
  [{ REPLICAS__EU__HOST: 'eu' }, { replicas: new Map([['eu', { host: 'eu', port: 5432 }]]) }],
  [
    { STORAGE__KIND: 's3', STORAGE__BUCKET_NAME: 'b', STORAGE__FOLDER: 'unused' },
    { storage: { kind: 's3', bucketName: 'b' } },
  ],
])('reads %j', (env, expected) => {
  expect(loadSettings(Settings, { env })).toEqual({ ...DEFAULTS, ...expected });
});

it.each([
  [{ DEBUG: 'banana', rate: '12px' }, ['DEBUG type', 'rate type']],
  [{ RENDER_URL: 'nowhere' }, ['RENDER_URL url']],
  [{ RATE: '1,5' }, ['RATE decimal_comma']],
  [{ RATE: '1.000,5', LIMITS__FREE: '1,000' }, ['RATE decimal_comma', 'LIMITS__FREE decimal_comma']],
  [{ PORTS: '80,x' }, ['PORTS.1 type']],
  [{ PORTS: '80,,443' }, ['PORTS.1 required']],
  [{ HOSTS: '["a",', DEBUG: '2' }, ['HOSTS invalid_json', 'DEBUG type']],
  [{ DATABASE: '{host:1}', DATABASE__HOST: 'db' }, ['DATABASE invalid_json']],
  [{ DATABASE: 'postgres://db' }, ['DATABASE type']],
  [{ DATABASE__PORT: '70000' }, ['DATABASE__HOST required', 'DATABASE__PORT max_value']],
  [{ DATABASE: '{"host":"db","port":"x","hots":1}' }, ['DATABASE.port type', 'DATABASE.hots unknown_field']],
  [{ DATABASE: '{"host":"db","__proto__":{}}' }, ['DATABASE.__proto__ unknown_field']],
  [{ STORAGE__KIND: 'tape' }, ['STORAGE__KIND discriminated']],
  [{ STORAGE__KIND: 'disk' }, ['STORAGE__FOLDER required']],
])('names the variables that are wrong in %j', (env, expected) => {
  expect(issuesOf(Settings, { env })).toEqual(expected);
});

it('builds instances, and keeps a secret whole and out of errors', () => {
  const settings = loadSettings(Settings, { env: { DATABASE__HOST: 'db', DATABASE__PASS: ' s3cret ' } });
  expect([settings.constructor, settings.database!.constructor]).toEqual([Settings, Database]);
  expect(settings.database!.password!.reveal()).toBe(' s3cret ');
  const error = failureOf(Settings, { env: { DATABASE__PASS: 'zq', REPLICAS: '{"pass": zq}' } });
  expect(Object.keys(error.validations)).toEqual(['REPLICAS', 'DATABASE__HOST', 'DATABASE__PASS']);
  expect(error.message + JSON.stringify(error.issues)).not.toContain('zq');
});

it('builds a required group from nothing, so that its own fields are reported', () => {
  class Cache {
    @Validated() size: number = 10;
    @Validated(v.nested(() => Cache)) fallback?: Cache;
  }
  class Service {
    @Validated(v.isRequired(), v.nested(() => Cache)) cache!: Cache;
    @Validated(v.isRequired(), v.nested(() => Database)) database!: Database;
  }
  expect(issuesOf(Service, { env: {} })).toEqual(['DATABASE__HOST required']);
  const env = { DATABASE__HOST: 'db', CACHE__FALLBACK__SIZE: '1' };
  expect(loadSettings(Service, { env }).cache).toEqual({ size: 10, fallback: { size: 1 } });
});

it('hands the text as it is to a before function, and JSON to a union', () => {
  class Odd {
    @Validated(v.each(v.isString()), { before: (text) => text.split(';') }) names!: string[];
    @Validated(v.anyOf(v.isBoolean(), v.each(v.isString()))) origins!: boolean | string[];
  }
  expect(loadSettings(Odd, { env: { NAMES: 'a,b;c', ORIGINS: '["x"]' } })).toEqual({
    names: ['a,b', 'c'],
    origins: ['x'],
  });
});

it('names the variable in the issue of a model validator', () => {
  class Pool {
    @Validated() maxSize: number = 1;
    @v.ModelValidator() check() {
      return { maxSize: 'Too small' };
    }
  }
  expect(failureOf(Pool, { env: {}, prefix: 'POOL_' }).validations).toEqual({ POOL_MAX_SIZE: 'Too small' });
});

describe('options', () => {
  it('puts the prefix before every name but an alias', () => {
    const env = { DEBUG: '1', APP_RATE: '2', PUBLIC_URL: 'https://a.example', APP_DATABASE_HOST: 'db' };
    expect(loadSettings(Settings, { env, prefix: 'APP_', nestedDelimiter: '_' })).toEqual({
      ...DEFAULTS,
      rate: 2,
      url: 'https://a.example',
      database: { host: 'db', port: 5432 },
    });
  });

  it('reads only exact names when case matters, and keeps the case of record keys', () => {
    const env = { debug: '1', RATE: '2', LIMITS__Free: '1' };
    expect(loadSettings(Settings, { env, caseSensitive: true })).toEqual({ ...DEFAULTS, rate: 2, limits: { Free: 1 } });
  });

  it('lets overrides win, by field name and setting by setting', () => {
    const env = { RATE: '1', PORTS: '1,2', DATABASE__HOST: 'db', DATABASE__PORT: '1', LIMITS__FREE: '1' };
    const database = { port: 2, password: 'word' };
    const overrides = { rate: undefined, ports: [3], url: 'https://a.example', database, limits: null };
    const settings = loadSettings(Settings, { env, overrides });
    expect(settings).toMatchObject({ rate: 1, ports: [3], url: 'https://a.example', limits: null });
    expect(v.dump(settings.database!, { revealSecrets: true })).toEqual({ host: 'db', port: 2, password: 'word' });
  });

  it('tells a bad override from a bad variable', () => {
    expect(issuesOf(Settings, { env: {}, overrides: { rate: 'x', rtae: 1 } })).toEqual([
      'overrides.rate type',
      'overrides.rtae unknown_field',
    ]);
  });

  it('reads process.env by default', () => {
    process.env.SETTINGS_SPEC_RATE = '3';
    expect(loadSettings(Settings, { prefix: 'SETTINGS_SPEC_' }).rate).toBe(3);
    delete process.env.SETTINGS_SPEC_RATE;
  });

  it('refuses a misspelt option and an async class', () => {
    class Remote {
      @Validated(v.customAsync(async () => true)) token?: string;
    }
    expect(() => loadSettings(Settings, { envfile: '.env' } as object)).toThrow('there is no option "envfile"');
    expect(() => loadSettings(Remote)).toThrow('Remote.token is async, and loadSettings() cannot wait for it');
  });
});

it('tells onFailure once of bad JSON in a variable', () => {
  class Cluster {
    @Validated(v.each(v.isString())) hosts?: string[];
  }
  const onFailure = jest.fn();
  v.configure({ onFailure });
  expect(() => loadSettings(Cluster, { env: { HOSTS: '["a",' } })).toThrow('HOSTS: Invalid JSON');
  v.configure({ onFailure: undefined });
  expect(onFailure).toHaveBeenCalledTimes(1);
});
