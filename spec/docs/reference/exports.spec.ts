import { samplesIn } from '../markdown';
import { ENTRIES, exportedSymbols, exportedValues } from './doc-comments';

const values = exportedValues();
const namesOf = (list: { entry: string; name: string }[]) => list.map(({ entry, name }) => `${entry} ${name}`);

const summaryOf = (comment: string) =>
  comment
    .trim()
    .split(/\n\n|^@/m)[0]!
    .trim();
const examplesOf = (comment: string) => samplesIn(/^@example\b[^]*/m.exec(comment)?.[0] ?? '');

it('finds values in every entry', () => {
  expect(new Set(values.map(({ entry }) => entry)).size).toBe(ENTRIES.length);
});

it('gives every exported value a summary, in whole sentences', () => {
  expect(namesOf(values.filter(({ comment }) => !/\w \S[^]*\.$/.test(summaryOf(comment))))).toEqual([]);
});

it('gives every exported value an example that uses it', () => {
  const isUsedIn = (code: string, name: string) =>
    new RegExp(`\\b${name}\\b`).test(code.replace(/^import [^;]*;/gm, ''));
  const without = values.filter(({ name, comment }) => !examplesOf(comment).some(({ code }) => isUsedIn(code, name)));
  expect(namesOf(without)).toEqual([]);
});

it('gives every exported value a category', () => {
  expect(namesOf(values.filter(({ comment }) => !/^@category \w/m.test(comment)))).toEqual([]);
});

it('shows every example whole in an editor, which reads the built declarations', () => {
  const cutShort = exportedSymbols((source) => `dist/types/${source}.d.ts`).filter(({ symbol }) => {
    const examples = symbol.getJsDocTags().filter(({ name }) => name === 'example');
    return examples.length === 0 || examples.some(({ text = [] }) => !/\n```$/.test(text.at(-1)?.text ?? ''));
  });
  expect(namesOf(cutShort)).toEqual([]);
});
