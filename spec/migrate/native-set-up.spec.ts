import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, PATIENCE_MS, runNode, scratchFolder, TSC } from '../support/child-process';
import { buildCommand, installIn, readFiles, writeFiles, type Files } from './command';

jest.setTimeout(PATIENCE_MS);

let scratch: string;
let migrate: ReturnType<typeof buildCommand>;
let count = 0;

beforeAll(() => {
  scratch = scratchFolder('migrate');
  installIn(scratch, 12);
  migrate = buildCommand(scratch);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const appOf = (files: Files) =>
  writeFiles(join(scratch, `app${count++}`), { 'package.json': '{ "type": "module" }', ...files });

const mainWith = (body: string, imports = '') => `import { ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
${imports}import { AppModule } from './app.module.js';

export async function bootstrap() {
  const app = await NestFactory.create(AppModule, { logger: false });

${body}

  return app;
}
`;

const SHOP = {
  'main.ts': mainWith(
    `  // Clients read the keys.
  app.useGlobalPipes(
    new ValidationPipe({
      whitelist: true,
      transform: true,
      exceptionFactory: (errors) => new Refusal(errors.map(({ property }) => property)),
    }),
  );`,
    "import { Refusal } from './common/refusal.js';\n",
  ),
  'common/refusal.ts': `import { UnprocessableEntityException } from '@nestjs/common';
export class Refusal extends UnprocessableEntityException {}
`,
  'app.module.ts': `import { Module } from '@nestjs/common';
import { Shop } from './shop.js';

@Module({
  controllers: [Shop],
})
export class AppModule {}
`,
  'users/login.ts': `import { IsNotEmpty, IsString } from 'class-validator';
export class Login {
  @IsString() @IsNotEmpty() name!: string;
  @IsString() password!: string;
}
`,
  'orders/order.ts': `import { Type } from 'class-transformer';
import { IsInt, IsNotEmpty, ValidateNested } from 'class-validator';
export class Line { @IsInt() count!: number; }
export class Order {
  @IsNotEmpty() note!: string;
  @ValidateNested({ each: true }) @Type(() => Line) lines!: Line[];
}
`,
  'shop.ts': `import { Body, Controller, Post } from '@nestjs/common';
import { Order } from './orders/order.js';
import { Login } from './users/login.js';
class Bare { note?: string; }
@Controller()
export class Shop {
  @Post('login') login(@Body() login: Login) { return login; }
  @Post('order') order(@Body() order: Order) { return order; }
  @Post('bare') bare(@Body() bare: Bare) { return bare; }
  @Post('count') count(@Body('count') count: number) { return count; }
}
`,
  'ask.ts': `import { bootstrap } from './main.js';
const app = await bootstrap();
await app.listen(0, '127.0.0.1');
for (const [path, body] of JSON.parse(process.argv[2]!)) {
  const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  const response = await fetch(\`\${await app.getUrl()}/\${path}\`, request);
  const answer: any = await response.json();
  console.log(response.status, JSON.stringify(answer.message ?? answer));
}
await app.close();
`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      ...{ target: 'ES2022', module: 'nodenext', types: ['node'], rootDir: '.', outDir: '.out', skipLibCheck: true },
      ...{ strict: true, noUnusedLocals: true, experimentalDecorators: true, emitDecoratorMetadata: true },
    },
  }),
};

async function answersOf(app: string, requests: [string, object][]): Promise<string[]> {
  await outputOf(runNode([TSC], app));
  return (await outputOf(runNode(['.out/ask.js', JSON.stringify(requests)], app))).trim().split('\n');
}

