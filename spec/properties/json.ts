import fc from 'fast-check';
import { configuration } from '../../lib/engine/runtime/configure';
import { scanJson } from '../../lib/rules/grammars/json-scan';
import { withTypos } from './near-text';
import { agreement } from './parsers';

const documents = fc
  .tuple(fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' }), fc.constantFrom('', ' ', '\t', '\r\n'))
  .map(([value, indent]) => JSON.stringify(value, null, indent));

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export const JSON_SCANNER = agreement(
  'the JSON scanner passes what JSON.parse passes',
  withTypos(documents, '{}[]",:\\/u01-+.eE \n\t\f\0\u00a0\u2028\'n'),
  (text) => scanJson(text, configuration.limits) === undefined,
  isJson,
);
