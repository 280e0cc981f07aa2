import { isEmail } from 'classvalid';
import { describeRule } from '../support/rule-table';

const email = { code: 'email', message: 'Invalid email format', types: ['string' as const] };

const a = (count: number) => 'a'.repeat(count);
const AT_LIMITS = [`${a(64)}@example.org`, `ann@${a(63)}.org`, `${a(64)}@${a(63)}.${a(63)}.${a(57)}.org`];
const PAST_LIMITS = [
  `${a(65)}@example.org`,
  `a@${a(64)}.org`,
  `a@b.${a(64)}`,
  `${a(64)}@${a(63)}.${a(63)}.${a(58)}.org`,
];

const EVERYDAY = [
  'ann@example.org',
  'a@b.co',
  'Ann.Lee+news@Mail.Example.ORG',
  "o'neil@example.ie",
  "!#$%&'*+-/=?^_`{|}~@example.org",
  '1@163.com',
  'ann@my--host.org',
  'ann@example.xn--p1ai',
  ...AT_LIMITS,
];
const MALFORMED = [
  '',
  'ann',
  'ann@',
  '@example.org',
  'ann@@example.org',
  'ann@lee@example.org',
  '.ann@example.org',
  'ann.@example.org',
  'ann..lee@example.org',
  'ann lee@example.org',
  ' ann@example.org',
  'ann@example.org\n',
  'ann\0@example.org',
  'ann@.example.org',
  'ann@example..org',
  'ann@example.org.',
  'ann@-example.org',
  'ann@example-.org',
  'ann@example.org-',
  'ann@my_host.org',
  'Ann <ann@example.org>',
  'ann(work)@example.org',
  'mailto:ann@example.org',
  ...PAST_LIMITS,
];
const RFC_ONLY = [
  '"ann lee"@example.org',
  '"ann@home"@example.org',
  '"a\\"b\\\\c"@example.org',
  '""@example.org',
  'ann@localhost',
  'ann@example.c',
  'ann@192.0.2.1',
  'ann@[192.0.2.1]',
  'ann@[192.000.002.001]',
  'ann@[IPv6:2001:db8::1]',
  'ann@[ipv6:1:2:3:4:5:6:7:8]',
  'ann@[IPv6:1:2:3:4:5:6::]',
  'ann@[IPv6:::ffff:192.0.2.1]',
];
const UNICODE = [
  'josé@example.org',
  'ann@bücher.example',
  '用户@例子.广告',
  'почта@пример.рф',
  'अजय@डाटा.भारत',
  `${'é'.repeat(32)}@example.org`,
];

describeRule('isEmail()', isEmail(), { ...email, accepts: EVERYDAY, refuses: [...MALFORMED, ...RFC_ONLY, ...UNICODE] });

describeRule('isEmail({ rfc: true })', isEmail({ rfc: true }), {
  ...email,
  accepts: [...EVERYDAY, ...RFC_ONLY],
  refuses: [
    ...MALFORMED,
    ...UNICODE,
    '"ann@example.org',
    '"a"b"@example.org',
    '"ann\\"@example.org',
    '"ann".lee@example.org',
    '"a\tb"@example.org',
    '"a\\\nb"@example.org',
    `"${a(63)}"@example.org`,
    'ann@[]',
    'ann@[192.0.2]',
    'ann@[192.0.2.256]',
    'ann@[192.0.2.0001]',
    'ann@[192.0.2.1',
    'ann@[2001:db8::1]',
    'ann@[IPv6:192.0.2.1]',
    'ann@[IPv6:1:2:3:4:5:6:7::]',
    'ann@[tag:text]',
  ],
});

describeRule('isEmail({ international: true })', isEmail({ international: true }), {
  ...email,
  accepts: [...EVERYDAY, ...UNICODE],
  refuses: [
    ...MALFORMED,
    ...RFC_ONLY,
    'é..é@example.org',
    'josé',
    'josé@bücher',
    'ann\u00a0lee@example.org',
    'ann\u202e@example.org',
    '\ud800@example.org',
    'ann@-bücher.example',
    'ann@bücher-.example',
    'ann@bücher.example.',
    'ann@bücher.example/x',
    'ann@例子。广告',
    'ann@ｅxample.org',
    'ann@exam\ufe0fple.org',
    `${'é'.repeat(33)}@example.org`,
    `ann@${'ü'.repeat(60)}.example`,
  ],
});

describeRule('isEmail with both options', isEmail({ rfc: true, international: true }), {
  ...email,
  accepts: [...RFC_ONLY, ...UNICODE, '"josé garcía"@bücher.example', 'josé@[192.0.2.1]', 'josé@bücher'],
  refuses: [...MALFORMED, '"jos\\é"@example.org'],
});
