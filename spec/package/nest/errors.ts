import type { Send } from '../../adapters/http/contract';
import { itAnswersWithProblems } from '../../adapters/http/problems';

const TAKEN = { statusCode: 409, error: 'Conflict', message: ['email: Is taken'], validations: { email: 'Is taken' } };

/** The applications of app/errors.ts. */
export function itAnswersErrors(to: (app: string) => Send) {
  describe('under problemDetails', () => {
    itAnswersWithProblems(to('problems'));

    it("rewords the refusal of Nest's ParseIntPipe", async () => {
      const { type, body } = await to('problems')('GET /numbers/x');
      expect([type, body.errors]).toEqual([
        'application/problem+json',
        [{ pointer: '#/id', code: 'type', detail: 'Must be a number' }],
      ]);
    });

    it.each(['POST /old', 'POST /bare'])('keeps the body of the fallback pipe in %s', async (line) => {
      const { type, body } = await to('problems')(line, {});
      expect([type, body]).toEqual(['application/json', { statusCode: 400, message: ['From the old pipe'] }]);
    });
  });

  describe("under problemDetails, with a filter that extends Nest's", () =>
    itAnswersWithProblems(to('filteredProblems')));

  it('refuses digits that ParseIntPipe would round to another number', async () => {
    expect((await to('catchOther')('GET /numbers/9007199254740991')).text).toBe('9007199254740991');
    const { status, body } = await to('catchOther')('GET /numbers/9007199254740993');
    expect([status, body.statusCode]).toEqual([400, 400]);
  });

  describe("a service's ValidationException", () => {
    it.each([
      ['catchAll', 'all'],
      ['laterCatchAll', 'all'],
      ['catchHttp', 'http'],
    ])('reaches the APP_FILTER of %s as an HttpException, with its status and its cause', async (app, name) => {
      const { status, body } = await to(app)('POST /thrown');
      expect([status, body]).toEqual([409, { name, got: 'HttpException', cause: 'ValidationException', body: TAKEN }]);
    });

    it.each([
      ['catchOwn', 'own'],
      ['usedGlobally', 'used'],
    ])('reaches the filter that names it in %s as it is', async (app, name) => {
      expect((await to(app)('POST /thrown')).body).toEqual({ name, got: 'ValidationException' });
    });

    it('is answered by the module where no filter is for it', async () => {
      expect((await to('catchOther')('POST /thrown')).body).toEqual(TAKEN);
    });
  });
}
