// Gives every rule and conversion a megabyte of text that nearly fits. Quadratic time would be 10 ** 12 steps.
import * as v from '../../../lib';
import { rulesOf } from '../../support/built-in-rules';

const UNITS = [
  'a',
  'A',
  '1',
  '0',
  ' ',
  '.',
  '-',
  'a.',
  'a-',
  'a ',
  '1 ',
  '1-',
  '1.',
  '1:',
  'a@',
  '/',
  '%',
  '\\"',
  '(',
  '=',
  '1Y',
  'é',
  '😀',
];
const STARTS = [
  '',
  'a@',
  '"',
  'a@[',
  'http://',
  'http://a.aa/',
  '+',
  'P',
  'PT',
  '1e',
  '10:00:00.',
  '2024-01-01T10:00:00.',
];

// These two need a class, and read no text.
const builtIn = rulesOf(v).filter(({ name }) => name !== 'nested' && name !== 'discriminated');
const rules: any[] = [
  ...builtIn.map(({ rule }) => rule),
  v.isEmail({ rfc: true }),
  v.isEmail({ international: true }),
  v.isEmail({ rfc: true, international: true }),
  v.isDate('%-d %B %Y %-I:%M:%S.%f %p %z'),
  v.isIn([1, true]),
];
// A class, so that rules which name the sibling `other` have one.
const models = rules.map((rule) => v.decorate(class {} as any, { value: [rule], other: [], a: [], b: [] }));

async function tryAll() {
  let texts = 0;
  for (const start of STARTS) {
    for (const unit of UNITS) {
      // Parsed, so that it is flat as real input is. The last character spoils the match.
      const text = JSON.parse(JSON.stringify(`${start}${unit.repeat(2 ** 20 / unit.length)}\0`));
      for (const model of models)
        await v.safeParseAsync(model, { value: text, other: text }, { coerce: true, trim: false });
      texts++;
    }
  }
  console.log(JSON.stringify({ rules: builtIn.map(({ name }) => name), texts }));
}

void tryAll();
