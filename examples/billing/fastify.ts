// The billing API on Fastify: `npm run build && npx tsc -p examples/billing && node examples/billing/dist/fastify.js`.
import swagger from '@fastify/swagger';
import { ValidationException, each } from 'classvalid';
import { validatedPlugin, type ValidatedTypeProvider } from 'classvalid/fastify';
import Fastify from 'fastify';
import { Invoice, InvoiceParams, InvoiceQuery, Line, NewInvoice, PageOf, Pending } from './contract';
import { centsByCurrency, payment } from './contract';
import { Ledger } from './ledger';
import { info, openapi, options, port } from './settings';

async function main(): Promise<void> {
  const ledger = new Ledger();
  const app = Fastify({ logger: { level: 'warn' } }).withTypeProvider<ValidatedTypeProvider>();
  await app.register(swagger, { openapi: { openapi, info } });
  await app.register(validatedPlugin, options);

  app.post('/invoices', { schema: { body: NewInvoice, response: { 201: Invoice } } }, ({ body }, reply) =>
    reply.code(201).send(ledger.add(body)),
  );

  app.get('/invoices', { schema: { querystring: InvoiceQuery, response: { 200: PageOf(Invoice) } } }, ({ query }) =>
    ledger.page(query),
  );

  app.get(
    '/invoices/:id/lines',
    { schema: { params: InvoiceParams, response: { 200: PageOf(Line), 404: ValidationException } } },
    ({ params }) => ledger.linesOf(params.id),
  );

  const response = { 200: Invoice, 202: Pending, 404: ValidationException, 409: ValidationException };
  app.post(
    '/invoices/:id/payments',
    { schema: { params: InvoiceParams, body: payment, response } },
    (request, reply) => {
      const { status, body } = ledger.pay(request.params.id, request.body);
      return reply.code(status).send(body);
    },
  );

  app.get(
    '/invoices/:id/payments',
    { schema: { params: InvoiceParams, response: { 200: each(payment), 404: ValidationException } } },
    ({ params }) => ledger.find(params.id).payments,
  );

  app.get('/totals', { schema: { response: { 200: centsByCurrency } } }, () => ledger.totals());

  app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger());
  console.log(`The document is at ${await app.listen({ port, host: '127.0.0.1' })}/openapi.json`);
}

void main();
