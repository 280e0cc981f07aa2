import { expectDocumentedUploads, itTakesUploads, multipartOf, png, shown, YEAR } from '../../adapters/http/uploads';
import type { Served } from './served';

const FORM = multipartOf(YEAR, png('cover', 3));

/** @param hasInterceptors Whether the platform has `FileInterceptor` and its like. */
export function itServesUploads(server: Served, isFastify: boolean, hasInterceptors: boolean): void {
  const modes = isFastify ? ['false', 'true', 'keyValues'] : [];

  describe.each([...(hasInterceptors ? ['interceptor'] : []), ...modes])('read by %s', (app) => {
    const ask = server.to(app);

    itTakesUploads(ask, 'POST /albums');

    it('gives one file to a parameter that names it', async () => {
      expect((await ask('POST /covers', ...FORM)).body).toEqual(shown(3));
    });

    it('documents a multipart body, unless the route says otherwise', async () => {
      const { paths, components } = (await ask('GET /document')).body;
      expectDocumentedUploads(paths['/albums'].post, components.schemas);
      expect(Object.keys(paths['/said'].post.requestBody.content)).toEqual(['application/json']);
    });
  });

  for (const mode of modes)
    it(`refuses what is over the limits of the plugin, under attachFieldsToBody: ${mode}`, async () => {
      expect((await server.to(mode)('POST /albums', ...multipartOf(YEAR, png('cover', 101)))).status).toBe(413);
      expect((await server.to(mode)('POST /albums', ...multipartOf(['year', '1'.repeat(101)]))).status).toBe(400);
    });

  if (!hasInterceptors) return;

  it.each([
    ['album', { year: 2020, cover: shown(3) }],
    ['caption', { year: 2020 }],
  ])('leaves @UploadedFile() as it is, beside the body of /%s', async (path, body) => {
    expect((await server.to('interceptor')(`POST /beside/${path}`, ...FORM)).body).toEqual({ body, name: 'a.png' });
  });

  it('says that a pipe with no module cannot read files', async () => {
    expect((await server.to('pipe')('POST /beside/album', ...FORM)).status).toBe(400);
    expect((await server.to('pipe')('GET /log')).body).toContainEqual(expect.stringContaining('Album declares a file'));
  });
}
