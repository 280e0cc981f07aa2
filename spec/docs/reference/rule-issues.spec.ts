import * as main from 'classvalid';
import * as formats from 'classvalid/formats';
import { renderMessage } from '../../../lib/errors/messages';
import { rulesOf } from '../../support/built-in-rules';
import { exportedValues } from './doc-comments';

/** These have no issue of their own under their `code`. */
const HOLDERS =
  'nullable nested each setOf recordOf mapOf defineRule when allOf codec serverOnly safe cached retry traced'.split(
    ' ',
  );
/** The message of these is not in the rule: it is made for an issue, or from the name of the class that is given. */
const WITHOUT_FIXED_MESSAGE = ['tupleOf', 'discriminated', 'isInstance'];

const values = exportedValues();

/** The paragraph of a doc comment that describes the rule's issue, on one line. */
function issueParagraphOf(entry: string, name: string): string {
  const { comment } = values.find((value) => value.entry === entry && value.name === name)!;
  const paragraphs = comment.split('\n\n').map((paragraph) => paragraph.replace(/\s+/g, ' '));
  return paragraphs.find((paragraph) => paragraph.includes('default message')) ?? '';
}

describe.each([
  ['classvalid', main],
  ['classvalid/formats', formats],
])('a doc comment in %s', (entry, exported) => {
  const rules = rulesOf(exported)
    .filter(({ name }) => !HOLDERS.includes(name))
    .map(({ name, rule }) => ({ name, rule, paragraph: issueParagraphOf(entry, name) }));

  it.each(rules)('gives the code and params of $name', ({ rule, paragraph }) => {
    expect(paragraph).toContain(`the code \`${rule.code}\``);
    for (const param of Object.keys(rule.params)) expect(paragraph).toContain(`\`${param}\``);
  });

  it.each(rules.filter(({ name }) => !WITHOUT_FIXED_MESSAGE.includes(name)))(
    'gives the default message of $name',
    ({ rule: { code, params, message }, paragraph }) => {
      const [, template = ''] = /default message (?:such as )?`([^`]+)`/.exec(paragraph) ?? [];
      expect(renderMessage(template, { code, params, path: [], field: '_root' })).toBe(message);
    },
  );
});
