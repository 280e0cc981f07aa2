import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isInteger, recordOf, Validated } from 'classvalid';
import { loadSettings } from 'classvalid/settings';

class Settings {
  @Validated({ trim: false, alias: ['TEXT', 'OLD_TEXT'] }) text?: string;
  @Validated() port?: number;
  @Validated(recordOf(isInteger())) limits?: Record<string, number>;
}

const folder = mkdtempSync(join(tmpdir(), 'settings-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(content: string | Buffer, name = '.env'): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const load = (content: string | Buffer) => loadSettings(Settings, { env: {}, envFile: save(content) });

function messagesOf(call: () => unknown): string[] {
  try {
    call();
    return [];
  } catch (error: any) {
    return error.issues.map(({ code, message }: any) => `${code}: ${message.replace(join(folder, '/'), '')}`);
  }
}

const SAMPLE = '# Shop\nTEXT="café\n😀"\n\nPORT=80\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

it.each([
  ['as it is', SAMPLE],
  ['with a byte order mark', `\uFEFF${SAMPLE}`],
  ['in UTF-16LE', utf16(`\uFEFF${SAMPLE}`)],
  ['in UTF-16BE', utf16(`\uFEFF${SAMPLE}`).swap16()],
  ['in UTF-16 with no mark', utf16(SAMPLE)],
  ['with CRLF', SAMPLE.replaceAll('\n', '\r\n')],
  ['with CR', SAMPLE.replaceAll('\n', '\r')],
  ['with no last line break', SAMPLE.trimEnd()],
  ['with export', SAMPLE.replace(/^(?=TEXT|PORT)/gm, 'export  ')],
  ['with spaces around =', SAMPLE.replaceAll('=', ' =\t')],
  ['with indents and comments', SAMPLE.replace('PORT=80', '  # "quote\n\tPORT=80 # web')],
])('reads a file %s', (_, content) => {
  expect(load(content)).toEqual({ text: 'café\n😀', port: 80 });
});

it.each([
  ['TEXT=', ''],
  ['TEXT= # none', ''],
  ['TEXT= a b ', 'a b'],
  ['TEXT=a=b#c # d', 'a=b#c'],
  ['TEXT=#fff', '#fff'],
  ["TEXT=it's", "it's"],
  ['TEXT=" a # b " # c', ' a # b '],
  ['TEXT=`\'a\' "b"`', '\'a\' "b"'],
  ["TEXT='a\nPORT=1\n# b'", 'a\nPORT=1\n# b'],
  [String.raw`TEXT="a\n\"b\"\\"`, 'a\n"b"\\'],
  [String.raw`TEXT='C:\new\'`, 'C:\\new\\'],
  [String.raw`TEXT=C:\new`, 'C:\\new'],
  [String.raw`TEXT="^\d+"`, '^\\d+'],
  ['TEXT=${HOME}', '${HOME}'],
  ['TEXT=first\nTEXT=last', 'last'],
])('reads the value of %j', (content, text) => {
  expect(load(content)).toEqual({ text });
});

it('reads an empty file', () => {
  expect(load('')).toEqual({});
});

it.each([
  ['TEXT secret', 'expected NAME=value'],
  ['TEXT: secret', 'expected NAME=value'],
  ['=secret', 'expected NAME=value'],
  ['TEXT="secret', 'a quote is not closed'],
  ['TEXT="secret\nOTHER="b"', 'a quote is not closed'],
  ['TEXT="sec"ret', 'there is text after the closing quote'],
  ['TEXT=“secret”', 'the quotes are curly; use straight ones'],
  ['TEXT = #secret', '# may start a value or a comment; quote the value, or put a space after #'],
  [String.raw`TEXT="C:\new"`, 'a backslash may or may not start an escape; use single quotes, or double it'],
  [String.raw`TEXT="\secret\n"`, 'a backslash may or may not start an escape; use single quotes, or double it'],
])('names the line and the cause, and no value, for %j', (line, reason) => {
  expect(messagesOf(() => load(`A='two\r\nlines'\r\n${line}\r\nPORT=1`))).toEqual([
    `invalid_env_file: Cannot read .env, line 3: ${reason}`,
  ]);
});

describe('a line that sets none of our variables', () => {
  it.each([
    '2FA_SECRET=y',
    'NAME',
    'export NAME',
    'OTHER: value',
    '[section]',
    'my key=TEXT',
    'a/b=1',
    'OTHER="a"b',
    'OTHER=“a”',
    'OTHER = #a',
    String.raw`OTHER="C:\new"`,
    'OTHER="C:\\new\nPORT=2"',
    '2FA="a\nPORT=2"',
  ])('is skipped: %j', (line) => {
    expect(load(`PORT=1\n${line}\nTEXT=a`)).toEqual({ port: 1, text: 'a' });
  });

  it.each([
    'PORT',
    'port: 80',
    'set PORT=80',
    '$env:PORT=80',
    '"PORT": 80',
    '- PORT=80',
    '\u200bPORT=80',
    'PO\u00adRT=80',
    'OLD TEXT=a',
    'LIMITS__A 1',
    'OTHER="a" PORT=80',
    'OTHER="a\nPORT=80',
    'OTHER=“a\nPORT=80\n”',
    'other key="a\nPORT=80\n"',
  ])('is not what %j is sure to be', (line) => {
    expect(messagesOf(() => load(`A=1\n${line}`))).toEqual([expect.stringContaining('Cannot read .env, line 2: ')]);
  });

  it('is told by the prefix, and a name may start with a digit', () => {
    class Login {
      @Validated({ alias: '2FA_SECRET' }) secret?: string;
      @Validated() port?: number;
    }
    const read = (content: string) => loadSettings(Login, { env: {}, prefix: 'APP_', envFile: save(content) });
    expect(read('PORT 80\n2FA_SECRET=y')).toEqual({ secret: 'y' });
    expect(messagesOf(() => read('APP_PORT 80'))).toEqual([
      'invalid_env_file: Cannot read .env, line 1: expected NAME=value',
    ]);
  });
});

it('names the line that is not UTF-8', () => {
  expect(messagesOf(() => load(Buffer.from('PORT=1\nTEXT=café\n', 'latin1')))).toEqual([
    'invalid_env_file: Cannot read .env, line 2: the bytes are not valid UTF-8; save the text as UTF-8',
  ]);
});

it('names a decimal comma and its line', () => {
  expect(messagesOf(() => load('\nPORT=1,5'))).toEqual([
    'decimal_comma: Has a decimal comma or a thousands separator (.env, line 2); write only digits and a decimal point',
  ]);
});

it('names each file that is missing', () => {
  const envFile = [join(folder, 'one'), save(''), join(folder, 'two')];
  expect(messagesOf(() => loadSettings(Settings, { envFile }))).toEqual([
    'invalid_env_file: Cannot read one: there is no such file',
    'invalid_env_file: Cannot read two: there is no such file',
  ]);
});

it('lets a later file win, and the environment win over both, whatever name or form each uses', () => {
  const envFile = [save('TEXT=file\nPORT=1\nLIMITS__A=1\nLIMITS__B=1'), save('port=2', '.env.local')];
  const env = Object.freeze({ OLD_TEXT: 'environment', LIMITS: '{"b":3}' });
  expect(loadSettings(Settings, { env, envFile })).toEqual({ text: 'environment', port: 2, limits: { a: 1, b: 3 } });
});