it('sets the module up with the first folder, and then goes on one folder at a time', async () => {
  const app = appOf(SHOP);
  const requests: [string, object][] = [
    ['login', { name: ' a ', password: ' b ', admin: true }],
    ['login', { name: ' ', password: 'b' }],
    ['order', { note: ' ', lines: [] }],
    ['order', { note: ' a ', lines: [{ count: 1, free: true }] }],
    ['bare', { note: 'a' }],
  ];
  const summary = await outputOf(migrate(app, '--native', 'users'));
  expect(summary).toContain('shop.ts:10 Shop.count(count): now refuses "text"');
  expect(readFiles(app, ['app.module.ts', 'main.ts', 'orders/order.ts'])).toEqual({
    'orders/order.ts': SHOP['orders/order.ts'],
    'main.ts': mainWith('')
      .replace(/.*ValidationPipe.*\n/, '')
      .replace('\n\n\n\n', '\n\n'),
    'app.module.ts': `import { Module, type ValidationPipeOptions } from '@nestjs/common';
import { Shop } from './shop.js';
import { Refusal } from './common/refusal.js';
import { ValidatedModule } from 'classvalid/nest';
import { ClassicPipe } from 'classvalid/nest-classic';

const pipeOptions: ValidationPipeOptions = {
  whitelist: true,
  transform: true,
  exceptionFactory: (errors) => new Refusal(errors.map(({ property }) => property)),
};

@Module({
  imports: [
    // Clients read the keys.
    ValidatedModule.forRoot({
      trim: false,
      extra: 'ignore',
      exceptionFactory: pipeOptions.exceptionFactory,
      unknownClasses: 'fallback',
      fallback: new ClassicPipe(pipeOptions),
    }),
  ],
  controllers: [Shop],
})
export class AppModule {}
`,
  });
  const answers = [
    '201 {"name":" a ","password":" b "}',
    '422 ["name"]',
    '201 {"note":" ","lines":[]}',
    '201 {"note":" a ","lines":[{"count":1}]}',
    '201 {}',
  ];
  expect(await answersOf(app, requests)).toEqual(answers);

  expect(await outputOf(migrate(app, '--native', 'orders'))).toContain('Changed 1 file.');
  expect(readFiles(app, ['orders/order.ts'])['orders/order.ts']).not.toMatch(/class-(validator|transformer)/);
  expect(await answersOf(app, requests)).toEqual(answers.with(2, '422 ["note"]'));
});

it('trims under --trim, but not a password, and says so', async () => {
  const app = appOf(SHOP);
  const summary = await outputOf(migrate(app, '--native', '--trim', '.'));
  expect(summary).toContain('Login.name: now reads " a " as "a", not " a "');
  expect(summary).not.toContain('Login.password');
  expect(await answersOf(app, [['login', { name: ' a ', password: ' b ' }]])).toEqual([
    '201 {"name":"a","password":" b "}',
  ]);
});

const LOGIN = { 'login.ts': SHOP['users/login.ts'] };
const EMPTY_MODULE =
  "import { Module } from '@nestjs/common';\nimport './login.js';\n@Module({})\nexport class AppModule {}\n";

it('takes the place of an APP_PIPE, and refers to options that have a name', async () => {
  const app = appOf({
    ...LOGIN,
    'options.ts': 'export default { whitelist: true, forbidNonWhitelisted: true, errorHttpStatusCode: 422 };',
    'app.module.ts': `import { Module, ValidationPipe } from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import options from './options.js';
import { Users } from './login.js';
@Module({
  imports: [Users],
  providers: [{ provide: APP_PIPE, useValue: new ValidationPipe(options) }],
})
export class AppModule {}
`,
  });
  await outputOf(migrate(app, '--native', '.'));
  expect(readFiles(app, ['app.module.ts'])['app.module.ts']).toBe(`import { Module } from '@nestjs/common';
import { ValidatedModule } from 'classvalid/nest';
import { ClassicPipe } from 'classvalid/nest-classic';
import options from './options.js';
import { Users } from './login.js';
@Module({
  imports: [
    Users,
    ValidatedModule.forRoot({
      trim: false,
      statusCode: options.errorHttpStatusCode,
      unknownClasses: 'fallback',
      fallback: new ClassicPipe(options),
    }),
  ],
})
export class AppModule {}
`);
});

