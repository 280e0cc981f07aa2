import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as main from 'classvalid';
import * as formats from 'classvalid/formats';
import * as locales from 'classvalid/locales';
import * as faults from '../../lib/engine/runtime/faults';
import { fault, messageFor, type Fault } from '../../lib/errors/messages';
import { PLACEHOLDER, STYLES } from '../../lib/locales/fill';
import type { Language } from '../../lib/locales/language';
import { GERMAN } from '../../lib/locales/languages/de';
import { SPANISH } from '../../lib/locales/languages/es';
import { FRENCH } from '../../lib/locales/languages/fr';
import { JAPANESE } from '../../lib/locales/languages/ja';
import { POLISH } from '../../lib/locales/languages/pl';
import { PORTUGUESE } from '../../lib/locales/languages/pt';
import { CHINESE } from '../../lib/locales/languages/zh';
import { translateReason } from '../../lib/locales/reasons';
import { definitionOf } from '../../lib/rules/core/chain';
import * as valueTypes from '../../lib/rules/core/value-types';
import { rulesOf } from '../support/built-in-rules';
import { ROOT } from '../support/child-process';

const LANGUAGES = [GERMAN, SPANISH, FRENCH, JAPANESE, POLISH, PORTUGUESE, CHINESE];

const LIB = join(ROOT, 'lib');
/** The findings of `audit` are no issues, the classic calls take no catalogue, and a server words its own answer. */
const NOT_TRANSLATED = /^(locales|audit|form.server-errors|compat.class-validator.calls)\b/;
const DOC_COMMENT = /\/\*\*[^]*?\*\//g;
const source = readdirSync(LIB, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts') && !NOT_TRANSLATED.test(file))
  .map((file) => readFileSync(join(LIB, file), 'utf8').replace(DOC_COMMENT, ''))
  .join('\n');

/** Codes of rules that report only the issues of the rules inside them, or a `type` issue, or none. */
const NEVER_REPORTED = [
  'all_of',
  'codec',
  'server_only',
  'skipped',
  'when',
  'nullable',
  'broken',
  'nested',
  'each',
  'set_of',
  'record_of',
  'map_of',
];

const rules = [...rulesOf(main), ...rulesOf(formats)].map(({ rule }) => definitionOf(rule));
const codesInSource = [...source.matchAll(/\b(?:fault\(\s*|code: )'(\w+)'/g)].map(([, code]) => code!);

const CODES = [...new Set([...rules.map(({ code }) => code), ...codesInSource])].filter(
  (code) => !NEVER_REPORTED.includes(code),
);

const found = (pattern: RegExp): string[] => [...source.matchAll(pattern)].map(([, text]) => text!);
const CAUSES = found(/(?:\bcause: |: Spelling = \[\s*|\[\s*(?='\w+',\s*\/[^/*]))'(\w+)'/g);
const REASONS = [
  ...found(/(?:new EnvSyntaxError\(\s*|\bE[A-Z]{4,}: |\breason(?::| =) )'([^']+)'/g),
  ...found(/this\.unexpected\('([^']+)'/g).map((what) => `the text ends early; expected ${what}`),
  'the bytes are not valid UTF-8; save the text as UTF-8',
  'the bytes look like UTF-32; save the text as UTF-8',
  'the system says ELOOP',
];

const ofRules = rules.filter(({ kind }) => kind === 'check' || kind === 'transform');
const ofEngine = Object.values(faults).flatMap((value: any): Fault[] =>
  value === faults.prepare || value === faults.reportOn ? [] : [typeof value === 'function' ? value(5) : value],
);
const ofTypes = Object.values(valueTypes)
  .filter((value): value is valueTypes.ValueType => 'noun' in value)
  .map(valueTypes.typeFault);
const FAULTS: Fault[] = [...ofRules, ...ofEngine, ...ofTypes];

/** Each phrase, under a name such as `codes.equals.empty`. */
const flatten = (name: string, part: string | object): [string, string][] =>
  typeof part === 'string'
    ? [[name, part]]
    : Object.entries(part).flatMap(([key, inner]) => flatten(`${name}.${key}`, inner));
const phrasesOf = (language: Language) =>
  (['codes', 'endings', 'causes', 'reasons'] as const).flatMap((group) => flatten(group, language[group]));

/** The parts of a password are shown as the list `needs`. */
const SHOWN_OTHERWISE = ['minUppercase', 'minLowercase', 'minDigits', 'minSymbols'];

const paramsIn = (phrase: string): string[] => [...phrase.matchAll(PLACEHOLDER)].map(([, name]) => name!).sort();
const paramsByPhrase = (language: Language) =>
  Object.fromEntries(phrasesOf(language).map(([name, phrase]) => [name, paramsIn(phrase)]));

it('is tried here in every language that is exported', () => {
  expect(Object.keys(locales).sort()).toEqual([...LANGUAGES.map(({ tag }) => tag), 'negotiate'].sort());
});

describe.each(LANGUAGES)('$tag', (language) => {
  const catalogue = locales[language.tag as 'de'];
  const say = (issue: Fault) => messageFor(issue, undefined, catalogue);

  it('has a message for every code, and for no other', () => {
    expect(Object.keys(catalogue).sort()).toEqual(CODES.sort());
  });

  it('has every phrase of the others, with the same placeholders', () => {
    expect(paramsByPhrase(language)).toEqual(paramsByPhrase(SPANISH));
  });

  it('shows every param that the English message shows', () => {
    const phrases = paramsByPhrase(language);
    const lost = FAULTS.flatMap(({ code, template }) => {
      const shown = phrases[`codes.${code}`] ?? phrases[`codes.${code}.usual`]!;
      const asked =
        typeof template === 'string' ? paramsIn(template).filter((name) => !SHOWN_OTHERWISE.includes(name)) : [];
      return asked.filter((name) => !shown.includes(name)).map((name) => `${code}: ${name}`);
    });
    expect(lost).toEqual([]);
  });

  it('has the nouns that it counts, and no others', () => {
    const styles = phrasesOf(language).flatMap(([, phrase]) =>
      [...phrase.matchAll(PLACEHOLDER)].flatMap((match) => match[2] ?? []),
    );
    expect(new Set(styles.filter((style) => !(style in STYLES)))).toEqual(new Set(Object.keys(language.nouns)));
  });

  it('leaves no placeholder, missing param or English in a message', () => {
    const flaw = /\{\w+(:\w+)?\}|undefined|\bNaN\b|\[object|\b(must|the|is|of|or|not|valid)(?![\p{L}])/iu;
    expect(FAULTS.map(say).filter((message) => flaw.test(message))).toEqual([]);
  });

  it('words every type, cause and reason', () => {
    const variants = Object.keys(language.codes.type!);
    expect(variants).toEqual(expect.arrayContaining(ofTypes.map(({ params }) => params.expected)));
    expect(new Set(Object.keys(language.causes))).toEqual(new Set(CAUSES));
    expect(REASONS.filter((reason) => !translateReason(reason, language))).toEqual([]);
    const unreadable = say(fault('invalid_env_file', '', { file: '.env', line: 3, reason: 'it is a folder' }));
    expect(unreadable).toContain(language.reasons.folder);
  });

  it('says that it is model-written', () => {
    expect(readFileSync(join(LIB, `locales/languages/${language.tag}.ts`), 'utf8')).toContain('model-written');
  });
});
