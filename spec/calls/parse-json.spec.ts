import {
  customAsync,
  each,
  isNumber,
  isRequired,
  parseJson,
  parseJsonAsync,
  safeParseJson,
  safeParseJsonAsync,
  ValidationException,
} from 'classvalid';
import { boxOf, codesOf, instanceOf } from '../support/issue-codes';

const Box = boxOf(isRequired());
const TEXT = '{\r\n  "value": "é😀"\r\n}';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('parseJson', () => {
  it.each([
    ['text', TEXT],
    ['text with a byte order mark', `\uFEFF${TEXT}`],
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16LE', utf16(TEXT)],
    ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16BE', utf16(TEXT).swap16()],
    ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
    ['an ArrayBuffer', new TextEncoder().encode(TEXT).buffer as ArrayBuffer],
  ])('reads %s', (_, source) => {
    expect(parseJson(Box, source)).toStrictEqual(instanceOf(Box, { value: 'é😀' }));
  });

  it('goes on as parse does, options included', () => {
    expect(() => parseJson(Box, '{}')).toThrow(ValidationException);
    expect(codesOf(safeParseJson(Box, 'null'))).toEqual(['_root type']);
    expect(parseJson(each(isNumber()), '["1"]', { coerce: true })).toEqual([1]);
  });

  it('has async twins', async () => {
    const Free = boxOf(customAsync(async (value) => value === 1));
    expect(await parseJsonAsync(Free, '{"value":1}')).toEqual({ value: 1 });
    expect(codesOf(await safeParseJsonAsync(Free, '{"value":2}'))).toEqual(['value custom']);
    await expect(parseJsonAsync(Free, '{')).rejects.toThrow(ValidationException);
  });
});

describe('bad JSON', () => {
  it('is an issue with its position, and quotes nothing', () => {
    expect(safeParseJson(Box, '{\n  "value": hunter2\n}').issues).toEqual([
      {
        path: [],
        code: 'invalid_json',
        message: 'Invalid JSON at line 2, column 12: expected a value',
        params: { position: 13, line: 2, column: 12, reason: 'expected a value' },
      },
    ]);
  });

  it.each<[any, number, string]>([
    ['', 0, 'the text is empty'],
    ['{"a":1', 6, 'the text ends early; expected a comma or }'],
    ['"a', 2, 'the text ends early; expected a closing quote'],
    ['[1,]', 3, 'JSON has no trailing commas'],
    ['{"a":1,}', 7, 'JSON has no trailing commas'],
    ["{'a':1}", 1, 'JSON needs straight double quotes'],
    ['{a:1}', 1, 'expected a key in double quotes'],
    ['{"a" 1}', 5, 'expected a colon'],
    ['{"a":1,5}', 7, 'write a decimal point, not a decimal comma'],
    ['// a\n{}', 0, 'JSON has no comments'],
    ['"a\nb"', 2, 'a line break or tab in a string must be escaped'],
    ['"C:\\x"', 3, 'a backslash must be doubled'],
    ['```json\n{}\n```', 0, 'JSON has no Markdown fence around it'],
    ['[NaN]', 1, 'JSON has no NaN, Infinity or undefined'],
    ['[-Infinity]', 1, 'JSON has no NaN, Infinity or undefined'],
    ['{} []', 3, 'expected nothing more'],
    [Buffer.from('"é"', 'latin1'), 0, 'the bytes are not valid UTF-8; save the text as UTF-8'],
    [Buffer.from([0x31, 0, 0, 0]), 0, 'the bytes look like UTF-32; save the text as UTF-8'],
    [{ value: 1 }, 0, 'expected text or bytes; for data that is already parsed, use parse()'],
    [undefined, 0, 'expected text or bytes; for data that is already parsed, use parse()'],
  ])('%j fails at %i: %s', (source, position, reason) => {
    expect(safeParseJson(Box, source).issues).toMatchObject([{ code: 'invalid_json', params: { position, reason } }]);
  });

  it("takes the call's messages and status", () => {
    const { error } = safeParseJson(Box, '{', { messages: { invalid_json: 'Línea {line}' }, statusCode: 422 });
    expect(error?.toJSON()).toEqual({ statusCode: 422, validations: { _root: 'Línea 1' } });
  });
});

describe('the limits of parseJson', () => {
  it('count bytes, before parsing', () => {
    const codes = (source: string | Uint8Array) => codesOf(safeParseJson([], source, { limits: { maxJsonBytes: 4 } }));
    expect(['"é"', '"éa"', '{{{{{', Buffer.from('12345')].map(codes)).toEqual([
      [],
      ['_root too_large'],
      ['_root too_large'],
      ['_root too_large'],
    ]);
  });

  it.each(['', ' '.repeat(1 << 20)])('give the same issue for short and long text: %#', (padding) => {
    const codes = (text: string) =>
      codesOf(safeParseJson(Box, text + padding, { limits: { maxDepth: 3, maxItems: 2 } }));
    expect(codes('{"value":[[1,2],{"\\u0061\\"":-1.5e3}]}')).toEqual([]);
    expect(codes('{"value":[1,{"a":[]}]}')).toEqual(['value.1.a too_deep']);
    expect(codes('{"value":[[1,2,3]]}')).toEqual(['value.0 too_large']);
  });
});
