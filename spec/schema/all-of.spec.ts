import * as v from 'classvalid';
import * as formats from 'classvalid/formats';
import fc from 'fast-check';
import { refusesBlank } from '../../lib/schema/patterns';
import { rulesOf } from '../support/built-in-rules';
import { compiled } from './referees';

const required = v.isRequired();
const schemaOf = (rules: any[], target?: any) => {
  const schema = v.toJsonSchema(rules, { target });
  delete schema.$schema;
  return schema;
};

it.each<[string, any[], object]>([
  ['a URL', [required, v.isUrl({ protocols: ['ws'] })], { type: 'string', minLength: 1, pattern: '^(?:[Ww][Ss]):' }],
  ['text with no spaces', [required, v.noWhitespace()], { type: 'string', minLength: 1, pattern: '^\\S*$' }],
  ['two choices', [required, v.isIn(['a', 'b']), v.isIn(['b', 'c'])], { type: 'string', enum: ['b'] }],
  ['two refusals', [v.isDefined(), v.isNotIn(['a']), v.isNotIn(['b'])], { not: { enum: ['a', 'b', null] } }],
  ['two steps', [required, v.isInteger(), v.multipleOf(4), v.multipleOf(6)], { type: 'integer', multipleOf: 12 }],
])('says %s in one schema', (_, rules, expected) => {
  expect(schemaOf(rules)).toEqual(expected);
});

it.each(['draft-2020-12', 'draft-07', 'openapi-3.0'])('has no allOf for a required built-in rule in %s', (target) => {
  const checks = [...rulesOf(v), ...rulesOf(formats)].filter(({ name }) => /^(is|has|min|starts|ends|no)/.test(name));
  const combined = checks.filter(({ rule }) => 'allOf' in schemaOf([required, rule], target));
  expect(combined.map(({ name }) => name)).toEqual([]);
});

it.each<[any[], string[], string[]]>([
  [
    [required, v.matchesRegex(/^[a-z ]+$/)],
    ['a b', ' a'],
    [' ', 'A'],
  ],
  [
    [v.matchesRegex(/^a|b$/), v.contains('-')],
    ['a-', '-\nb'],
    ['-a', 'ab'],
  ],
  [
    [v.isUuid({ version: 4 }), v.startsWith('a')],
    ['a23e4567-e89b-42d3-a456-426614174000'],
    ['a', 'a23e4567-e89b-12d3-a456-426614174000'],
  ],
])('joins patterns into one that says the same: %#', (rules, good, bad) => {
  const schema = schemaOf(rules);
  expect(schema).not.toHaveProperty('allOf');
  expect([...good, ...bad].filter((text) => compiled(schema)(text))).toEqual(good);
});

it('keeps apart patterns that refer to their groups, and all patterns in OpenAPI', () => {
  expect(schemaOf([v.matchesRegex(/(a)/), v.matchesRegex(/(.)\1/u)]).allOf).toEqual([{ pattern: '(.)\\1' }]);
  expect(schemaOf([v.startsWith('a'), v.endsWith('z')], 'openapi-3.0').allOf).toEqual([{ pattern: 'z$' }]);
});

it('refers to a class at the root with no allOf', () => {
  class Item {
    @v.Validated(v.isString()) name?: string;
  }
  expect(v.toJsonSchema(v.nested(() => Item))).toMatchObject({ $ref: '#/$defs/Item' });
});

it('drops "not blank" only beside a pattern that no blank text matches', () => {
  const pieces = [
    'a',
    ' ',
    '.',
    '\\s',
    '\\S',
    '[^a]',
    '[ab]',
    '^',
    '$',
    '|',
    '?',
    '*',
    '+',
    '{0,2}',
    '(a)',
    '(a| )',
    '(?!a)',
    '(?:a|)',
    '\\$',
  ];
  const patterns = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }).map((all) => all.join(''));
  const dropped = fc.sample(patterns, { seed: 1, numRuns: 5000 }).filter((pattern) => {
    try {
      return refusesBlank(new RegExp(pattern, 'u').source);
    } catch {
      return false;
    }
  });
  const blanks = [' ', '\n', '  ', '   ', '     '];
  expect(dropped.length).toBeGreaterThan(1000);
  expect(dropped.filter((pattern) => blanks.some((blank) => new RegExp(pattern, 'u').test(blank)))).toEqual([]);
});
