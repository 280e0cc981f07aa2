import { relative, resolve } from 'node:path';
import { diffLines } from 'diff';
import ts from 'typescript';
import { hasUses } from '../read/classes';
import { count, failureLine } from '../report/summary';
import { groupBy, lineOf, memoized } from '../support';
import { CLASSIC_RULES } from '../write/imports';
import { AS_TEXT, type Announcement } from './announce/change';
import type { NativeMigration } from './native';
import { isClassic, labelOf } from './read/fields';
import { rulesIn, type Rule } from './read/parts';
import type { SetUp } from './set-up/pipes';
import { printed } from './set-up/write';

/** A part of the report. Backquotes mark code. */
interface Section {
  readonly title: string;
  readonly lines: readonly string[];
  readonly code?: string;
}

const EVERY_CLASS = [
  'An error body lists `email: Invalid email format` under `message` and `validations`. Default messages are ours, custom ones follow their key, and a field reports only its first failure.',
  'An `exceptionFactory` gets a tree with no `value`, `target` or `contexts`, and with our messages.',
  'The handler gets an instance of the class. A body that is no object, such as `[]` or `"text"`, is refused, and so is one past the limits of size and depth.',
  'A key such as `constructor`, or the name of a method or getter, is an unknown key. In a query or a form, `ids[]` and `range[min]` are read as a list and an object.',
  'The examples below are requests to the module. Where your own code calls `plainToInstance` and `validate`, values are built as before and only the rules differ. They now run under any `groups`.',
  'The module also checks gateways and hybrid microservices, and tests that import the module that has it.',
];

/** Gives the place of a node in the text that is on the disk when the command ends. */
function placesIn({ changes }: NativeMigration, isDry: boolean): (node: ts.Node) => string {
  const texts = new Map(changes.map(({ file, before, after }) => [file, isDry ? before : after]));
  const linesOf = memoized(({ fileName, text }: ts.SourceFile): number[] => {
    let line = 0;
    return diffLines(text, texts.get(resolve(fileName)) ?? text).flatMap(({ added, removed, count: size }) => {
      if (!removed) line += size;
      return added
        ? []
        : Array.from({ length: size }, (_, index) => (removed ? line + index : line - size + index) + 1);
    });
  });
  return (node) => `${relative('.', node.getSourceFile().fileName)}:${linesOf(node.getSourceFile())[lineOf(node) - 1]}`;
}

function sentenceOf({ effect, example, values, isSure }: Announcement): string {
  const value = example === 'missing' ? 'a missing value' : `\`${example}\``;
  if (effect !== 'changes') return isSure ? `now ${effect} ${value}` : `may now ${effect.slice(0, -1)} ${value}`;
  if (!values) return `may now treat ${value} otherwise`;
  return `${isSure ? 'now reads' : 'may now read'} ${value} as \`${values[0]}\`, not \`${values[1]}\``;
}

function manualSection(setUp: SetUp, place: (node: ts.Node) => string): Section {
  const { node, options } = setUp;
  const until = node
    ? `${place(node)} \`ClassicPipe\` runs the new rules until then. Remove it once the module is there`
    : "Nest's `ValidationPipe` and class-validator's `validate` do not see the new rules";
  const caution = options.isReadable
    ? []
    : ['Its options are not written out, so match `extra` to its `whitelist` yourself'];
  return {
    title: 'Found no module to edit. Add this to the root module',
    lines: [until, ...caution],
    code: printed(setUp),
  };
}

