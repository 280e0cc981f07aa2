// Faults that are planted in today's outcome of a step, to show that the corrections do not excuse them.
import { printValue } from '../properties/programs/print';
import type { Observation } from '../properties/programs/run';
import type { Compared } from './differential';

/** Gives nothing for a step that cannot have this fault. */
type Regression = (compared: Compared) => Observation | undefined | false | '';

const inResult =
  (pattern: RegExp, replacement: string): Regression =>
  ({ today }) =>
    today.result && { ...today, result: today.result.replace(pattern, replacement) };

/** How often the condition of a `when` is asked is not promised, so this changes the first call of any other function. */
const inCalls =
  (change: (call: string) => string[]): Regression =>
  ({ today }) => {
    const first = today.calls.findIndex((call) => !call.startsWith('when('));
    return { ...today, calls: today.calls.flatMap((call, at) => (at === first ? change(call) : call)) };
  };

const withIssues = (today: Observation, issues: NonNullable<Observation['issues']>): Observation => ({
  ...today,
  issues,
  error: `Validation failed with ${issues.map(({ path, message }) => `${path}: ${message}`).join('; ')}`,
});

const NO_INTEGER = { path: '["peer"]', code: 'type', message: 'Must be an integer', params: '{"expected":"integer"}' };

export const REGRESSIONS: Record<string, Regression> = {
  'bad input passes': ({ step, today }) =>
    today.error && { calls: today.calls, result: today.result ?? printValue(step.input) },
  'good input is refused': ({ step, today }) =>
    !today.error && withIssues({ calls: today.calls, ...(step.changes && { result: today.result }) }, [NO_INTEGER]),
  'the call throws a mistake': ({ today }) => ({ calls: today.calls, error: 'TypeError: peer is not a function' }),
  'an issue is added': ({ today }) => today.issues && withIssues(today, [...today.issues, NO_INTEGER]),
  'an issue is lost': ({ today }) => (today.issues?.length ?? 0) > 1 && withIssues(today, today.issues!.slice(1)),
  'a message changes': ({ today }) =>
    today.issues && withIssues(today, today.issues.with(0, { ...today.issues[0]!, message: 'Is wrong' })),
  'a value changes': inResult(/: (\d+|"\w*"|true|false)/, ': 99'),
  'a field is lost': inResult(/\w+: [^,{[]+, /, ''),
  'an undeclared key is written': inResult(/\}$/, ', hash: "PRIVATE"}'),
  'a secret is revealed': inResult(/"\*{10}"|Secret\("[^"]*"\)/, '"hush"'),
  'an instance loses its class': inResult(/C\d \{/, '{'),
  'a function runs twice': inCalls((call) => [call, call]),
  'a function does not run': inCalls(() => []),
  'the outcome is that of an earlier call': ({ neighbour }) => neighbour,
};
