import { Readable } from 'node:stream';
import * as v from 'classvalid';
import { fileListOf, fileOf, multerFile, untouchedFile } from '../support/files';
import { boxOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

const { isFile, uploaded } = v;
const valueOf = (rules: any[], value: unknown, options?: v.CallOptions) =>
  v.parse(boxOf(...rules), { value }, options).value;
const issuesOf = (rule: any, value: unknown) => v.safeParse([rule], value).issues;

describe.each<[string, (size: number, type: string) => object]>([
  ['a File', fileOf],
  ['a Blob', (size, type) => new Blob([new Uint8Array(size)], { type })],
  ['an upload of multer', (size, type) => uploaded(multerFile(size, type))],
  [
    'a part of Fastify',
    (size, mimetype) => uploaded({ type: 'file', filename: 'a', mimetype, _buf: Buffer.alloc(size) }),
  ],
])('%s', (_, make) => {
  const rule = isFile({ minSize: 2, maxSize: 4, types: ['image/*', 'Text/CSV'] });

  it.each<[number, string, string[]]>([
    [2, 'image/png', []],
    [4, 'TEXT/csv; charset=utf-8', []],
    [1, 'image/png', ['value min_file_size']],
    [5, 'image/png', ['value max_file_size']],
    [3, 'text/html', ['value file_type']],
    [3, 'text/html; x=image/png', ['value file_type']],
    [3, 'image', ['value file_type']],
    [3, '', ['value file_type']],
  ])('of %d bytes and the type %p gives %j', (size, type, issues) => {
    const value = make(size, type);
    expect(parseCodes(boxOf(rule), { value })).toEqual(issues);
    expect(validateCodes(instanceOf(boxOf(rule), { value }))).toEqual(issues);
    expect(rule(value as never)).toBe(issues.length === 0);
  });

  it.each<[any[]]>([
    [[isFile()]],
    [[v.anyOf(v.isUrl(), v.isDict(), isFile())]],
    [[v.when(() => true, isFile())]],
    [[isFile(), v.transform((file) => file)]],
  ])('is kept as it is: %#', (rules) => {
    const file = make(3, 'image/png');
    expect(valueOf(rules, file)).toBe(file);
  });

  it('is no object of fields', () => {
    for (const other of [v.isDict(), v.nested(() => boxOf(v.isString())), v.recordOf(v.isString())])
      expect(parseCodes(boxOf(other), { value: make(3, 'image/png') })).toEqual(['value type']);
  });
});

it.each<[unknown]>([
  [multerFile()],
  [{ ...uploaded(multerFile()) }],
  [JSON.parse(JSON.stringify(uploaded(multerFile())))],
  [JSON.parse('{"__proto__":{"name":"a","size":1,"type":"a/b"},"constructor":{"name":"File"}}')],
  [{ 0: fileOf(1), length: 1, item: 'x' }],
  [{ length: 0 }],
  [Buffer.alloc(3)],
  ['a.png'],
  [[fileOf(1)]],
  [fileListOf(fileOf(1), fileOf(1))],
])('refuses what is not one file: %#', (value) => {
  expect(issuesOf(isFile(), value)).toMatchObject([
    { code: 'type', message: 'Must be a file', params: { expected: 'file' } },
  ]);
});

describe('what a file input gives', () => {
  const [first, second] = [fileOf(1), fileOf(2)];
  const single = [[isFile()], [v.anyOf(v.isUrl(), isFile())], [v.when(() => true, isFile())]];

  it.each(single)('is taken out of a FileList of one: %#', (rule) => {
    expect(valueOf([rule], fileListOf(first))).toBe(first);
  });

  it('is a list for each() and setOf()', () => {
    const sizes = (rule: unknown, value: unknown) => [...valueOf([rule], value)].map((file) => file.size);
    expect(sizes(v.each(isFile()), fileListOf(first, second))).toEqual([1, 2]);
    expect(sizes(v.setOf(isFile()), fileListOf(first, second))).toEqual([1, 2]);
    expect(sizes(v.each(isFile()), second)).toEqual([2]);
    const value = fileListOf(first, second);
    expect(parseCodes(boxOf(v.each(isFile({ maxSize: 1 }))), { value })).toEqual(['value.1 max_file_size']);
    expect(parseCodes(boxOf(v.maxItems(1), v.each(isFile())), { value })).toEqual(['value max_items']);
  });

  it.each([...single, [v.each(isFile())]])('is absent if it was not touched: %#', (rule) => {
    for (const value of [fileListOf(), untouchedFile()]) {
      expect(valueOf([rule], value)).toBeUndefined();
      expect(v.parse([rule], value)).toBeUndefined();
      expect(parseCodes(boxOf(v.isRequired(), rule), { value })).toEqual(['value required']);
    }
  });

  it('is there if it is an empty file that was chosen', () => {
    expect(valueOf([isFile()], fileOf(0)).size).toBe(0);
    expect(valueOf([isFile()], new Blob([])).size).toBe(0);
    expect(parseCodes(boxOf(isFile({ minSize: 1 })), { value: fileOf(0) })).toEqual(['value min_file_size']);
  });
});

it.each([
  [500, '500 B'],
  [1000, '1 kB'],
  [1024, '1 kB'],
  [1500, '1.5 kB'],
  [100 * 1024, '100 kB'],
  [1_999_999, '1.99 MB'],
  [2_000_000, '2 MB'],
  [5 * 1024 * 1024, '5 MB'],
  [128_000_000, '128 MB'],
  [2 ** 31, '2 GB'],
])('names a maximum of %d bytes as %s', (max, limit) => {
  expect(issuesOf(isFile({ maxSize: max }), uploaded({ mimetype: 'a/b', size: max + 1 }))).toEqual([
    { path: [], code: 'max_file_size', message: `Must be at most ${limit}`, params: { max, limit } },
  ]);
});

it('words its other issues, and takes a message for all', () => {
  const messageOf = (options: any) => issuesOf(isFile(options), fileOf(1))?.[0]?.message;
  expect(messageOf({ minSize: 1001 })).toBe('Must be at least 1.01 kB');
  expect(messageOf({ types: ['text/*', 'application/pdf'] })).toBe('Must be a file of type text/*, application/pdf');
  expect(messageOf({ maxSize: 0, message: 'Up to {limit}' })).toBe('Up to 0 B');
});

it('takes a file of no known type for what a browser sends it as', () => {
  expect(isFile({ types: ['application/octet-stream'] })(fileOf(1, ''))).toBe(true);
  expect(isFile({ types: ['*/*'] })(fileOf(1, ''))).toBe(true);
});

it.each<[any, string]>([
  [{ maxSize: '2MB' }, 'maxSize must be a whole number'],
  [{ minSize: -1 }, 'minSize must be a whole number'],
  [{ minSize: 2, maxSize: 1 }, 'minSize must not be more than maxSize'],
  [{ types: ['.png'] }, 'give it a list of media types'],
  [{ types: 'image/png' }, 'give it a list of media types'],
  [{ types: [] }, 'give it at least one media type'],
  [{ max: 1 }, '"max"'],
])('takes %j for a mistake', (options, advice) => {
  expect(() => v.parse(boxOf(isFile(options)), {})).toThrow(advice);
});

describe('uploaded', () => {
  it('marks a file in place, and leaves its properties', () => {
    const file = multerFile();
    expect(uploaded(file)).toBe(file);
    expect({ ...file }).toEqual(multerFile());
    expect(JSON.stringify(file)).toBe('{"name":"a.png","type":"image/png","size":3}');
  });

  it('takes a list, a frozen file, a File and nothing', () => {
    expect(valueOf([v.each(isFile())], uploaded([Object.freeze(multerFile()), fileOf(1)]))).toHaveLength(2);
    expect(uploaded(undefined)).toBeUndefined();
  });

  it.each<[any]>([[{}], ['a.png'], [Buffer.alloc(1)], [{ type: 'field', mimetype: 'text/plain' }]])(
    'refuses %j',
    (other) => expect(() => uploaded(other)).toThrow('uploaded(): give it a file'),
  );

  it('leaves no size rule unchecked for a stream that is still unread', () => {
    const part = uploaded({ filename: 'a', mimetype: 'a/b', file: Readable.from(['abc']) });
    expect(isFile({ types: ['a/b'] })(part)).toBe(true);
    expect(() => v.parse([isFile({ maxSize: 1 })], part)).toThrow('await its toBuffer() first');
  });

  it.each([
    [undefined, 4],
    [9, 4],
    [2, 2],
  ])('refuses a file that was cut off, under the maxSize %p', (maxSize, max) => {
    const part = uploaded({ filename: 'a', mimetype: 'a/b', _buf: Buffer.alloc(4), file: { truncated: true } });
    expect(issuesOf(isFile({ maxSize }), part)).toMatchObject([{ code: 'max_file_size', params: { max } }]);
  });
});
