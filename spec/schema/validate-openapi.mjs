// Prints what is wrong with the OpenAPI documents in a JSON file. The validator is an ES module, which jest cannot load.
import { readFileSync } from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';

const validator = new Validator();
const faults = [];
for (const document of JSON.parse(readFileSync(process.argv[2], 'utf8'))) {
  const { valid, errors } = await validator.validate(document);
  if (!valid) faults.push({ document, errors });
}
console.log(JSON.stringify(faults));
