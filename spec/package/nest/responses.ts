import type { Send } from '../../adapters/http/contract';
import { itWritesResponses, SHOWN } from '../../adapters/http/responses';

const LINE = `${JSON.stringify(SHOWN)}\n`;

/** The applications of app/responses.ts. They share one controller, and each has options of its own. */
export function itWritesNestResponses(to: (app: string) => Send) {
  const ask: Send = (line, ...others) =>
    to(line.includes('/checked/') ? 'checked' : 'responses')(line.replace('/checked/', '/'), ...others);

  itWritesResponses(ask, async () => (await to('module')('GET /log')).body);

  it("lets a route's check override the module's, and lends its rules the providers", async () => {
    const answers = await Promise.all(['/always', '/checked/never', '/injected'].map((path) => ask(`GET ${path}`)));
    expect(answers.map(({ status }) => status)).toEqual([500, 200, 200]);
    expect(answers[0]!.body).toEqual({ statusCode: 500, message: 'Internal server error' });
  });

  it('answers with the one status that is declared', async () => {
    expect(await ask('POST /accepted')).toMatchObject({ status: 202, text: '{"quantity":2}' });
  });

  it.each([
    ['file', 'text/csv'],
    ['blob', 'text/csv'],
    ['bytes', 'application/octet-stream'],
    ['stream', 'application/octet-stream'],
  ])('passes a %s', async (kind, type) => {
    expect(await ask(`GET /files/${kind}`)).toMatchObject({ status: 200, type, text: 'a,b' });
  });

  it.each(['lines', 'rows', 'elements'])('writes the items of /%s one by one', async (path) => {
    expect(await ask(`GET /${path}`)).toMatchObject({ status: 200, type: 'application/x-ndjson', text: LINE + LINE });
  });

  it('answers 500 for a first item that fails, cuts the answer off at a later one, and stops the source', async () => {
    expect((await ask('GET /broken-lines/0')).status).toBe(500);
    expect((await ask('GET /stopped')).body).toEqual({ isStopped: true });
    await expect(ask('GET /broken-lines/1')).rejects.toThrow('aborted');
  });

  it('writes the data of each event', async () => {
    expect((await ask('GET /events')).text.trim()).toBe(`event: changed\nid: 7\ndata: ${LINE}\nid: 8\ndata: ping`);
    expect((await ask('GET /whole-events')).text.trimStart()).toBe(`event: changed\nid: 1\ndata: ${LINE}\n`);
  });

  it("names @Res() and the fields with groups at start-up, which stops only 'strict'", async () => {
    const { warnings, error } = (await to('leaky')('GET /start')).body;
    expect(warnings).toEqual([
      expect.stringMatching(/^LeakyController.byHand: @Returns does not see .* passthrough: true/),
      expect.stringMatching(/^Responses show Staff.pay, Staff.notes to every caller, .* visibleTo/),
    ]);
    expect(error).toBe(warnings.join('\n'));
    expect(await to('leaky')('GET /by-hand')).toMatchObject({ status: 200, text: '[]' });
  });
}
