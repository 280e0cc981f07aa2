import { isDate } from 'classvalid';
import { describeRule } from '../support/rule-table';

describeRule('isDate()', isDate(), {
  code: 'date',
  message: 'Must be a valid date in the format %Y-%m-%d',
  params: { format: '%Y-%m-%d' },
  types: ['string'],
  accepts: ['2023-01-31', '2024-02-29', '2000-02-29', '0004-02-29', '0000-01-01', '9999-12-31'],
  refuses: [
    '',
    '2023',
    '2023-02-30',
    '2023-02-29',
    '1900-02-29',
    '2023-04-31',
    '2023-13-01',
    '2023-00-10',
    '2023-01-00',
    '2023-1-05',
    '2023-01-5',
    '23-01-05',
    '2023/01/05',
    '2023-01-05\n',
    '2023-01-05T00:00:00Z',
    '٢٠٢٣-01-05',
  ],
});

describe.each([
  ['%d/%m/%Y', ['31/12/2023'], ['12/31/2023', '1/12/2023']],
  ['%-d.%-m.%Y', ['5.1.2023', '05.01.2023', '31.12.2023'], ['0.1.2023', '005.1.2023', '5x1x2023']],
  ['%-m%-d', ['131', '1231', '11'], ['1301']],
  ['%-Y', ['7', '476', '0476', '2023'], ['12023']],
  ['%y%m%d', ['000229', '240229'], ['230229', '20240229']],
  ['%a %d/%m/%y', ['Wed 01/01/69', 'Sun 01/01/68'], ['Tue 01/01/69', 'Mon 01/01/68']],
  ['%m-%d', ['02-29'], ['02-30']],
  ['%d', ['31'], ['32']],
  [
    '%d %b %Y',
    ['05 Jan 2023', '05 DEC 2023', '30 sep 2023'],
    ['05 January 2023', '31 Sep 2023', '05  Jan 2023', '05 ſep 2023'],
  ],
  ['%B %-d, %Y', ['February 29, 2024', 'may 1, 2024'], ['Feb 29, 2024', 'February 29, 2023']],
  ['%A %Y-%m-%d', ['Saturday 2024-06-15', 'Sunday 2024-06-16'], ['Friday 2024-06-15', 'Sat 2024-06-15']],
  ['%a %d %b', ['Mon 15 Jun', 'Tue 15 Jun'], ['Mon 31 Jun']],
  ['%a %Y-%m', ['Mon 2024-06'], ['Xyz 2024-06']],
  ['%Y-%j', ['2023-001', '2023-365', '2024-366'], ['2023-366', '2024-367', '2023-000', '2023-1']],
  ['%-j', ['1', '01', '001', '366'], ['0', '367']],
  ['%Y-%m-%d %j', ['2023-03-01 060', '2024-03-01 061'], ['2024-03-01 060', '2024-03-01 062', '2024-03-01 001']],
  ['%m-%d %j', ['03-01 060', '03-01 061'], ['03-01 062']],
  ['%Y-%j %a', ['2024-001 Mon'], ['2024-001 Tue']],
  ['%H:%M:%S', ['00:00:00', '23:59:59'], ['24:00:00', '12:60:00', '23:59:60', '9:30:00']],
  ['%-I:%M %p', ['12:00 AM', '9:30 pm', '09:30 PM'], ['0:30 AM', '13:00 PM', '9:30', '9:30 XM']],
  ['%H %p', ['11 AM', '12 PM'], ['11 PM', '12 AM']],
  ['%S.%f', ['05.1', '05.123456'], ['05.', '05.1234567']],
  ['%H:%M%z', ['09:30Z', '09:30+0530', '09:30-08:00'], ['09:30', '09:30+05', '09:30+2400', '09:30+05:60']],
  ['(%Y) 100%% [%%d]', ['(2023) 100% [%d]'], ['2023 100% d', '(2023) 100% [01]']],
  ['%Y年%-m月', ['2023年1月'], ['2023年13月']],
])('isDate(%j)', (format, accepts, refuses) => {
  it.each(accepts)('accepts %j', (text) => expect(isDate(format)(text)).toBe(true));
  it.each(refuses)('refuses %j', (text) => expect(isDate(format)(text)).toBe(false));
});

it('takes the format and the message in either form', () => {
  const rules = [
    isDate('%Y', 'Use {format}'),
    isDate({ format: '%Y', message: 'Use {format}' }),
    isDate({ format: '%Y' }, { message: 'Use {format}' }),
  ];
  expect(rules.map((rule) => rule.message)).toEqual(['Use %Y', 'Use %Y', 'Use %Y']);
});

it('keeps the default format when given only a message', () => {
  const rules = [isDate(undefined, 'Use {format}'), isDate({ message: 'Use {format}' })];
  expect(rules.map((rule) => rule.message)).toEqual(['Use %Y-%m-%d', 'Use %Y-%m-%d']);
});

it.each([
  ['Give a date', 'a message goes after it'],
  ['YYYY-MM-DD', 'the first argument is a format'],
  ['%%', 'the first argument is a format'],
  ['%Y-%Q', '"%Q" is no directive'],
  ['%Y%', '"%" is no directive'],
  ['%-b', '"%-b" is no directive'],
  ['%Y-%m-%m', 'the format gives the month twice'],
  ['%H %I', 'the format gives the hour twice'],
  [5, 'the format must be a string'],
  [{ timeZone: 'UTC' }, 'there is no option "timeZone"'],
])('throws on the format %j', (format, advice) => {
  const rule = isDate(format as any);
  expect(() => rule('2023-01-05')).toThrow(TypeError);
  expect(() => rule('2023-01-05')).toThrow(advice);
});
