import type { Send } from './contract';

/** How every adapter answers under `problemDetails`, on the routes `/items` and `/thrown`. */
export function itAnswersWithProblems(send: Send) {
  it('answers bad input by RFC 9457', async () => {
    expect(await send('POST /items', [{ quantity: 1 }, { quantity: 0 }])).toMatchObject({
      status: 400,
      type: 'application/problem+json',
      text: JSON.stringify({
        type: 'about:blank',
        title: 'Bad Request',
        status: 400,
        errors: [{ pointer: '#/1/quantity', code: 'min_value', detail: 'Must be at least 1' }],
      }),
    });
  });

  it.each([
    ['a/b~c', '#/0/a~1b~0c'],
    ['a.b', '#/0/a.b'],
    ['é #%', '#/0/%C3%A9%20%23%25'],
    ['\ud800', '#/0/%EF%BF%BD'],
    ['k'.repeat(5000), expect.stringMatching(/^#\/0\/k{198}%E2%80%A6\w+%E2%80%A6k{80}$/)],
  ])('points to key %#', async (key, pointer) => {
    const { body } = await send('POST /items', [{ quantity: 1, [key]: 1 }]);
    expect(body.errors).toEqual([{ pointer, code: 'unknown_field', detail: 'Unknown field' }]);
  });

  it("answers a service's exception, with its status", async () => {
    const errors = [{ pointer: '#/email', code: 'custom', detail: 'Is taken' }];
    const { status, type, body } = await send('POST /thrown');
    expect([status, type]).toEqual([409, 'application/problem+json']);
    expect(body).toEqual({ type: 'about:blank', title: 'Conflict', status: 409, errors });
  });

  it('answers malformed JSON, and does not quote it', async () => {
    const { status, type, text, body } = await send('POST /items', '[{"password":hunter2}]');
    expect([status, type]).toEqual([400, 'application/problem+json']);
    expect(body.errors).toMatchObject([{ pointer: '#', code: 'invalid_json' }]);
    expect(text).not.toContain('hunter2');
  });
}
