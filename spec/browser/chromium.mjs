import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

export const PATIENCE_MS = 120_000;
const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  return (
    process.env.CHROMIUM || onPath.find(existsSync) || assert.fail('Install chromium, or set CHROMIUM to its path')
  );
}

export const launch = () => chromium.launch({ executablePath: findChromium(), args: QUIET, timeout: PATIENCE_MS });