function sectionsOf(migration: NativeMigration, isDry: boolean): Section[] {
  const { plan, announcements, staying, notes, failures } = migration;
  const place = placesIn(migration, isDry);
  const withRule = (title: string, test: (rule: Rule) => boolean): Section => ({
    title,
    lines: plan.rewrites.flatMap(({ field, chain }) => {
      const names = [
        ...new Set(
          rulesIn(chain)
            .filter(test)
            .map(({ name }) => `\`${name}\``),
        ),
      ].join(', ');
      return names ? `${place(field.node)} \`${labelOf(field)}\`: ${names}` : [];
    }),
  });
  // Nearly every number and flag has this last cause, which would bury the others.
  const causes = [...groupBy(announcements, ({ cause }) => cause)].sort(
    ([first], [second]) => Number(first === AS_TEXT) - Number(second === AS_TEXT),
  );
  const manual = groupBy(
    plan.setUps.filter(({ state }) => state === 'manual'),
    printed,
  );
  return [
    {
      title: 'Set-up',
      lines: plan.setUps.flatMap(({ site, node }) =>
        site
          ? `${place(site.metadata)} \`ValidatedModule\` takes the place of the global pipe of ${relative('.', node!.getSourceFile().fileName)}, which is now its fallback`
          : [],
      ),
    },
    ...[...manual.values()].map(([setUp]) => manualSection(setUp!, place)),
    { title: 'In every class that is rewritten', lines: plan.rewrites.length > 0 ? EVERY_CLASS : [] },
    ...causes.map(([title, all]) => ({
      title,
      lines: all.map((each) => `${place(each.node)} \`${each.label}\`: ${sentenceOf(each)}`),
    })),
    withRule(
      'Rules that may contradict the type of their field, and are cast so that they compile',
      ({ isCast }) => !!isCast,
    ),
    withRule(
      'Classic rules that stay, since no plain rule takes their options, message or value',
      ({ module }) => module === CLASSIC_RULES,
    ),
    withRule(
      'Fields that still run class-validator, through a bridge',
      ({ module }) => module === 'classvalid/class-validator',
    ),
    {
      title: 'Classes that stay as they are',
      lines: staying.map(({ dto, reason }) => `${place(dto.node)} \`${dto.name}\`: ${reason}`),
    },
    { title: 'To look at', lines: notes.map(({ node, text }) => `${place(node)} ${text}`) },
    { title: 'Files that were left whole', lines: failures.map(failureLine) },
  ].filter(({ lines }) => lines.length > 0);
}

function totalsOf({ plan, announcements, staying, changes }: NativeMigration, isDry: boolean): string[] {
  const classes = new Set(plan.rewrites.map(({ field }) => field.owner)).size;
  const left = staying.flatMap(({ dto }) => dto.fields.filter((field) => hasUses(field) || isClassic(field))).length;
  return [
    `${isDry ? 'Would rewrite' : 'Rewrote'} ${count(plan.rewrites.length, 'field')} in ${count(classes, 'class', 'classes')}, with ${count(announcements.length, 'difference')} to read.`,
    `Left ${count(left, 'field')} in ${count(staying.length, 'class', 'classes')}. ${isDry ? 'Would change' : 'Changed'} ${count(changes.length, 'file')}.`,
  ];
}

export function nativeSummaryOf(migration: NativeMigration, isDry: boolean): string {
  const sections = sectionsOf(migration, isDry).flatMap(({ title, lines, code }) => [
    `${title}:`,
    ...(code ? ['', code.replace(/^(?=.)/gm, '    '), ''] : []),
    ...[...new Set(lines)].map((line) => `  ${line.replaceAll('`', '')}`),
    '',
  ]);
  return [...sections, ...totalsOf(migration, isDry)].join('\n');
}

/** The summary, for a pull request. */
export function markdownOf(migration: NativeMigration, isDry: boolean): string {
  const sections = sectionsOf(migration, isDry).map(({ title, lines, code }) =>
    [
      // On GitHub, a bare `@Type` would mention a user.
      `## ${title.replace(/@\w+(\(\))?|\w+\(\)/g, '`$&`')}`,
      ...(code ? [`\`\`\`ts\n${code}\n\`\`\``] : []),
      [...new Set(lines)].map((line) => `- ${line.replace(/(?<= )@\w+/g, '`$&`')}`).join('\n'),
    ].join('\n\n'),
  );
  return `${['# Moving to classvalid', totalsOf(migration, isDry).join(' '), ...sections].join('\n\n')}\n`;
}
