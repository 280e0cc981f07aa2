// Run with `node --test spec/browser/`, after a build of the package and one of examples/react-form. It needs `chromium`
// on PATH, or a browser's path in CHROMIUM. With SCREENSHOTS set to a folder, it leaves a picture of each test there.
/* global document, window */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after, before, describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { launch, PATIENCE_MS } from './chromium.mjs';

const SERVER = fileURLToPath(new URL('../../examples/react-form/dist/node/server/main.js', import.meta.url));
const PASSWORD = ' Tr0ub4dor&3';
const REQUIRED = 'This field is required';

const image = (size) => ({ name: 'me.png', mimeType: 'image/png', buffer: Buffer.alloc(size) });

async function addressOf(server) {
  for await (const line of createInterface(server.stdout)) if (line.startsWith('Open')) return line.split(' ')[1];
  assert.fail('The server ended before it listened');
}

/** React shows a result some time after the event. */
async function comesTo(read, expected) {
  const end = Date.now() + PATIENCE_MS / 8;
  while (!isDeepStrictEqual(await read(), expected) && Date.now() < end) await pause(20);
  assert.deepEqual(await read(), expected);
}

const errorsOf = (page) =>
  page.$$eval('input[aria-invalid=true]', (inputs) =>
    Object.fromEntries(
      inputs.map((input) => [input.name, document.getElementById(input.getAttribute('aria-describedby')).innerText]),
    ),
  );
const shows = (page, errors) => comesTo(() => errorsOf(page), errors);
const hasFocusOn = (page, name) => comesTo(() => page.evaluate(() => document.activeElement.name), name);

async function fillIn(page, email) {
  const values = { username: ' alice ', email, password: PASSWORD, repeated: PASSWORD };
  for (const [name, value] of Object.entries(values)) await page.fill(`#${name}`, value);
  await page.check('[value=music]');
}

const submit = (page) => page.click('button');

async function answerTo(page) {
  const [response] = await Promise.all([page.waitForResponse('**/api/sign-up'), submit(page)]);
  return { status: response.status(), body: await response.json() };
}

/** Reports arrive in order, so once one for a blocked image is in, all earlier ones are. */
async function violationsOf(page) {
  await page.evaluate(() => document.body.append(Object.assign(document.createElement('img'), { src: 'data:,' })));
  await page.locator('html[data-blocked$=data]').waitFor();
  return (await page.getAttribute('html', 'data-blocked')).trim().split(' ').slice(0, -1);
}

describe('the React form and its Nest server', () => {
  let server, address, browser;

  before(async () => {
    const env = { ...process.env, PORT: '0' };
    server = spawn(process.execPath, [SERVER], { env, stdio: ['ignore', 'pipe', 'inherit'] });
    address = await addressOf(server);
    browser = await launch();
  });

  after(async () => {
    server?.kill();
    await browser?.close();
  });

  async function open(test, query = '') {
    const page = await browser.newPage();
    const thrown = [];
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => thrown.push(error.message));
    test.after(async () => {
      const { SCREENSHOTS } = process.env;
      if (SCREENSHOTS) await page.screenshot({ path: join(SCREENSHOTS, `${test.name}.png`), fullPage: true });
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

  it('checks a field once the user has left it, and clears the error once the value is right', async (test) => {
    const page = await open(test);
    await page.locator('#username').pressSequentially('al');
    assert.deepEqual(await errorsOf(page), {});
    await page.keyboard.press('Tab');
    await shows(page, { username: 'Must be at least 3 characters long' });
    const [field, error, next] = await Promise.all(
      ['#username', '#username-error', '#email'].map((selector) => page.locator(selector).boundingBox()),
    );
    assert.ok(field.y + field.height <= error.y && error.y + error.height <= next.y);
    await page.fill('#username', 'alice');
    await shows(page, { email: REQUIRED });
  });

  it('ticks off a password checklist as the user types', async (test) => {
    const page = await open(test);
    const lacks = (parts) => comesTo(() => page.locator('.missing').allInnerTexts(), parts);
    await lacks(['8 characters', 'An uppercase letter', 'A lowercase letter', 'A digit', 'A symbol']);
    await page.locator('#password').pressSequentially('abc1');
    await lacks(['8 characters', 'An uppercase letter', 'A symbol']);
    await page.locator('#password').pressSequentially('DEF?');
    await lacks([]);
  });

  it('refuses a wrong file in the page, and uploads an image with the other values', async (test) => {
    const page = await open(test);
    await fillIn(page, 'alice@example.com');
    await page.fill('#birthday', '1990-05-17');
    await page.setInputFiles('#avatar', { ...image(10), mimeType: 'text/plain' });
    await submit(page);
    await shows(page, { avatar: 'Must be a file of type image/*' });
    await page.setInputFiles('#avatar', image(100_001));
    await shows(page, { avatar: 'Must be at most 100 kB' });
    await page.setInputFiles('#avatar', image(2048));
    assert.deepEqual(await answerTo(page), {
      status: 201,
      body: {
        username: 'alice',
        email: 'alice@example.com',
        birthday: '1990-05-17T00:00:00.000Z',
        topics: ['music'],
        avatar: { name: 'me.png', type: 'image/png', size: 2048 },
      },
    });
    assert.equal(await page.textContent('output'), 'Welcome, alice!');
  });

  it("shows the server's refusal on its input, and sends no optional input that was left empty", async (test) => {
    const page = await open(test);
    await fillIn(page, 'ann@example.com');
    assert.equal((await answerTo(page)).status, 400);
    await shows(page, { email: 'Is already registered' });
    await hasFocusOn(page, 'email');
    await page.fill('#email', 'bob@example.com');
    assert.deepEqual((await answerTo(page)).body, { username: 'alice', email: 'bob@example.com', topics: ['music'] });
  });

  it('switches the language of the messages that are showing, and of the server', async (test) => {
    const page = await open(test);
    await page.focus('#username');
    await page.locator('#username').blur();
    await shows(page, { username: REQUIRED });
    await page.selectOption('select', 'de');
    await shows(page, { username: 'Dieses Feld ist erforderlich' });
    await fillIn(page, 'ann@example.com');
    await submit(page);
    await shows(page, { email: 'Ist bereits registriert' });
  });

  for (const [name, query, violations] of [
    ['no violation of the policy with jit false', '', []],
    ['one violation of the policy with the lazy probe', '?probe', ['eval']],
  ]) {
    it(`names each empty required field and focuses the first, with ${name}`, async (test) => {
      const page = await open(test, query);
      const others = { email: REQUIRED, password: REQUIRED, repeated: REQUIRED, topics: 'Must have 1 or more items' };
      await submit(page);
      await shows(page, { username: REQUIRED, ...others });
      await hasFocusOn(page, 'username');
      await page.fill('#username', 'alice');
      await submit(page);
      await shows(page, others);
      assert.deepEqual(await violationsOf(page), violations);
    });
  }
});
