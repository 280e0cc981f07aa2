// Fails if a browser bundle has grown. It reads dist/, so build first.
import { bundleSize } from './footprint.mjs';

const BUNDLES = [
  // The small bundle misses its budget: docs/performance.md says why. Until it is met, `most` keeps it from growing.
  { title: 'small', name: 'classvalid', budget: 29_000, most: 32_500 },
  { title: 'form', name: 'classvalid/form', budget: 35_000 },
];

for (const { title, name, budget, most = budget } of BUNDLES) {
  const bytes = Math.round(bundleSize(name) * 1000);
  const verdict = bytes > budget ? `MISSES its budget of ${budget}` : `is within its budget of ${budget}`;
  console.log(`The ${title} bundle is ${bytes} bytes gzipped, and ${verdict}. This check fails above ${most}.`);
  if (bytes > most) process.exitCode = 1;
}
