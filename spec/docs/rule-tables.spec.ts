import * as main from 'classvalid';
import * as formats from 'classvalid/formats';
import { rulesOf } from '../support/built-in-rules';
import { readPage } from './markdown';
import { callsIn, rowsOf, sectionOf } from './tables';

/** These have no issue of their own under their `code`. */
const HOLDERS = 'nullable nested each setOf recordOf mapOf defineRule when allOf safe cached retry traced'.split(' ');

describe.each([
  ['docs/rules.md', 'All rules', main],
  ['docs/formats.md', 'All formats', formats],
])('%s', (page, heading, entry) => {
  const rows = rowsOf(sectionOf(readPage(page), heading));
  const rules = rulesOf(entry);

  it('lists each rule of its entry once', () => {
    expect(rows.flatMap(([rule]) => callsIn(rule!)).sort()).toEqual(rules.map(({ name }) => name).sort());
  });

  it.each(rules.filter(({ name }) => !HOLDERS.includes(name)))(
    'gives the code and params of $name',
    ({ name, rule }) => {
      const [code, ...params] = rows
        .find(([cell]) => callsIn(cell!).includes(name))!
        .at(-1)!
        .match(/\w+/g)!;
      expect(code).toBe(rule.code);
      // A structure's params belong to its issue, not to the rule.
      expect(params).toEqual(expect.arrayContaining(Object.keys(rule.params)));
    },
  );
});
