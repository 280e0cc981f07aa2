import { hasNoCommonPassword, isStrongPassword } from 'classvalid';
import { describeMessages, describeMistakes, describeSchemas } from '../support/factory-tables';
import { describeRule } from '../support/rule-table';

describeRule('isStrongPassword', isStrongPassword(), {
  code: 'strong_password',
  message: 'Must have at least 8 characters, including 1 uppercase, 1 lowercase, 1 numeric and 1 special',
  params: { minLength: 8, minUppercase: 1, minLowercase: 1, minDigits: 1, minSymbols: 1 },
  types: ['string'],
  accepts: ['Abcdef1!', '_1fedcbA', 'Пароль1€', 'Abcdef1😀', `${'a'.repeat(2 ** 20)}A1!`],
  refuses: ['', 'Abcde1!', 'Abcde1😀', 'abcdef1!', 'ABCDEF1!', 'Abcdefg!', 'Abcdefg1', 'Abcdef1 ', 'Abcdef1é'],
});

describeRule(
  'isStrongPassword, adjusted',
  isStrongPassword({ minLength: 10, minUppercase: 2, minLowercase: 3, minDigits: 4, minSymbols: 0 }),
  {
    code: 'strong_password',
    message: 'Must have at least 10 characters, including 2 uppercase, 3 lowercase, 4 numeric and 0 special',
    params: { minLength: 10, minUppercase: 2, minLowercase: 3, minDigits: 4, minSymbols: 0 },
    types: ['string'],
    accepts: ['ABabc12345', '1A2a3b4Bc!'],
    refuses: ['ABabc1234', 'Aabcd12345', 'ABCab12345', 'ABabcde123'],
  },
);

describeRule('hasNoCommonPassword', hasNoCommonPassword(['password', 'QWERTY']), {
  code: 'has_no_common_password',
  message: 'This password is too common',
  types: ['string'],
  accepts: ['', 'password1', 'constructor'],
  refuses: ['password', 'PassWord', 'qwerty'],
});

it('hasNoCommonPassword takes a Set, and keeps what it held', () => {
  const list = new Set(['password']);
  const rule = hasNoCommonPassword(list);
  list.clear();
  expect(rule('password')).toBe(false);
});

describeSchemas([
  [isStrongPassword({ minLength: 12 }), { minLength: 12 }],
  [hasNoCommonPassword(['password']), undefined],
]);

describeMessages([[isStrongPassword], [hasNoCommonPassword, ['password']]]);

describeMistakes([
  [isStrongPassword({ minDigits: -1 }), 'isStrongPassword(): minDigits must be a whole number, 0 or more'],
  [
    isStrongPassword({ minNumbers: 1 } as any),
    'isStrongPassword(): there is no option "minNumbers"; use message, minLength, minUppercase, minLowercase, minDigits, minSymbols',
  ],
  [hasNoCommonPassword('password' as any), 'hasNoCommonPassword(): give it a list of strings'],
  [hasNoCommonPassword([123456] as any), 'hasNoCommonPassword(): give it a list of strings'],
]);
