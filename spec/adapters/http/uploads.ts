import type { Send } from './contract';

/** A text field, or a file with its content, media type and name. */
export type Part = [name: string, content: string, type?: string, filename?: string];

/** The body and the headers of a multipart request, as a browser writes them. */
export function multipartOf(...parts: Part[]): [string, object] {
  const written = parts.map(([name, content, type, filename = 'a.png']) => {
    const file = type ? `; filename="${filename}"\r\nContent-Type: ${type}` : '';
    return `--edge\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n${content}\r\n`;
  });
  return [`${written.join('')}--edge--\r\n`, { 'content-type': 'multipart/form-data; boundary=edge' }];
}

export const YEAR: Part = ['year', '2020'];
export const png = (name: string, size: number): Part => [name, 'x'.repeat(size), 'image/png'];
export const shown = (size: number) => ({ name: 'a.png', type: 'image/png', size });
const untouched = (name: string): Part => [name, '', 'application/octet-stream', ''];
const COVER = png('cover', 3);

const ACCEPTED: [string, Part[], object][] = [
  ['a file beside text', [], {}],
  ['one file for a list', [png('pages', 1)], { pages: [shown(1)] }],
  ['a repeated name', [png('pages', 1), png('pages', 2)], { pages: [shown(1), shown(2)] }],
  ['a name with brackets', [png('pages[]', 1), png('pages[]', 2)], { pages: [shown(1), shown(2)] }],
  ['an untouched input', [untouched('pages')], {}],
  [
    'files in nested classes',
    [['members[0][name]', 'a'], png('members[0][photo]', 1), png('members.1.photo', 2), ['members[1].name', 'b']],
    {
      members: [
        { name: 'a', photo: shown(1) },
        { name: 'b', photo: shown(2) },
      ],
    },
  ],
];

const REFUSED: [string, Part[], object][] = [
  [
    'all that is wrong at once',
    [['year', 'x'], png('cover', 11), png('pages', 1), png('pages', 0), png('stray', 1)],
    {
      year: 'Must be an integer',
      cover: 'Must be at most 10 B',
      'pages.1': 'Must be at least 1 B',
      stray: 'Unknown field',
    },
  ],
  ['another type', [YEAR, ['cover', 'x', 'text/html']], { cover: 'Must be a file of type image/*' }],
  ['a missing file', [YEAR], { cover: 'This field is required' }],
  ['an untouched input that is required', [YEAR, untouched('cover')], { cover: 'This field is required' }],
  ['two files for one', [YEAR, COVER, COVER], { cover: 'Must be a file' }],
  ['text beside a file', [YEAR, ['cover', 'x'], COVER], { cover: 'Must be a file' }],
  ['a file for text', [png('year', 1), COVER], { year: 'Must be an integer' }],
  [
    'text that poses as a file',
    [YEAR, ['cover[mimetype]', 'image/png'], ['cover[size]', '1']],
    { cover: 'Must be a file' },
  ],
];

/** For a route that takes an `Album` and answers with it, behind a parser that lets any file through. */
export function itTakesUploads(ask: Send, line: string): void {
  it.each(ACCEPTED)('takes %s', async (_, parts, more) => {
    const { body } = await ask(line, ...multipartOf(COVER, YEAR, ...parts));
    expect(body).toEqual({ year: 2020, cover: shown(3), ...more });
  });

  it.each(REFUSED)('refuses %s', async (_, parts, validations) => {
    const { status, body } = await ask(line, ...multipartOf(...parts));
    expect([status, body.validations]).toEqual([400, validations]);
  });

  it('refuses a huge index', async () => {
    expect((await ask(line, ...multipartOf(YEAR, ['cover[4294967294]', 'x'], COVER))).status).toBe(400);
    expect((await ask(line, ...multipartOf(YEAR, COVER, png('pages[4294967294]', 1)))).status).toBe(400);
  });

  it('lets no JSON pose as a file', async () => {
    const cover = {
      type: 'file',
      fieldname: 'cover',
      originalname: 'a.png',
      mimetype: 'image/png',
      size: 1,
      path: 'a',
    };
    expect((await ask(line, { year: 2020, cover })).body.validations).toEqual({ cover: 'Must be a file' });
  });
}

/** For the operation of such a route, and the schemas of its document. */
export function expectDocumentedUploads({ requestBody }: any, { Album }: any): void {
  const binary = { type: 'string', format: 'binary' };
  expect(requestBody.content).toEqual({ 'multipart/form-data': { schema: { $ref: '#/components/schemas/Album' } } });
  expect(Album.required).toEqual(['year', 'cover']);
  expect(Album.properties.cover).toEqual(binary);
  expect(Album.properties.pages.items).toEqual(binary);
}
