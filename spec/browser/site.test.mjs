// Run with `node --test spec/browser/`, after `npm run docs`.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launch } from './chromium.mjs';

const SITE = new URL('../../site/', import.meta.url).href;

describe("the site's search", () => {
  let browser, page;

  before(async () => {
    browser = await launch();
    page = await browser.newPage();
  });

  after(() => browser?.close());

  async function search(query) {
    await page.goto(`${SITE}documents/Recipes.html`);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByPlaceholder('Search the docs').fill(query);
  }

  for (const [query, path] of [
    ['isEmail', 'functions/classvalid.isEmail.html'],
    ['emptyAsAbsent', 'interfaces/classvalid.CallOptions.html#emptyasabsent'],
    ['design:type', 'documents/Troubleshooting.html#what-designtype-is-and-when-it-is-missing'],
    ['look for a circular import', 'documents/Troubleshooting.html#classes-that-import-each-other'],
    ['upload form', 'documents/Recipes.html#file-upload-forms'],
  ]) {
    it(`leads from "${query}" to ${path} by keyboard, and closes`, async () => {
      await search(query);
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      await page.waitForURL(SITE + path);
      await page.getByRole('dialog').waitFor({ state: 'hidden' });
    });
  }

  it('says so when no section has every word', async () => {
    await search('upload xylophone');
    assert.equal(await page.getByRole('dialog').innerText(), 'Nothing found');
  });
});
