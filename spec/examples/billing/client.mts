// A client of examples/billing, typed by what openapi-typescript makes of a server's document. It prints each exchange.
import createClient from 'openapi-fetch';
import type { components, paths } from './api.mjs';

const exchanges: object[] = [];
const client = createClient<paths>({ baseUrl: process.argv[2] });
client.use({
  async onResponse({ request, response, schemaPath }) {
    const type = response.headers.get('content-type')?.split(';')[0];
    const body: unknown = await response.clone().json();
    exchanges.push({ method: request.method.toLowerCase(), path: schemaPath, status: response.status, type, body });
  },
});

const currency: components['schemas']['Currency'] = 'EUR';
const invoice = { email: 'ann@example.com', currency, lines: [{ description: 'Hosting', cents: 1200 }] };
const at = (id: number) => ({ params: { path: { id } } });
const card = { kind: 'card', last4: '4242' } as const;

const created = await client.POST('/invoices', { body: invoice });
// @ts-expect-error -- the document knows the currencies
const refused = await client.POST('/invoices', { body: { ...invoice, currency: 'GBP' } });
await client.POST('/invoices', { body: invoice, bodySerializer: () => '{"email":' });

const pending = await client.POST('/invoices/{id}/payments', { ...at(1), body: { kind: 'transfer', reference: 'R1' } });
await client.POST('/invoices/{id}/payments', { ...at(1), body: card });
await client.POST('/invoices/{id}/payments', { ...at(1), body: card });
await client.POST('/invoices/{id}/payments', { ...at(2), body: card });
// @ts-expect-error -- a transfer has other fields than a card
await client.POST('/invoices/{id}/payments', { ...at(1), body: { kind: 'transfer', last4: '4242' } });

const page = await client.GET('/invoices', {
  params: { query: { currency, limit: 5 } },
  headers: { 'x-demo-role': 'admin' },
});
await client.GET('/invoices', { params: { query: { limit: 0 } } });
const [lines, payments] = [
  await client.GET('/invoices/{id}/lines', at(1)),
  await client.GET('/invoices/{id}/payments', at(1)),
];
for (const id of [0, 2]) {
  await client.GET('/invoices/{id}/lines', at(id));
  await client.GET('/invoices/{id}/payments', at(id));
}
const totals = await client.GET('/totals');

// @ts-expect-error -- only some callers get this field
const ownScore: number = created.data!.riskScore;
const error = refused.error!;
const read = {
  total: created.data!.total satisfies number,
  scores: [ownScore, page.data!.items[0]!.riskScore],
  line: lines.data!.items[0]!.cents satisfies number,
  retry: 'retryInSeconds' in pending.data! && (pending.data.retryInSeconds satisfies number),
  paidBy: payments.data!.map((each) => (each.kind === 'card' ? each.last4 : each.reference) satisfies string),
  euros: totals.data!.EUR satisfies number | undefined,
  wrong: wrongPathsIn(error),
};

/** Either format will do, and nothing else. */
function wrongPathsIn(
  failure: { errors: { pointer: string }[] } | { statusCode: number; validations?: Record<string, string> },
) {
  return 'errors' in failure ? failure.errors.map(({ pointer }) => pointer) : Object.keys(failure.validations ?? {});
}

console.log(JSON.stringify({ exchanges, read }));
