import { join } from 'node:path';
import { outputOf, PATIENCE_MS, runNode } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

async function inSmallHeap(flags: string[], script: string, ...args: string[]) {
  const command = ['--max-old-space-size=256', ...flags, join(__dirname, 'limits', script), ...args];
  return JSON.parse(await outputOf(runNode(command)));
}

// The async routes are interpreted, so both engines are tried.
describe('in a heap of 256 MB', () => {
  it.each([
    ['50,000 levels are too deep', 'deep', '1 too_deep', 112],
    ['a list of 1,000,001 is too large', 'large', '1 too_large', 42],
    ['an object with 1,000,001 keys is too large', 'wide', '1 too_large', 42],
    ['tens of thousands of faults end at the limit', 'faulty', '101 too_many_issues', 42],
    ['long collections and deep unions below the limits pass', 'allowed', 'passes', 98],
    ['shared references with 2 ** 60 paths pass', 'shared', 'passes', 90],
  ])('%s, on every route and in every rule that walks a value', async (_, input, verdict, count) => {
    const { [verdict]: asExpected, ...others } = await inSmallHeap([], 'walk.mjs', input);
    expect(others).toEqual({});
    expect(asExpected).toHaveLength(count);
  });

  it('JSON past a limit is refused before it is parsed', async () => {
    expect(await inSmallHeap([], 'json-size.mjs')).toEqual([
      ...Array(6).fill('1 too_large'),
      ...Array(3).fill('1 too_deep'),
    ]);
  });

  it('no built-in rule backtracks on a megabyte of text', async () => {
    const { rules, texts } = await inSmallHeap(['--import', 'tsx'], 'long-text.ts');
    expect(rules).toEqual(
      expect.arrayContaining(['isEmail', 'isUrl', 'isDuration', 'isNumber', 'isBytes', 'minWords']),
    );
    expect(texts).toBe(276);
  });
});
