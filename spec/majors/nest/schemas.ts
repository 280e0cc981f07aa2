import type { Served } from './served';

export function itHonoursSchemas({ to, warnings }: Served) {
  describe.each(['alone', 'global', 'provided', 'controller'])("with Nest's pipe: %s", (app) => {
    const ask = to(app);

    it.each([
      ['POST /foreign', { count: 2 }, { count: 4 }],
      ['POST /own', { count: 2 }, { count: 4 }],
      ['POST /erased', { count: 2 }, { count: 4 }],
      ['POST /list', [{ count: 2 }], [{ count: 4 }]],
      ['GET /texts/007', undefined, { n: 3 }],
      ['GET /valibot/007', undefined, { n: 3 }],
      ['GET /texts/abc', undefined, { n: 3 }],
    ])('runs the schema of %s once', async (line, body, expected) => {
      expect((await ask(line, body)).body).toEqual(expected);
    });

    // Where Nest's pipe is provided by the root module, it runs first, and gets the text.
    if (app !== 'provided') {
      it.each([
        ['GET /query?count=2', { count: 4 }],
        ['GET /numbers/2', { n: 4 }],
        ['GET /own-numbers/2', { n: 4 }],
      ])('coerces %s', async (line, expected) => {
        expect((await ask(line)).body).toEqual(expected);
      });
    }

    it.each([
      ['POST /foreign', { count: 0 }],
      ['POST /own', { count: 0 }],
      ['POST /erased', { count: 0 }],
      ['POST /list', [{ count: 0 }]],
    ])('refuses bad input to %s', async (line, body) => {
      const { status, text } = await ask(line, body);
      expect([status, text]).toEqual([400, expect.stringContaining('Too few')]);
    });
  });

  it("names the field in another library's issues", async () => {
    expect((await to('alone')('POST /foreign', { count: 0 })).body.validations).toEqual({ count: 'Too few' });
    expect((await to('alone')('GET /numbers/0')).body.validations).toEqual({ n: 'Too few' });
  });

  it('warns of no parameter that has a schema', () => expect(warnings()).toEqual([]));
}
