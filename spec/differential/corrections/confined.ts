// For a correction whose new outcome only the engine can work out: all that lies outside its fields must stay.
import type { ResolvedField } from '../../properties/programs/resolve';
import type { Observation } from '../../properties/programs/run';
import { addedCalls, mapParts, type Setting } from '../difference';
import type { Correction } from './correction';

const CONVERTING = /^(transform|before|after|default|@Transform)\(/;

/** A snapshot with nothing said of what these fields hold. */
function without(text: string, names: string[]): string {
  const named = new RegExp(`^\\(?(${names.join('|')})(_1)?\\)?: `, 'i');
  return mapParts(text, (parts) => parts.filter((part) => !named.test(part)));
}

/** Whether the outcomes differ only in what these fields hold, or in the issues of these fields. */
function differsOnlyIn(names: string[], released: Observation, today: Observation): boolean {
  const isElsewhere = ({ path }: { path: string }) => !new RegExp(`"(${names.join('|')})(_\\w)?"`, 'i').test(path);
  const issues = [released, today].map((seen) => JSON.stringify((seen.issues ?? []).filter(isElsewhere)));
  const threw = [released, today].map(({ error, issues }) => (issues ? undefined : error));
  if (issues[0] !== issues[1] || threw[0] !== threw[1]) return false;
  if (today.error !== released.error) return JSON.stringify(today.issues) !== JSON.stringify(released.issues);
  return today.result !== released.result && without(today.result!, names) === without(released.result!, names);
}

/** The outcome is the same, other checks have run, and no function that converts has run more often. */
function checksOtherwise(released: Observation, today: Observation): boolean {
  const converting = (seen: Observation) => ({ calls: seen.calls.filter((call) => CONVERTING.test(call)) });
  const outcomeOf = (seen: Observation) => JSON.stringify([seen.result, seen.error, seen.issues]);
  return outcomeOf(released) === outcomeOf(today) && !!addedCalls(converting(today), converting(released));
}

export const confinedTo =
  (isChanged: (field: ResolvedField, setting: Setting) => boolean): Correction['amend'] =>
  ({ released, today, ...setting }) => {
    const names = setting.fields.filter((field) => isChanged(field, setting)).map(({ name }) => name);
    return names.length > 0 && (differsOnlyIn(names, released, today) || checksOtherwise(released, today)) && today;
  };
