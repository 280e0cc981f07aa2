import { Details, fault, renderMessage, type Fault, type HowRead } from '../../errors/messages';
import { isRefusal } from '../../rules/core/refusal';
import { MOST_ALIKE } from '../../support/value-map';

/** A fault with its message worked out ahead, unless that depends on the path. */
export interface Report extends Fault {
  readonly text: string | undefined;
}

// Issues get logged, and JSON.stringify throws on a bigint.
const loggable = (param: unknown): unknown =>
  typeof param === 'bigint' ? String(param) : Array.isArray(param) ? Object.freeze(param.map(loggable)) : param;

const NAMES_ITS_FIELD = /\{(field|label)\}/;
const NAMES_ANY_FIELD = /\{(fields?|label|other)\}/;

export function prepare(source: Fault): Report {
  const { code, template, message, explain, siblings } = source;
  const params = Object.freeze(
    Object.fromEntries(Object.entries(source.params).map(([name, param]) => [name, loggable(param)])),
  );
  const wording = message ?? template;
  const isFixed = typeof wording === 'string' && !(siblings ? NAMES_ANY_FIELD : NAMES_ITS_FIELD).test(wording);
  const text = isFixed ? renderMessage(wording, new Details(code, source.params)) : undefined;
  return { code, params, template, message, explain, siblings, text };
}

/** The report for a value that a test has refused: as the test worded it, or with the cause named. */
export function reportOn(report: Report, value: unknown, result: unknown, howRead: HowRead = {}): Report {
  if (isRefusal(result)) {
    return prepare({ ...report, message: result.message, params: { ...report.params, ...result.params } });
  }
  const cause = report.explain?.(value, howRead);
  return cause ? prepare({ ...report, ...cause }) : report;
}

// The issues that come from the engine itself, and from no rule.

export const MISSING_ELEMENT = prepare(fault('required', 'This field is required'));
export const NOT_NULL = prepare(fault('not_null', 'Must not be null'));
export const UNKNOWN_FIELD = prepare(fault('unknown_field', 'Unknown field'));
export const INVALID_MODEL = /* @__PURE__ */ prepare(/* @__PURE__ */ fault('model_validator', 'Is not valid'));

export const tooDeep = (max: number): Report => prepare(fault('too_deep', 'Is nested too deeply', { max }));
export const tooLarge = (max: number): Report =>
  prepare(fault('too_large', 'Is too large: the limit is {max}', { max }));
export const tooManyAlike = (): Report =>
  prepare(fault('too_large', 'Has too many very long values that are alike: the limit is {max}', { max: MOST_ALIKE }));
export const tooManyIssues = (max: number): Report =>
  prepare(fault('too_many_issues', 'Too many issues: only the first {max} are listed', { max }));