it.each([
  [
    'its options read a local name',
    '  const status = 422;\n  app.useGlobalPipes(new ValidationPipe({ errorHttpStatusCode: status }));',
  ],
  ['another pipe runs ahead of it', '  app.useGlobalPipes(new Trim(), new ValidationPipe());'],
  ['it is set under a condition', '  if (process.env.CHECK) {\n    app.useGlobalPipes(new ValidationPipe());\n  }'],
])('leaves a ClassicPipe to run the new rules, and prints the set-up, where %s', async (_, body) => {
  const app = appOf({ ...LOGIN, 'main.ts': mainWith(body), 'app.module.ts': EMPTY_MODULE });
  expect(await outputOf(migrate(app, '--native', '.'))).toMatch(/Found no module to edit[^]*Rewrote 2 fields/);
  const { 'main.ts': main, 'app.module.ts': root } = readFiles(app, ['main.ts', 'app.module.ts']);
  expect([/new ClassicPipe/.test(main!), root]).toEqual([true, EMPTY_MODULE]);
});

it('keeps error messages from clients where the pipe did', async () => {
  const main = mainWith('  app.useGlobalPipes(new ValidationPipe({ disableErrorMessages: true }));');
  const app = appOf({ ...LOGIN, 'main.ts': main, 'app.module.ts': EMPTY_MODULE });
  await outputOf(migrate(app, '--native', '.'));
  expect(readFiles(app, ['app.module.ts'])['app.module.ts']).toContain(
    'exceptionFactory: () => new BadRequestException(),',
  );
});

it('rewrites no class under a pipe with groups, which would run other rules', async () => {
  const main = mainWith("  app.useGlobalPipes(new ValidationPipe({ groups: ['a'] }));");
  const app = appOf({ ...LOGIN, 'main.ts': main, 'app.module.ts': EMPTY_MODULE });
  expect(await outputOf(migrate(app, '--native', '.'))).toMatch(
    /Login: the pipe at main.ts:\d+ has the option "groups"/,
  );
  expect(readFiles(app, ['login.ts', 'app.module.ts'])).toEqual({ ...LOGIN, 'app.module.ts': EMPTY_MODULE });
});

it('turns trimming off in each field under a module that trims, and announces its unknown keys', async () => {
  const root = EMPTY_MODULE.replace(
    '@Module({})',
    "import { ValidatedModule } from 'classvalid/nest';\nimport { ClassicPipe } from 'classvalid/nest-classic';\n@Module({ imports: [ValidatedModule.forRoot({ fallback: new ClassicPipe() })] })",
  );
  const app = appOf({ ...LOGIN, 'app.module.ts': root });
  expect(await outputOf(migrate(app, '--native', '.'))).toContain('Login: may now refuse {"unknown":1}');
  expect(readFiles(app, ['login.ts'])['login.ts']).toContain(
    '@Validated(isRequired(), isString(), { trim: false }) name',
  );
});

it('writes the report as Markdown, also in a dry run, and changes nothing if it cannot', async () => {
  const app = appOf(LOGIN);
  await outputOf(migrate(app, '--native', '--dry', '--report', 'report.md', '.'));
  expect(readFileSync(join(app, 'report.md'), 'utf8')).toContain(
    '## `isRequired()` refuses blank text and an empty list\n\n- login.ts:3 `Login.name`: now refuses `" "`\n',
  );
  expect((await migrate(app, '--native', '--report', 'nowhere/report.md', '.')).status).toBe(2);
  expect(readFiles(app, ['login.ts'])).toEqual(LOGIN);
});

it.each([
  ['--trim .', '--trim needs --native'],
  ['--report a.md .', '--report needs --native'],
  ['--native --report login.ts .', '--report would overwrite login.ts'],
])('refuses %s', async (args, message) => {
  const app = appOf(LOGIN);
  expect(await migrate(app, ...args.split(' '))).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect([readFiles(app, ['login.ts']), existsSync(join(app, 'a.md'))]).toEqual([LOGIN, false]);
});
