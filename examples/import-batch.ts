// Keeps the good rows of a batch and reports the bad ones:  npx tsx examples/import-batch.ts
import { isBoolean, isDateObject, isInteger, isPositive, isRequired, matchesRegex, maxDecimals } from 'classvalid';
import { dumpJson, minValue, Model, parseMany, toSnake, Validated } from 'classvalid';

// Every cell of a spreadsheet is text, so `coerce` reads each as its field's type.
@Model({ coerce: true, aliasGenerator: toSnake })
class Product {
  @Validated(isRequired(), matchesRegex(/^[A-Z]{3}-\d{3}$/, 'Must look like ABC-123')) sku!: string;
  @Validated(isRequired(), isPositive(), maxDecimals(2)) unitPrice!: number;
  @Validated(isInteger(), minValue(0)) stock: number = 0;
  @Validated(isBoolean()) onSale: boolean = false;
  @Validated(isDateObject()) availableFrom?: Date;
}

// As a CSV reader gives them.
const rows = [
  { sku: 'MUG-001', unit_price: '8.50', stock: '40', on_sale: 'yes', available_from: '2025-03-01' },
  { sku: 'mug 2', unit_price: '8,50', stock: '12', on_sale: 'no', available_from: '' },
  { sku: ' TEA-010 ', unit_price: '4', stock: '', on_sale: '', available_from: '' },
  { sku: 'POT-100', unit_price: '', stock: '-1', on_sale: 'no', available_from: '2025-02-30' },
];

const { valid, invalid } = parseMany(Product, rows);

console.log(`Imported ${valid.length} of ${rows.length} rows`);
for (const product of valid) console.log(dumpJson(product));
for (const { index, validations } of invalid) {
  for (const [column, message] of Object.entries(validations)) console.log(`Row ${index + 1}, ${column}: ${message}`);
}
