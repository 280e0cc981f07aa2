import { PATIENCE_MS } from '../support/child-process';
import { Application } from './application';

// Nest's pipes and ours get the same generated classes, options and requests. No difference is excused.
// CLASSIC_SEED and CLASSIC_CLASSES try others.

jest.setTimeout(PATIENCE_MS);

const SEED = Number(process.env.CLASSIC_SEED ?? 1);
const CLASSES = Number(process.env.CLASSIC_CLASSES ?? 200);

// The older majors run from spec/majors/jest.config.ts.
const majors = (globalThis as { NEST_MAJORS?: number[] }).NEST_MAJORS ?? [12];

describe.each(majors)('on Nest %d', (nest) => {
  it.each(['0.14', '0.15'] as const)('gives the answers of class-validator %s', async (validator) => {
    const application = new Application(nest, validator);
    const seed = SEED * 1000 + nest * 10 + Number(validator.at(-1));
    const { tally, differences } = await application.run('main', [seed, CLASSES]).finally(() => application.remove());
    expect(differences).toEqual([]);
    expect(tally.compiled / tally.pipes).toBeGreaterThan(0.95);
    expect(Math.min(tally.accepted, tally.refused, tally.userCalls)).toBeGreaterThan(CLASSES * 5);
    expect(tally.crashed).toBeLessThan(tally.refused / 2);
  });

  it('would notice another wording of one message', async () => {
    const application = new Application(nest);
    const reword = (text: string) => text.replace('should not exist', 'is unknown');
    application.edit('class-validator/cjs/validation/ValidationExecutor.js', reword);
    const { tally } = await application.run('main', [SEED, 50]).finally(() => application.remove());
    expect(tally.different).toBeGreaterThan(0);
  });
});
