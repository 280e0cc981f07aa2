// Runs the string cases of JSON-Schema-Test-Suite's format files against the rules for those formats.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDate, isDateTime, isDuration, isTime } from '../lib/rules/families/date';
import { isEmail, isIp, isUuid } from '../lib/rules/families/format';
import type { Rule } from '../lib/rules/core/rule';

interface Group {
  tests: { description: string; data: unknown; valid: boolean }[];
}

const RULES = new Map<string, Rule<string>>([
  ['date', isDate()],
  ['date-time', isDateTime()],
  ['duration', isDuration()],
  ['email', isEmail({ rfc: true })],
  ['ipv4', isIp({ version: 4 })],
  ['ipv6', isIp({ version: 6 })],
  ['time', isTime()],
  ['uuid', isUuid()],
]);

/** Prints the file's mismatches, and says for each string case whether the rule agreed. */
function checkFile(folder: string, file: string): boolean[] {
  const rule = RULES.get(basename(file, '.json'));
  if (!rule) {
    console.log(`${file}: skipped, since no rule is mapped to it`);
    return [];
  }
  const groups = JSON.parse(readFileSync(join(folder, file), 'utf8')) as Group[];
  const cases = groups.flatMap(({ tests }) => tests).filter(({ data }) => typeof data === 'string');
  return cases.map(({ description, data, valid }) => {
    const agrees = rule(data) === valid;
    if (!agrees) console.log(`${file}: ${JSON.stringify(data)} should ${valid ? 'pass' : 'fail'} (${description})`);
    return agrees;
  });
}

function main(folder: string | undefined): number {
  if (!folder || !existsSync(folder)) {
    console.error('Usage: tsx scripts/check-formats.ts <folder of JSON-Schema-Test-Suite format files>');
    return 2;
  }
  const files = readdirSync(folder).filter((file) => file.endsWith('.json'));
  const results = files.flatMap((file) => checkFile(folder, file));
  if (results.length === 0) {
    console.error(`No string case was found in ${folder}`);
    return 1;
  }
  const mismatches = results.filter((agrees) => !agrees).length;
  console.log(`Cases: ${results.length}, mismatches: ${mismatches}`);
  return mismatches === 0 ? 0 : 1;
}

process.exitCode = main(process.argv[2]);
