// Run with `node --test spec/browser/`, after a build. It needs `chromium` on PATH, or a browser's path in CHROMIUM.
/* global document, window */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launch, PATIENCE_MS } from './chromium.mjs';

const SERVE = fileURLToPath(new URL('../../examples/sign-up-form/serve.mjs', import.meta.url));

async function addressOf(server) {
  for await (const line of createInterface(server.stdout)) return line.match(/http:\S+/)[0];
  assert.fail('The server ended before it listened');
}

const errorsOf = (page) =>
  page.$$eval('input', (inputs) =>
    Object.fromEntries(
      inputs
        .filter((input) => input.ariaInvalid === 'true')
        .map((input) => [input.name, document.getElementById(input.getAttribute('aria-describedby')).innerText]),
    ),
  );

async function submit(page, values) {
  for (const [name, value] of Object.entries(values)) await page.fill(`[name=${name}]`, value);
  await page.getByRole('button').click();
}

/** Reports arrive in order, so once one for a blocked image is in, all earlier ones are. */
async function violationsOf(page) {
  await page.evaluate(() => document.body.append(Object.assign(document.createElement('img'), { src: 'data:,' })));
  await page.locator('html[data-blocked$=data]').waitFor();
  return (await page.getAttribute('html', 'data-blocked')).trim().split(' ').slice(0, -1);
}

describe('the sign-up form', () => {
  let server, address, browser;

  before(async () => {
    server = spawn(process.execPath, [SERVE, '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
    address = await addressOf(server);
    browser = await launch();
  });

  after(async () => {
    server?.kill();
    await browser?.close();
  });

  async function open(test, query) {
    const page = await browser.newPage();
    const thrown = [];
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => thrown.push(error.message));
    test.after(async () => {
      await page.close();
      assert.deepEqual(thrown, []);
    });
    await page.addInitScript(() =>
      window.addEventListener('securitypolicyviolation', ({ blockedURI }) => {
        const { dataset } = document.documentElement;
        dataset.blocked = `${dataset.blocked ?? ''} ${blockedURI}`;
      }),
    );
    const response = await page.goto(address + query);
    assert.equal(response.headers()['content-security-policy'], "default-src 'self'");
    return page;
  }

  for (const [name, query, violations] of [
    ['with jit: false', '', []],
    ['with the lazy probe', '?probe', ['eval']],
  ]) {
    describe(name, () => {
      it('names each required field that is empty, and focuses the first', async (test) => {
        const page = await open(test, query);
        await submit(page, {});
        assert.deepEqual(await errorsOf(page), {
          username: 'This field is required',
          email: 'This field is required',
          password: 'This field is required',
          confirmPassword: 'This field is required',
          terms: 'Please accept the terms',
        });
        assert.equal(await page.evaluate(() => document.activeElement.name), 'username');
      });

      it('shows each error under its field, and clears it once the value is right', async (test) => {
        const page = await open(test, query);
        await page.check('[name=terms]');
        await submit(page, { username: 'al', email: 'al@', age: '12', password: 'short', confirmPassword: 'other' });
        assert.deepEqual(await errorsOf(page), {
          username: 'Must be at least 3 characters long',
          email: 'Please give a valid address',
          age: 'Must be at least 13',
          password: 'Must be at least 8 characters long',
          confirmPassword: 'The passwords differ',
        });
        const [field, error, next] = await Promise.all(
          ['#email', '#email-error', '#age'].map((selector) => page.locator(selector).boundingBox()),
        );
        assert.ok(field.y + field.height <= error.y && error.y + error.height <= next.y);

        const password = 'long enough';
        await submit(page, {
          username: ' alice ',
          email: 'al@example.com',
          age: '',
          password,
          confirmPassword: password,
        });
        assert.deepEqual(await errorsOf(page), {});
        assert.equal(await page.textContent('output'), 'Welcome, alice!');
      });

      it('says nothing of a field until the user has left it', async (test) => {
        const page = await open(test, query);
        await page.locator('#username').pressSequentially('al');
        assert.deepEqual(await errorsOf(page), {});
        await page.keyboard.press('Tab');
        assert.deepEqual(await errorsOf(page), { username: 'Must be at least 3 characters long' });
      });

      it('violates no policy before its first check', async (test) => {
        assert.deepEqual(await violationsOf(await open(test, query)), []);
      });

      it(`reports ${violations.length > 0 ? 'one violation' : 'no violation'}, however often it checks`, async (test) => {
        const page = await open(test, query);
        await submit(page, { username: 'al' });
        await submit(page, { username: 'alice' });
        assert.deepEqual(await violationsOf(page), violations);
      });
    });
  }
});
