// Installs the last commit from its git URL into a new project, and uses it there. npm builds such a package in a
// clone, with all its development dependencies.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const git = (...args) => execFileSync('git', args, { encoding: 'utf8' }).trim();
const url = `git+${new URL('..', import.meta.url)}#${git('rev-parse', 'HEAD')}`;

const names = '{ decorate, isEmail, isRequired, parse, safeParse }';
const use = `
  class User {}
  decorate(User, { email: [isRequired(), isEmail()] });
  console.log(parse(User, { email: ' ann@example.com ' }), safeParse(User, { email: 'ann' }).error.validations);
`;
const programs = {
  'use.cjs': `const ${names} = require('classvalid');${use}`,
  'use.mjs': `import ${names} from 'classvalid';${use}`,
};

const cwd = mkdtempSync(join(tmpdir(), 'classvalid-git-'));
try {
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  execFileSync('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', url], { cwd, stdio: 'inherit' });
  for (const [file, source] of Object.entries(programs)) {
    writeFileSync(join(cwd, file), source);
    const printed = execFileSync(process.execPath, [file], { cwd, encoding: 'utf8', env: {} });
    assert.equal(printed, "User { email: 'ann@example.com' } { email: 'Invalid email format' }\n");
  }
  console.log('The package installs from git, and works by require and by import');
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
