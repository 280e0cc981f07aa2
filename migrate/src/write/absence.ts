import type { Use } from '../read/uses';
import { isLiteral, isLiteralList } from './plain-rules';

// class-validator shows every decorator of a required field an absent value. Our rules pass one unless told otherwise.

export const hasMessage = ({ options }: Use): boolean => options.has('message');

export const judgesPresence = ({ kind, name }: Use): boolean =>
  kind === 'rule' && (name === 'IsDefined' || name === 'IsNotEmpty');

/** Whether it is sure to refuse both `null` and `undefined`. */
export function refusesAbsent({ kind, name, args, options }: Use): boolean {
  if (kind !== 'rule' || options.has('validateIf')) return false;
  if (name === 'IsIn') return isLiteralList(args[0]);
  if (name === 'Equals') return !!args[0] && isLiteral(args[0]);
  // A list in place of an enum may hold `null`.
  if (name === 'IsEnum') return !/\b(null|undefined)\b/.test(args[0]?.getText() ?? '');
  return !['IsEmpty', 'IsNotIn', 'NotEquals'].includes(name);
}

/** The rule that reports a missing value: one with a custom message if there is one, since the first failure is the only. */
export function leadOf(rules: readonly Use[]): Use | undefined {
  const refusing = rules.filter(refusesAbsent);
  const presence = refusing.filter(judgesPresence);
  return (
    presence.find(hasMessage) ??
    refusing.find(hasMessage) ??
    presence.find(({ name }) => name === 'IsNotEmpty') ??
    presence[0]
  );
}
