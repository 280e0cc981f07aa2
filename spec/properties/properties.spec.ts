// `npm run fuzz` runs these for longer, with fresh seeds.
import { PATIENCE_MS } from '../support/child-process';
import { PROPERTIES, runRound, SEED } from './rounds';

jest.setTimeout(PATIENCE_MS);

it.each(PROPERTIES.map((property) => [property.name, property] as const))('%s', async (_, property) => {
  const { accepted, refused } = await runRound(property, SEED);
  expect(Math.min(accepted, refused) / (accepted + refused)).toBeGreaterThan(0.15);
});
