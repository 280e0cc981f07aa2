import { prepare, type Report, type Run } from '../engine';
import type { Issue, PathKey } from '../errors/issue';
import { fault } from '../errors/messages';
import type { Offer } from './offers';
import type { Variable } from './variables';

type Origin = Pick<Offer, 'label' | 'variable' | 'issue'>;

const COMMA_IN_NUMBER = /^[+-]?\d[\d.\s']*,\d[\d.,]*$/;
const NUMERIC_TYPES: readonly unknown[] = ['number', 'integer', 'bigint'];

function decimalComma({ file, line }: Variable): Report {
  const place = file === undefined ? '' : ' ({file}, line {line})';
  const template = `Has a decimal comma or a thousands separator${place}; write only digits and a decimal point`;
  return prepare(fault('decimal_comma', template, file === undefined ? {} : { file, line }));
}

const keyOf = (path: readonly PathKey[]): string => JSON.stringify(path.map(String));

/** Where each part of the input of `parse` came from, so that an issue can name its variable. */
export class Origins {
  readonly #byPath = new Map<string, Origin>();

  note(path: readonly PathKey[], origin: Origin): void {
    this.#byPath.set(keyOf(path), origin);
  }

  /** The issues of variables whose JSON could not be read. `parse` never saw those. */
  unreadable(): Issue[] {
    return [...this.#byPath.values()].flatMap(({ issue, label }) =>
      issue ? { ...issue, path: [...label, ...issue.path] } : [],
    );
  }

  /** The issue under its variable's name; none if it only follows from unreadable JSON. */
  rename(issue: Issue, run: Run): Issue[] {
    const origins = issue.path.map((_, index) => this.#byPath.get(keyOf(issue.path.slice(0, index + 1))));
    if (origins.some((origin) => origin?.issue)) return [];
    const nearest = origins.findLastIndex(Boolean);
    const { label, variable }: Origin = origins[nearest] ?? { label: [] };
    const rest = issue.path.slice(nearest + 1);
    const path = [...label, ...rest];
    const isNumeric = issue.code === 'type' && NUMERIC_TYPES.includes(issue.params.expected) && rest.length === 0;
    const hasComma = isNumeric && variable && COMMA_IN_NUMBER.test(variable.text.trim());
    return [hasComma ? run.issue(decimalComma(variable), path) : { ...issue, path }];
  }
}
