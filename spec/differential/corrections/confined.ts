// For a correction whose new outcome only the engine can work out. It names its fields and the ways in which they may
// change, and all else must stay.
import type { ResolvedField } from '../../properties/programs/resolve';
import type { Observation } from '../../properties/programs/run';
import { addedCalls, mapParts, type Setting } from '../difference';
import type { Correction } from './correction';

/** Whether the outcomes differ in this way, in the fields with these names. */
type Change = (released: Observation, today: Observation, names: string[]) => boolean;

const CONVERTING = /^(transform|before|after|default|@Transform)\(/;

const keyPattern = (names: string[]) => `(${names.join('|')})(_\\w)?`;
const isMistake = ({ error, issues }: Observation) => !!error && !issues;
const outcomeOf = ({ result, error, issues }: Observation) => JSON.stringify([result, error, issues]);

/** The issues of these fields, and those of the others. */
function split({ issues = [] }: Observation, names: string[]) {
  const isOwn = ({ path }: { path: string }) => new RegExp(`"${keyPattern(names)}"`, 'i').test(path);
  return [issues.filter(isOwn), issues.filter((issue) => !isOwn(issue))] as const;
}

/** They have an issue that they lacked. It may take the place of one that they had. */
export const refused: Change = (released, today, names) => {
  const [[ownBefore, othersBefore], [own, others]] = [split(released, names), split(today, names)];
  const isNew = own.some(({ path, code }) => !ownBefore.some((old) => old.path === path && old.code === code));
  return isNew && !isMistake(released) && JSON.stringify(others) === JSON.stringify(othersBefore);
};

/** They have lost an issue, with this code if one is given. */
export const accepted =
  (code = /^/): Change =>
  (released, today, names) =>
    refused(today, released, names) && split(released, names)[0].some((issue) => code.test(issue.code));

/** They hold another value. */
export const rebuilt: Change = (released, today, names) => {
  const named = new RegExp(`^\\(?${keyPattern(names)}\\)?: `, 'i');
  const rest = ({ result = '' }: Observation) =>
    mapParts(result, (parts) => parts.map((part) => named.exec(part)?.[0] ?? part));
  return released.error === today.error && released.result !== today.result && rest(released) === rest(today);
};

/** The outcome is the same, and functions like these have run more often. None of them converts. */
export const calledMore =
  (kind: RegExp): Change =>
  (released, today) =>
    outcomeOf(released) === outcomeOf(today) &&
    !!addedCalls(released, today)?.every((call) => kind.test(call) && !CONVERTING.test(call));

/** The outcome is the same, and functions like these have run less often. */
export const calledLess =
  (kind: RegExp): Change =>
  (released, today) =>
    outcomeOf(released) === outcomeOf(today) &&
    !!addedCalls(withoutConditions(today), withoutConditions(released))?.every((call) => kind.test(call));

const withoutConditions = ({ calls }: Observation) => ({ calls: calls.filter((call) => !call.startsWith('when(')) });

/** Only a field that the step gives a value can change. */
export const confinedTo =
  (isChanged: (field: ResolvedField, setting: Setting) => boolean, ...changes: Change[]): Correction['amend'] =>
  ({ released, today, ...setting }) => {
    const isSent = ({ name }: ResolvedField) => new RegExp(`\\b${keyPattern([name])}(_t)?: `, 'i').test(setting.call);
    const names = setting.fields.filter((field) => isSent(field) && isChanged(field, setting)).map(({ name }) => name);
    return names.length > 0 && changes.some((change) => change(released, today, names)) && today;
  };
