import type { PathKey } from '../../errors/issue';
import { Details, keyOf, messageFor } from '../../errors/messages';
import { demand } from '../../errors/mistake';
import { labelAt, type LabelSource } from '../../plan/labels';
import { configuration } from './configure';
import type { Report } from './faults';
import type { CallOptions } from './options';

/** The message of an issue whose text could not be worked out ahead. */
export function wordIssue(
  report: Report,
  path: readonly PathKey[],
  call: LabelSource & { options: CallOptions },
): string {
  const { code, params, siblings } = report;
  const { messages, translate } = call.options;
  const labelOf = (sibling?: string): string => labelAt(call, path, sibling);
  // A message names other fields by their labels too. The issue's own params keep the names.
  const shown = siblings?.length ? { ...params, ...namesAsLabels(params, labelOf) } : params;
  const details = new Details(code, shown, path, labelOf);
  const message = messageFor(report, details, messages, configuration.messages);
  const key = keyOf(report);
  if (!translate || key === undefined) return message;
  const translated = translate({ ...details, label: details.label, key, message }) ?? message;
  demand(typeof translated === 'string', 'the option "translate" must return a string or undefined');
  return translated;
}

const namesAsLabels = ({ other, fields }: Report['params'], labelOf: (name: string) => string): object =>
  Array.isArray(fields) ? { fields: fields.map(labelOf) } : typeof other === 'string' ? { other: labelOf(other) } : {};
