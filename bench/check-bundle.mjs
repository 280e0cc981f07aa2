// Fails if the small browser bundle has outgrown its budget. It reads dist/, so build first.
import { bundleSize } from './footprint.mjs';

const MOST_BYTES = 27_000;

const bytes = Math.round(bundleSize('classvalid') * 1000);
console.log(`The small bundle is ${bytes} bytes gzipped, and may be ${MOST_BYTES}.`);
if (bytes > MOST_BYTES) process.exitCode = 1;
