// Needs the built site: `pnpm site`.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { launch, serve, visit } from '../../../scripts/browser.js';

const dist = fileURLToPath(new URL('../dist', import.meta.url));
const pages = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter(
  (file) => file.endsWith('.html') && !/^(bench|404)\b/.test(file),
);

let browser, site;
beforeAll(async () => ([browser, site] = await Promise.all([launch(), serve(dist)])));
afterAll(() => Promise.all([browser?.close(), site?.close()]));

const ready = (page) => page.waitForFunction(() => document.querySelector('#app').__vue_app__);

const survey = () => ({
  ids: [...document.querySelectorAll('[id]')].map(({ id }) => id),
  links: [...document.querySelectorAll('a[href], img[src]')].map((tag) => tag.href ?? tag.src),
  overflows: document.documentElement.scrollWidth > window.innerWidth,
});

test('every page opens on a phone with no error, is linked to, and has no dead link', async () => {
  const phone = { viewport: { width: 375, height: 700 } };
  const { page, problems } = await visit(browser, site.url, phone);
  const found = new Map();
  for (const path of pages) {
    await page.goto(site.url + path.replace(/\bindex\.html$/, ''));
    await ready(page);
    found.set(page.url(), await page.evaluate(survey));
  }

  const reached = new Set();
  for (const [from, { links, overflows }] of found) {
    if (overflows) problems.push(`${from} is wider than the screen`);
    for (const link of links.filter((link) => link.startsWith(site.url))) {
      const [address, id] = link.replace(/\bindex\.html/, '').split('#');
      const target = found.get(address);
      const alive = target
        ? !id || target.ids.includes(decodeURIComponent(id))
        : (await fetch(address, { method: 'HEAD' })).ok;
      if (!alive) problems.push(`${from} has a dead link to ${link}`);
      if (address !== from) reached.add(address);
    }
  }
  expect([...new Set(problems)]).toEqual([]);
  expect([...found.keys()].filter((address) => !reached.has(address))).toEqual([]);
  expect([...found.keys()]).toContain(`${site.url}api/dal.html`);
}, 300_000);

test('search finds a key of the model file', async () => {
  const { page, problems } = await visit(browser, site.url);
  await ready(page);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('inStockRate');
  await page.locator('.VPLocalSearchBox a[href*="reference/model-file"]').first().click();
  await page.waitForURL(/reference\/model-file/);
  expect(problems).toEqual([]);
});

test('the menu leads to the web page', async () => {
  const { page, problems } = await visit(browser, `${site.url}tutorial.html`);
  await ready(page);
  await page.locator('.VPNavBarMenu a[href="/bench/"]').click();
  await page.locator('#settings').waitFor();
  expect(await page.title()).toBe('Recourse: what to order next');
  expect(problems).toEqual([]);
});

test('the site publishes the schema of the model file', async () => {
  const schema = new URL('../../../packages/formats/model.schema.json', import.meta.url);
  const response = await fetch(`${site.url}model.schema.json`);
  expect(await response.text()).toBe(readFileSync(schema, 'utf8'));
});
