import { overSocketIo, overTcp, overWs, type Client } from './clients';
import type { Served } from './served';

const TOO_FEW = { quantity: 'Must be at least 1' };
const ERRORS = [{ property: 'quantity', constraints: { min: 'Must be at least 1' }, children: [] }];

const APPS: [string, Client][] = [
  ['socketIo', overSocketIo],
  ['ws', overWs],
  ['hybrid', overTcp],
  ['inheriting', overTcp],
  ['standalone', overTcp],
];

export function itServesMessages({ port, warnings }: Served, version: number) {
  describe.each(APPS)('of the %s application', (app, client) => {
    const ask = (event: string, data?: unknown) => client(port(app), event, data);

    it('hands the handler an instance, parsed once', async () => {
      expect(await ask('doubled', { count: 2 })).toEqual({ answer: { class: 'Doubled', value: { count: 4 } } });
    });

    it.each(['item', 'undecorated'])('sends the client the validation body for %s', async (event) => {
      expect((await ask(event, { quantity: 0 })).exception).toEqual({
        status: 'error',
        statusCode: 400,
        error: 'Bad Request',
        message: ['quantity: Must be at least 1'],
        validations: TOO_FEW,
      });
    });

    it.each([
      ['item', undefined, { _root: 'Must be an object' }],
      ['item', { quantity: '1' }, { quantity: 'Must be an integer' }],
      ['claim', { name: 'ann' }, { name: 'Is taken' }],
      ['items', [{ quantity: 0 }], { '0.quantity': 'Must be at least 1' }],
      ['keys', { n: '5', item: { quantity: 0 } }, { 'item.quantity': 'Must be at least 1' }],
      ['keys', { n: 'x', item: { quantity: 1 } }, { n: 'Must be a number' }],
      ['service', {}, { quantity: 'This field is required' }],
    ])('names what fails in %s %j', async (event, data, validations) => {
      expect((await ask(event, data)).exception.validations).toEqual(validations);
    });

    it("works with a parameter's own pipe", async () => {
      const { answer } = await ask('keys', { n: '5', item: { quantity: 1 } });
      expect(answer.value).toEqual({ n: 5, item: { quantity: 1 } });
    });

    it("leaves the exception to the user's filter", async () => {
      expect(await ask('filtered', { quantity: 0 })).toEqual({ exception: { own: TOO_FEW } });
    });

    // Nest 10 tells a client of `ws` nothing of such an error.
    if (app !== 'ws') {
      it('checks a response, whether or not global interceptors reach the handler', async () => {
        expect((await ask('checked', {})).exception.message).toBe('Internal server error');
      });

      it('keeps any other exception from the client', async () => {
        expect((await ask('outage', {})).exception.message).toBe('Internal server error');
      });
    }

    if (client === overTcp) {
      it('checks the payload of a request-scoped controller', async () => {
        expect((await ask('scoped', { quantity: 0 })).exception.validations).toEqual(TOO_FEW);
      });
    }
  });

  it('hands on a class with no declared fields where nothing was checked', async () => {
    expect((await overTcp(port('hybrid'), 'bare', { a: 1 })).answer.value).toEqual({ a: 1 });
  });

  it('does so in a gateway, until Nest 12 gives it the global pipes', async () => {
    const { answer, exception } = await overSocketIo(port('socketIo'), 'bare', { a: 1 });
    expect(answer?.value ?? exception.message).toEqual(version < 12 ? { a: 1 } : 'Internal server error');
  });

  it('refuses such a class in a microservice that the global pipe reaches', async () => {
    expect((await overTcp(port('standalone'), 'bare', {})).exception.message).toBe('Internal server error');
  });

  it('drops a bad event, and logs it', async () => {
    const events = [0, 1].map((quantity) => ({ pattern: 'event', data: { quantity } }));
    await overTcp(port('hybrid'), 'item', { quantity: 1 }, events);
    const { value } = (await overTcp(port('hybrid'), 'events')).answer;
    expect(value.events).toEqual([{ quantity: 1 }]);
    expect(value.logged).toContainEqual(expect.stringMatching(/^Service.event refused an event.*Must be at least 1/s));
  });

  it("leaves the exception to the user's global filter", async () => {
    expect(await overTcp(port('globalFilter'), 'item', { quantity: 0 })).toEqual({ exception: { own: TOO_FEW } });
  });

  it('sends what an exceptionFactory makes', async () => {
    const exceptionOf = async (client: Client, app: string) =>
      (await client(port(app), 'item', { quantity: 0 })).exception;
    expect(await exceptionOf(overTcp, 'rpcFactory')).toEqual({ errors: ERRORS });
    expect(await exceptionOf(overSocketIo, 'wsFactory')).toEqual({ errors: ERRORS });
    expect(await exceptionOf(overTcp, 'httpFactory')).toMatchObject({ statusCode: 400, message: ERRORS });
  });

  it('names at start-up what it cannot check', () => {
    expect(warnings()).toEqual([
      'Service.bare, parameter 1: Bare has no declared fields',
      'Service.list, parameter 1: an array payload is not checked',
      'Gateway.bare, parameter 1: Bare has no declared fields',
      'Gateway.list, parameter 1: an array message body is not checked',
    ]);
  });
}
