// The billing API on Nest: `npm run build && npx tsc -p examples/billing && node examples/billing/dist/nest.js`.
import { Body, Controller, Get, HttpCode, Module, Param, Post, Query, Res } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { SwaggerModule } from '@nestjs/swagger';
import { ValidationException, each } from 'classvalid';
import { Returns, ValidatedModule, ValidatedPipe, documentModels } from 'classvalid/nest';
import type { Response } from 'express';
import { Invoice, InvoiceParams, InvoiceQuery, Line, NewInvoice, PageOf, Pending } from './contract';
import { centsByCurrency, payment, type Card, type Transfer } from './contract';
import { Ledger } from './ledger';
import { info, openapi, options, port } from './settings';

@Controller()
class BillingController {
  constructor(private readonly ledger: Ledger) {}

  @Post('invoices')
  @Returns(Invoice)
  create(@Body() invoice: NewInvoice) {
    return this.ledger.add(invoice);
  }

  @Get('invoices')
  @Returns(PageOf(Invoice))
  list(@Query() query: InvoiceQuery) {
    return this.ledger.page(query);
  }

  @Get('invoices/:id/lines')
  @Returns(PageOf(Line))
  @Returns(ValidationException, { status: 404 })
  lines(@Param() { id }: InvoiceParams) {
    return this.ledger.linesOf(id);
  }

  @Post('invoices/:id/payments')
  @HttpCode(200)
  @Returns(Invoice)
  @Returns(Pending, { status: 202 })
  @Returns(ValidationException, { status: 404 })
  @Returns(ValidationException, { status: 409 })
  pay(
    @Param() { id }: InvoiceParams,
    @Body(new ValidatedPipe(payment)) paid: Card | Transfer,
    @Res({ passthrough: true }) response: Response,
  ) {
    const { status, body } = this.ledger.pay(id, paid);
    response.status(status);
    return body;
  }

  @Get('invoices/:id/payments')
  @Returns(each(payment))
  @Returns(ValidationException, { status: 404 })
  payments(@Param() { id }: InvoiceParams) {
    return this.ledger.find(id).payments;
  }

  @Get('totals')
  @Returns(centsByCurrency)
  totals() {
    return this.ledger.totals();
  }
}

@Module({
  imports: [ValidatedModule.forRoot({ ...options, audit: 'strict' })],
  controllers: [BillingController],
  providers: [Ledger],
})
class BillingModule {}

async function main(): Promise<void> {
  const app = await NestFactory.create(BillingModule, { logger: ['warn', 'error'] });
  documentModels();
  const document = SwaggerModule.createDocument(app, { openapi, info });
  SwaggerModule.setup('docs', app, document, { jsonDocumentUrl: 'openapi.json' });
  await app.listen(port, '127.0.0.1');
  console.log(`The document is at ${await app.getUrl()}/openapi.json`);
}

void main();
