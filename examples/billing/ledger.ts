import { ValidationException } from 'classvalid';
import type { Card, InvoiceQuery, NewInvoice, Transfer } from './contract';

/** What is stored. It holds more than any response shows. */
interface InvoiceRecord extends NewInvoice {
  id: number;
  status: 'open' | 'paid';
  paidAt: Date | null;
  riskScore: number;
  processorToken: string;
  payments: ((Card | Transfer) & { processorToken: string })[];
}

export class Ledger {
  private readonly invoices: InvoiceRecord[] = [];

  add(invoice: NewInvoice): InvoiceRecord {
    const id = this.invoices.length + 1;
    const state = { status: 'open', paidAt: null, riskScore: 7, processorToken: `tok_${id}` } as const;
    this.invoices.push({ ...invoice, ...state, id, payments: [] });
    return this.find(id);
  }

  find(id: number): InvoiceRecord {
    const invoice = this.invoices[id - 1];
    if (!invoice) throw new ValidationException({ id: 'There is no such invoice' }, 404);
    return invoice;
  }

  page({ currency, limit }: InvoiceQuery) {
    const found = this.invoices.filter((invoice) => !currency || invoice.currency === currency);
    return { count: found.length, items: found.slice(0, limit) };
  }

  linesOf(id: number) {
    const { lines } = this.find(id);
    return { count: lines.length, items: lines };
  }

  /** A card is charged at once, and a transfer takes time. */
  pay(id: number, payment: Card | Transfer): { status: 200 | 202; body: object } {
    const invoice = this.find(id);
    if (invoice.status === 'paid') throw new ValidationException({ id: 'Is paid already' }, 409);
    invoice.payments.push({ ...payment, processorToken: invoice.processorToken });
    if (payment.kind === 'transfer') return { status: 202, body: { ...invoice, retryInSeconds: 60 } };
    return { status: 200, body: Object.assign(invoice, { status: 'paid', paidAt: new Date() }) };
  }

  totals(): Record<string, number> {
    const totals: Record<string, number> = {};
    for (const { currency, lines } of this.invoices)
      for (const { cents } of lines) totals[currency] = (totals[currency] ?? 0) + cents;
    return totals;
  }
}
