import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/child-process';

export interface Sample {
  /** The line of the opening fence. */
  line: number;
  code: string;
  /** The text block that follows directly, if there is one. */
  output: string | undefined;
}

const FENCE = /^( *)(`{3,})(\w*).*\n([^]*?)^ *\2 *$/gm;

const lineAt = (text: string, index: number) => text.slice(0, index).split('\n').length;
const withoutBlocks = (text: string) => text.replace(FENCE, (block) => block.replace(/.+/g, ''));

/** README.md and the pages under docs/, by their paths from the root. */
export function allPages(): string[] {
  const docs = join(ROOT, 'docs');
  const names = existsSync(docs) ? readdirSync(docs, { recursive: true, encoding: 'utf8' }) : [];
  return ['README.md', ...names.filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`)]
    .filter((page) => existsSync(join(ROOT, page)))
    .sort();
}

export const readPage = (page: string) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');

const blocksIn = (text: string) =>
  [...text.matchAll(FENCE)].map(({ 0: whole, 1: indent, 3: language, 4: body, index }) => ({
    language,
    body: body!.replace(new RegExp(`^${indent}`, 'gm'), ''),
    start: index,
    end: index + whole.length,
  }));

export function firstBlockOf(text: string, language: string): string {
  const block = blocksIn(text).find((block) => block.language === language);
  if (!block) throw new Error(`The page has no ${language} block`);
  return block.body;
}

/** What may stand between a sample and its output: nothing, or one line that ends in "prints:". */
const LEAD_IN = /^(.* prints:)?$/;

export function samplesIn(text: string): Sample[] {
  const blocks = blocksIn(text);
  return blocks.flatMap(({ language, body, start, end }, index) => {
    if (language !== 'ts' && language !== 'typescript') return [];
    const next = blocks[index + 1];
    const hasOutput = next?.language === 'text' && LEAD_IN.test(text.slice(end, next.start).trim());
    return { line: lineAt(text, start), code: body, output: hasOutput ? next.body : undefined };
  });
}

/** The targets of inline links, images and link definitions that have no scheme. */
export function relativeLinksIn(text: string): { line: number; target: string }[] {
  const prose = withoutBlocks(text).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]^]+\]: +(\S+)/gm)]
    .map((match) => ({ line: lineAt(prose, match.index), target: (match[1] ?? match[2])! }))
    .filter(({ target }) => !/^[a-z]+:/i.test(target));
}

/** The anchors that GitHub gives to the headings. */
export function anchorsIn(text: string): string[] {
  const slugs = [...withoutBlocks(text).matchAll(/^#+ +(.+)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}
