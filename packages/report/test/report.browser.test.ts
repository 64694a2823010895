import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { catalogueReport, experimentReport, runReport, runSvg } from '@recourse/report';
import { inaccessible, launch, serve, visit } from '../../../scripts/browser.js';
import { itemOf } from './items.js';
import { experiment, HOSTILE, rowsOf, runOf, shops } from './runs.js';

const folder = mkdtempSync(join(tmpdir(), 'recourse-report-'));
let browser, site;

beforeAll(async () => {
  const names = [HOSTILE, 'W'.repeat(60), ...Array.from({ length: 9 }, (_, i) => `shop ${i}`)];
  const rows = rowsOf(230, 11).map((row, t) => ({
    ...row,
    known: { [HOSTILE]: t % 9 > 6 ? 1 : 0 },
  }));
  const run = runOf(shops(names), rows, { title: HOSTILE, next: true });
  writeFileSync(join(folder, 'run.html'), runReport(run));
  const items = [
    ...Array.from({ length: 10_000 }, (_, i) =>
      itemOf(`item ${i}`, { objective: 50 + ((i * 37) % 10_000) / 200 }),
    ),
    { ...itemOf(HOSTILE, { objective: 999 }), folder: 'odd #1' },
    { name: 'Crème brûlée', error: HOSTILE },
  ];
  writeFileSync(join(folder, 'catalogue.html'), catalogueReport({ title: HOSTILE, items }));
  mkdirSync(join(folder, 'odd #1'));
  writeFileSync(
    join(folder, 'odd #1', 'report.html'),
    '<link rel="icon" href="data:,"><h1>Its own</h1>',
  );
  writeFileSync(join(folder, 'experiment.html'), experimentReport(experiment));
  writeFileSync(join(folder, 'chart.svg'), runSvg(run, 'prices'));
  writeFileSync(join(folder, 'chart.html'), '<link rel="icon" href="data:,"><img src="chart.svg">');
  [browser, site] = await Promise.all([launch(), serve(folder)]);
});

afterAll(async () => {
  await browser?.close();
  site?.close();
  rmSync(folder, { recursive: true });
});

/** Axis labels that are too small to read, touch their neighbour or leave the screen. */
const illegibleLabels = () =>
  [...document.querySelectorAll('.ticks')].flatMap((axis) => {
    const shown = [...axis.children].filter((label) => getComputedStyle(label).display !== 'none');
    const boxes = shown.map((label) => label.getBoundingClientRect());
    const isBad = ({ height, right }, i) =>
      height < 11 || right > (boxes[i + 1]?.left ?? innerWidth);
    return shown.filter((_, i) => isBad(boxes[i], i)).map((label) => label.textContent);
  });

test.each([
  ['run.html', 1280, 'light', 'rgb(255, 255, 255)'],
  ['run.html', 360, 'dark', 'rgb(18, 21, 26)'],
  ['experiment.html', 360, 'light', 'rgb(255, 255, 255)'],
  ['catalogue.html', 360, 'dark', 'rgb(18, 21, 26)'],
])(
  '%s loads nothing else, and is legible and accessible at %i px in %s',
  async (file, width, colorScheme, paper) => {
    const options = { viewport: { width, height: 800 }, colorScheme };
    const { page, problems, requests } = await visit(browser, site.url + file, options);
    await page.$$eval('details', (all) => all.forEach((each) => (each.open = true)));
    expect(await page.textContent('h1')).toBe(HOSTILE);
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(paper);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    expect(await page.evaluate(illegibleLabels)).toEqual([]);
    expect(await inaccessible(page)).toEqual([]);
    expect(requests).toEqual([`GET ${site.url}${file}`]);
    expect(problems).toEqual([]);
  },
);

test('a catalogue of 10,000 items is sorted, searched and left by keyboard, and names stay text', async () => {
  const { page, problems } = await visit(browser, `${site.url}catalogue.html`);
  const names = () => page.locator('#items tbody th').allTextContents();
  const press = (name) => page.locator('button', { hasText: name }).last().press('Enter');
  expect((await names()).slice(0, 3)).toEqual(['Crème brûlée', HOSTILE, 'item 0']);
  expect(await page.locator('img').count()).toBe(0);
  expect(await inaccessible(page)).toEqual([]);

  // 37 · 7027 and 37 · 4054 end in 9999 and 9998, which makes those two the dearest.
  await press('Cost');
  expect((await names()).slice(0, 3)).toEqual([HOSTILE, 'item 7027', 'item 4054']);
  await press('Cost');
  expect((await names())[0]).toBe('item 0');
  expect(await page.textContent('[aria-sort=ascending]')).toBe('Cost');
  await press('Item');
  await press('Next');
  expect(await names()).toEqual(Array.from({ length: 25 }, (_, i) => `item ${23 + i}`));
  expect(await page.textContent('#count')).toBe('26 to 50 of 10,002');

  await page.fill('#search', 'BRULEE creme');
  expect(await names()).toEqual(['Crème brûlée']);
  await page.fill('#search', '');
  await page.press('#urgent', 'Space');
  expect(await names()).toEqual([HOSTILE, 'Crème brûlée']);
  await page.press('#items a', 'Enter');
  await page.waitForURL(/report\.html$/);
  expect(await page.textContent('h1')).toBe('Its own');
  expect(problems).toEqual([]);
});

test('a chart stands alone as an image', async () => {
  const { page, problems } = await visit(browser, `${site.url}chart.html`);
  expect(await page.$eval('img', (image) => image.naturalWidth)).toBe(760);
  expect(problems).toEqual([]);
});
