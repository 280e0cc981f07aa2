import type { Send } from './contract';

export const SHOWN = { id: 1, owner: { email: 'ann@example.com' } };

/**
 * How every adapter writes responses, on a route for each of `RESULTS` and on `/jobs/:status`. The routes under
 * `/checked` are the same, with `checkResponses`.
 */
export function itWritesResponses(send: Send, log: () => Promise<string[]> | string[]) {
  const linesWith = async (text: string) => (await log()).filter((line) => line.includes(text));

  it.each([
    ['account', SHOWN],
    ['accounts', [SHOWN]],
    ['set', [SHOWN]],
    ['payment', { kind: 'card', last4: '4242' }],
    ['record', { ann: SHOWN }],
  ])('writes only what the target of /%s declares, checked or not', async (path, body) => {
    expect((await send(`GET /${path}`)).body).toEqual(body);
    expect((await send(`GET /checked/${path}`)).body).toEqual(body);
  });

  it("writes a field with visibleTo for its audience alone, whoever's request came before", async () => {
    const roles = ['admin', 'guest', 'guest,support', undefined];
    const answers = await Promise.all(
      roles.map((role) => send('GET /accounts', undefined, role && { 'x-roles': role })),
    );
    expect(answers.map(({ body }) => body[0])).toEqual([
      { id: 1, owner: { email: 'ann@example.com', salary: 5 }, label: '#1' },
      SHOWN,
      { ...SHOWN, label: '#1' },
      SHOWN,
    ]);
  });

  it.each([
    ['one-for-list', SHOWN, 'the answer is one object, but the route declares a list'],
    ['list-for-one', [SHOWN], 'the answer is a list, but the route declares one object'],
  ])('writes /%s by the class, and logs the mix-up once', async (path, body, line) => {
    expect([(await send(`GET /${path}`)).body, (await send(`GET /${path}`)).body]).toEqual([body, body]);
    expect(await linesWith(line)).toHaveLength(1);
  });

  it.each([
    ['page', 'the route declares [Account], but the answer is an object with none of its fields'],
    ['not-scalar', 'id holds an object where a scalar is declared'],
    ['checked/broken', 'breaks the rules of Account: owner.email (email)'],
    ['jobs/203', 'the status 203, for which the route declares no class'],
  ])('answers /%s with a 500 that tells nothing, and logs why', async (path, line) => {
    const { status, text } = await send(`GET /${path}`);
    expect([status, text]).toEqual([500, expect.not.stringMatching(/Account|owner|scalar|hash|declares/)]);
    expect(await linesWith(line)).not.toEqual([]);
    expect(await linesWith('not-an-address')).toEqual([]);
  });

  it('checks nothing unless it is asked to', async () => {
    expect((await send('GET /broken')).body).toEqual({ id: 1, owner: { email: 'not-an-address' } });
  });

  it('writes each status by its own class', async () => {
    expect(await send('GET /jobs/200')).toMatchObject({ status: 200, text: JSON.stringify(SHOWN) });
    expect(await send('GET /jobs/202')).toMatchObject({ status: 202, text: '{"quantity":2}' });
  });
}
