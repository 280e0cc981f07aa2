import { isDefined, isNotEmpty, isRequired, isString, notNull } from 'classvalid';
import { checkOf, describeMessages, describeMistakes, describeSchemas } from '../support/factory-tables';
import { describeRule } from '../support/rule-table';
import { boxOf, instanceOf, validateCodes } from '../support/issue-codes';

describeRule('isRequired', isRequired(), {
  code: 'required',
  message: 'This field is required',
  types: 'any',
  absent: 'listed',
  accepts: ['a', '!', ' a', 'é', '😀', 0, 0n, NaN, false, [null], {}, new Map(), new Set([0]), new Uint8Array(1)],
  refuses: [null, undefined, '', ' ', '\t\r\n', '\u00a0\u3000\ufeff', ' '.repeat(1e6), [], new Set(), new Uint8Array()],
});

describeRule('isDefined', isDefined(), {
  code: 'defined',
  message: 'Must be defined',
  types: 'any',
  absent: 'listed',
  accepts: ['', ' ', 0, false, [], {}],
  refuses: [null, undefined],
});

it('isDefined refuses undefined alone in a nullable chain', () => {
  const test = checkOf(isDefined()).nullableTest as (value: unknown) => boolean;
  expect([test(null), test(''), test(undefined)]).toEqual([true, true, false]);
});

describeRule('notNull', notNull(), {
  code: 'not_null',
  message: 'Must not be null',
  types: 'any',
  absent: 'listed',
  accepts: [undefined, '', 0, false, []],
  refuses: [null],
});

describeRule('isNotEmpty', isNotEmpty(), {
  code: 'not_empty',
  message: 'Must not be empty',
  types: ['string', 'array', 'object', 'set', 'map'],
  absent: 'listed',
  accepts: ['a', ' a ', [undefined], { a: null }, new Set([0]), new Map([[0, 0]])],
  refuses: [null, undefined, '', ' \n', [], {}, Object.create(null), new Set(), new Map()],
});

describeSchemas([
  [isRequired(), { minLength: 1, minItems: 1, pattern: '\\S' }],
  [isNotEmpty(), { minLength: 1, minItems: 1, minProperties: 1, pattern: '\\S' }],
]);

describeMessages([[isRequired], [isDefined], [notNull], [isNotEmpty]]);

describeMistakes([
  [isRequired(5 as any), 'isRequired(): the message must be a string or a function'],
  [notNull({ mesage: 'x' } as any), 'notNull(): there is no option "mesage"; use message'],
]);

it('isNotEmpty refuses an instance whose fields are all missing', () => {
  const Inner = boxOf(isString());
  expect(validateCodes(instanceOf(boxOf(isNotEmpty()), { value: instanceOf(Inner, { value: undefined }) }))).toEqual([
    'value not_empty',
  ]);
});
