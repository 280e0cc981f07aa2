import * as v from 'classvalid';
import { fileOf, multerFile } from '../support/files';
import { boxOf, instanceOf } from '../support/issue-codes';

const WRITTEN = { name: 'a.png', type: 'image/png', size: 3 };
const Other = boxOf(v.isString());

describe.each([
  ['a File', () => fileOf(3)],
  ['an upload', () => v.uploaded({ ...multerFile(3), path: '/uploads/1' })],
])('%s', (_, make) => {
  it.each([
    [v.isFile()],
    [
      v.anyOf(
        v.nested(() => Other),
        v.isFile(),
      ),
    ],
    [v.when(() => true, v.isFile())],
  ])('is kept, and in JSON is its name, type and size: %#', (rule) => {
    const [Box, value] = [boxOf(rule), make()];
    const box = v.parse(Box, { value });
    expect(v.dump(box).value).toBe(value);
    expect(v.dump(box, { mode: 'json' })).toEqual({ value: WRITTEN });
    expect(v.dump({ value }, { as: Box, mode: 'json', check: true })).toEqual({ value: WRITTEN });
  });

  it('is written so in a list', () => {
    const box = v.parse(boxOf(v.each(v.isFile())), { value: [make()] });
    expect(JSON.parse(v.dumpJson(box))).toEqual({ value: [WRITTEN] });
  });
});

it('writes no name for a Blob', () => {
  expect(v.dumpJson(v.parse(boxOf(v.isFile()), { value: new Blob(['a']) }))).toBe('{"value":{"type":"","size":1}}');
});

it('refuses to write the bytes of an upload that is not marked', () => {
  expect(() => v.dump(instanceOf(boxOf(v.isFile()), { value: multerFile() }))).toThrow('value holds an object');
});

it('describes a file as binary in input, and in output as what is written', () => {
  const schemaOf = (options: object, io?: 'output') =>
    (v.toJsonSchema(boxOf(v.isRequired(), v.isFile(options)), { io }) as any).properties.value;
  expect(schemaOf({ maxSize: 1, types: ['image/*'] })).toEqual({ type: 'string', format: 'binary' });
  expect(schemaOf({ types: ['text/csv'] })).toEqual({ type: 'string', format: 'binary', contentMediaType: 'text/csv' });
  expect(schemaOf({ types: ['text/csv'] }, 'output')).toEqual({
    type: 'object',
    properties: { name: { type: 'string' }, type: { type: 'string' }, size: { type: 'integer' } },
    required: ['type', 'size'],
  });
});
