import * as v from 'classvalid';
import { each, isInteger, isString, parse } from 'classvalid';
import { boxOf, codesOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

const separator = ',';
const coerce = true;

describe('the field option separator', () => {
  const Ids = boxOf(each(isInteger()), { separator });
  const Tags = boxOf(each(isString()), { separator });

  it.each([
    ['one text', '1,2', [1, 2]],
    ['text with no separator', '1', [1]],
    ['a repeated key', ['1,2', '3'], [1, 2, 3]],
    ['a repeated key with an empty value', ['1,2', ''], [1, 2]],
    ['numbers beside text', [1, '2, 3'], [1, 2, 3]],
    ['an empty value', '', undefined],
  ])('under coerce reads %s', (_, value, expected) => {
    expect(parse(Ids, { value }, { coerce }).value).toEqual(expected);
  });

  it.each([
    ['splits text, and trims the elements', 'a, b', ['a', 'b']],
    ['leaves the elements of a list whole', ['a,b'], ['a,b']],
    ['reads empty text as an empty list', '', []],
  ])('without coerce %s', (_, value, expected) => {
    expect(parse(Tags, { value }).value).toEqual(expected);
  });

  it('does not itself coerce', () => {
    expect(parseCodes(Ids, { value: '1' })).toEqual(['value.0 type']);
  });

  it('gives an issue the index of its element', () => {
    expect(parseCodes(Ids, { value: ['1,x', '3,,4'] }, { coerce })).toEqual(['value.1 type', 'value.3 required']);
  });

  it.each([
    ['setOf', v.setOf(isInteger()), new Set([1, 2])],
    ['tupleOf', v.tupleOf(isInteger(), isString()), [1, '2']],
    ['isList', v.isList(), ['1', '2']],
    ['a list of unions', each(v.anyOf(v.equals(1), isString())), [1, '2']],
  ])('splits for %s', (_, rule, expected) => {
    expect(parse(boxOf(rule, { separator: '||' }), { value: '1||2' }, { coerce }).value).toEqual(expected);
  });

  it('splits ahead of the rules of the list, and of its limit', () => {
    expect(parseCodes(boxOf(v.maxItems(1), each(isString()), { separator }), { value: 'a,b' })).toEqual([
      'value max_items',
    ]);
    expect(parseCodes(Tags, { value: 'a,b,c' }, { limits: { maxItems: 2 } })).toEqual(['value too_large']);
  });

  it('splits what before gives, and what an alias holds, but no default', () => {
    const options = { separator, alias: ['a', 'b'], default: ['x,y'], before: (raw: any) => raw?.toUpperCase() };
    const Box = boxOf(each(isString()), options);
    expect(parse(Box, { b: 'p,q' }, { coerce }).value).toEqual(['P', 'Q']);
    expect(parse(Box, {}, { coerce }).value).toEqual(['x,y']);
  });

  it('splits in a partial, and for an async rule', async () => {
    expect(parse(v.PartialType(Tags), { value: 'a,b' }).value).toEqual(['a', 'b']);
    const Asked = boxOf(each(v.customAsync(async (tag) => tag !== 'b')), { separator });
    expect(codesOf(await v.safeParseAsync(Asked, { value: 'a,b' }))).toEqual(['value.1 custom']);
  });

  it('splits nothing in validate', () => {
    expect(validateCodes(instanceOf(Tags, { value: 'a,b' }))).toEqual(['value type']);
  });

  it('is a mistake on a field that is no list, and when it is empty', () => {
    expect(() => parse(boxOf(isString(), { separator }), {})).toThrow(
      'Box.value: the option "separator" is for a list',
    );
    expect(() => boxOf(each(isString()), { separator: '' })).toThrow('a string that is not empty');
  });
});
