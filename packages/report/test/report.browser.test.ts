import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { experimentReport, runReport, runSvg } from '@recourse/report';
import { launch, serve, visit } from '../../../scripts/browser.js';
import { experiment, HOSTILE, rowsOf, runOf, shops } from './runs.js';

const folder = mkdtempSync(join(tmpdir(), 'recourse-report-'));
let browser, site;

beforeAll(async () => {
  const names = [HOSTILE, 'W'.repeat(60), ...Array.from({ length: 18 }, (_, i) => `shop ${i}`)];
  const run = { ...runOf(shops(names), rowsOf(500, 20)), title: HOSTILE };
  writeFileSync(join(folder, 'run.html'), runReport(run));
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
])(
  '%s loads nothing else and is legible at %i px in %s',
  async (file, width, colorScheme, paper) => {
    const options = { viewport: { width, height: 800 }, colorScheme };
    const { page, problems, requests } = await visit(browser, site.url + file, options);
    expect(await page.textContent('h1')).toBe(HOSTILE);
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(paper);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    expect(await page.evaluate(illegibleLabels)).toEqual([]);
    expect(requests).toEqual([`GET ${site.url}${file}`]);
    expect(problems).toEqual([]);
  },
);

test('a chart stands alone as an image', async () => {
  const { page, problems } = await visit(browser, `${site.url}chart.html`);
  expect(await page.$eval('img', (image) => image.naturalWidth)).toBe(760);
  expect(problems).toEqual([]);
});
