import { withInputs, withSource, type Correction } from './correction';

export const VALUES: Correction[] = [
  {
    was: 'the params of unique_items are {}',
    is: 'they have the indexes of the duplicates',
    reword: (text) => text.replace(/\{(\\*")duplicates\1:\[(,?\[\d+(,\d+)+\])+\]\}/g, '{}'),
  },
  {
    was: "'90071992547409930' is read as the nearest number",
    is: 'it is refused as other text is, with the cause unsafe_integer, or is left to an alternative for a bigint',
    twins: withInputs(/"90071992547409930"/g, () => ['"x0071992547409930"', '{"$":"90071992547409930n"}']),
    reword: (text) =>
      text
        .replace(/(\\*")[9x]0071992547409930\1|90071992547409930n/g, 'DIGITS')
        .replace(/, (between|con un valor entre) -9007199254740991 (and|y) 9007199254740991/g, '')
        .replace(/,(\\*")cause\1:\1unsafe_integer\1/g, ''),
  },
  {
    was: "'2024-02-29 10:00:00+0100' is no Date",
    is: "it is read as '2024-02-29T10:00:00+01:00' is",
    twins: withInputs(/2024-02-29 10:00:00\+0100/g, () => ['2024-02-29T10:00:00+01:00']),
    reword: (text) => text.replaceAll('2024-02-29T10:00:00+01:00', '2024-02-29 10:00:00+0100'),
  },
  {
    was: "beside isDateObject({ timeZone: 'Europe/Madrid' }), minDate('2030-01-01') starts at midnight in UTC",
    is: 'it starts at midnight in Madrid',
    twins: withSource("minDate('2030-01-01')", "minDate('2029-12-31T23:00:00Z')"),
    reword: (text) => text.replaceAll('2029-12-31T23:00:00Z', '2030-01-01'),
  },
];
