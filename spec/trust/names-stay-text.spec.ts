import fc from 'fast-check';
import * as v from 'classvalid';
import { instanceOf } from '../support/issue-codes';
import { modelOn, refusalOf, ROUTES } from './routes';

const RAN = 'globalThis.textHasRun=true';

const TEXTS = [
  ...['"', "'", '`'].flatMap((quote) => [quote, `${quote}+(${RAN})+${quote}`, `${quote}];${RAN};//`]),
  ...[`\${${RAN}}`, `*/${RAN};/*`, `a\n${RAN}//`, `a\u2028${RAN}//`, `a(){};${RAN};function b`, `\\";${RAN};//`],
  ...['\\', '\\u0022', '\0', '\ud800', '</script>', '<!--', '$&', "$'", '$1', 'a.b', 'a b', '0', '-1', '1e3', '😀'],
  ...['value', 'run', 'depth', 'context', 'this', 'class', 'arguments', 'eval', 'undefined', 'length', 'name'],
];

/** Puts the text in every place where a definition takes one. */
function expectToStayText(text: string, { base, read }: (typeof ROUTES)[number][1]) {
  const issuesOf = (model: any, data: unknown) =>
    refusalOf(() => read(model, data)).issues.map(({ path, code, message }) => [path, code, message]);
  const isOne = v.defineRule({ code: text, message: text, params: { [text]: text }, test: (value) => value === 1 });

  const Named = modelOn(base, { [text]: [isOne], copy: [v.sameAs(text, () => text)] });
  Object.defineProperty(Named, 'name', { value: text });
  expect({ ...v.validate(read(Named, { [text]: 1, copy: 1 })) }).toEqual({ [text]: 1, copy: 1 });
  const faults = [
    [[text], text, text],
    [['copy'], 'same_as', text],
  ];
  expect(issuesOf(Named, { [text]: 2, copy: 3 })).toEqual(faults);
  expect(v.safeValidate(instanceOf(Named, { [text]: 2, copy: 2 })).issues).toMatchObject([{ path: [text] }]);

  const Aliased = modelOn(base, { field: [v.isIn([text], text), { alias: ['first', text], default: text }] });
  expect(read(Aliased, {}).field).toBe(text);
  expect(issuesOf(Aliased, { [text]: 'other' })).toEqual([[[text], 'in', text]]);

  const Member = modelOn(base, { id: [v.isInteger()] });
  const Tagged = modelOn(base, { union: [v.discriminated(text, { [text]: () => Member }, text)] });
  expect({ ...read(Tagged, { union: { [text]: text, id: 1 } }).union }).toEqual({ [text]: text, id: 1 });
  expect(issuesOf(Tagged, { union: {} })).toEqual([[['union', text], 'discriminated', text]]);

  const Grouped = modelOn(base, {
    field: [v.when({ [text]: text }, v.isRequired(text)), { groups: [text] }],
    [text]: [],
  });
  expect(refusalOf(() => read(Grouped, { [text]: text }, { groups: [text] })).validations).toEqual({ field: text });

  expect('textHasRun' in globalThis).toBe(false);
}

describe.each(ROUTES)('names, aliases, tags, groups, codes and messages through %s', (_, route) => {
  it.each(TEXTS)('%j stays text', (text) => expectToStayText(text, route));

  it('random punctuation stays text', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'"\'`\\${}[]();/*\n\r\u2029\0a'), minLength: 1 });
    fc.assert(
      fc.property(texts, (text) => expectToStayText(`(${text})`, route)),
      { seed: 5, numRuns: 30 },
    );
  });
});
