// Fails if a browser bundle has outgrown its budget. It reads dist/, so build first.
import { bundleSize } from './footprint.mjs';

for (const [title, name, most] of [
  ['small', 'classvalid', 27_000],
  ['form', 'classvalid/form', 35_000],
]) {
  const bytes = Math.round(bundleSize(name) * 1000);
  console.log(`The ${title} bundle is ${bytes} bytes gzipped, and may be ${most}.`);
  if (bytes > most) process.exitCode = 1;
}
