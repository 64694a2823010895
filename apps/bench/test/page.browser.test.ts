import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { contents, csv, days, folder, json, network } from '../../../packages/cli/test/command.js';
import { recourse, shop } from '../../../packages/cli/test/command.js';
import { launch, serve, visit } from '../../../scripts/browser.js';

const app = fileURLToPath(new URL('..', import.meta.url));
let browser, site, page, problems, requests;

beforeAll(async () => {
  const built = folder();
  const vite = ['node_modules/vite/bin/vite.js', 'build', '--outDir', built];
  await promisify(execFile)(process.execPath, vite, { cwd: app });
  [browser, site] = await Promise.all([launch(), serve(built, '/docs/bench/')]);
});

beforeEach(async () => {
  ({ page, problems, requests } = await visit(browser, site.url));
  await settled();
});

afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
  expect(
    requests.filter(
      (request) => !request.startsWith(`GET ${site.url}`) && !request.startsWith('GET blob:'),
    ),
  ).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  site?.close();
});

const settled = () =>
  page.waitForSelector('main[data-state]:not([data-state=running])', { timeout: 90_000 });

async function total() {
  await settled();
  expect(await page.textContent('#error')).toBe('');
  return Number(await page.getAttribute('.tiles data', 'value'));
}

async function drop(cwd, ...names) {
  const files = names.map((name) => [name, readFileSync(join(cwd, name), 'utf8')]);
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of files) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

async function download(name) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByLabel(`Download ${name}`).click(),
  ]);
  return readFileSync(await file.path(), 'utf8');
}

test('a dropped table and model give the command’s objective, decisions and report', async () => {
  const cwd = shop();
  const { objective } = await json('run model.yaml demand.csv --out out', { cwd });
  await drop(cwd, 'demand.csv', 'model.yaml');
  expect(await total()).toBeCloseTo(objective, 6);
  const numbers = (text) =>
    text.split(/[,\n]/).map((cell) => (isNaN(cell) ? cell : (+cell).toFixed(6)));
  expect(numbers(await download('decisions.csv'))).toEqual(
    numbers(contents(cwd, 'out')['decisions.csv']),
  );
  expect(await download('report.html')).toContain('<h1>demand.csv</h1>');
});

test('a table alone gets a starter model, which downloads with the edited targets', async () => {
  const table = csv([['date', '<b>north</b>', 'south'], ...days(80)]);
  await page.setInputFiles('#files', join(folder({ 'demand.csv': table }), 'demand.csv'));
  const before = await total();
  await page.getByLabel(/^<b>north<\/b> fill rate.*%/).fill('70');
  const after = await total();
  expect(after).toBeLessThan(before);
  const cwd = folder({ 'demand.csv': table, 'model.yaml': await download('model.yaml') });
  const { objective, constraints } = await json('run model.yaml demand.csv', { cwd });
  expect(constraints.map(({ target }) => target)).toEqual([0.7, 0.95]);
  expect(after).toBeCloseTo(objective, 6);
});

test.each(['parquet/snappy.parquet', 'parquet/zstd.parquet', 'workbooks/merged-dates.xlsx'])(
  '%s gives the total that the command gives',
  async (name) => {
    const table = join(app, '../../packages/formats/test/fixtures', name);
    await page.setInputFiles('#files', table);
    const shown = await total();
    const cwd = folder({ 'model.yaml': await download('model.yaml') });
    expect(shown).toBeCloseTo((await json(['run', 'model.yaml', table], { cwd })).objective, 6);
  },
);

test('an error is the command’s own, and the fields that it names mend it', async () => {
  const long = days(40).flatMap(([date, north, south]) => [
    [date, 'north', north],
    [date, 'south', south],
  ]);
  const cwd = shop({ 'demand.csv': csv([['date', 'shop', 'sold'], ...long]) });
  await drop(cwd, 'demand.csv', 'model.yaml');
  await settled();
  const message = await page.textContent('#error');
  expect(message).toContain('--key');
  expect((await recourse('run model.yaml demand.csv', { cwd })).stderr).toContain(message);
  await page.getByLabel('--key').fill('shop');
  await page.getByLabel('--value').fill('sold');
  const { objective } = await json('run model.yaml demand.csv --key shop --value sold', { cwd });
  expect(await total()).toBeCloseTo(objective, 6);
});

test('a faulty model can be mended in place, and whole numbers are solved', async () => {
  const model = (key) => network(`{ north: { ${key}: 0.8 }, south: { fillRate: 0.9 } }`);
  const cwd = shop({ 'model.yaml': model('inStokRate'), 'mended.yaml': model('inStockRate') });
  await drop(cwd, 'demand.csv', 'model.yaml');
  await settled();
  expect(await page.textContent('#error')).toMatch(/^model\.yaml, line 4.*inStockRate/);
  await page.getByRole('heading', { name: 'Model file' }).click();
  await page.fill('#model', (await page.inputValue('#model')).replace('Stok', 'Stock'));
  expect(await total()).toBeCloseTo(
    (await json('run mended.yaml demand.csv', { cwd })).objective,
    6,
  );
});

test('a long run shows its progress, can be cancelled, and leaves the page working', async () => {
  const first = await total();
  await page.fill('#horizon', '100000');
  await page.waitForFunction(() => document.querySelector('progress').value > 0);
  const ended = page.workers()[0].waitForEvent('close');
  await page.keyboard.press('Escape');
  await ended;
  expect(await page.textContent('#status')).toBe('Cancelled');
  await page.fill('#horizon', '1000');
  expect(await total()).toBe(first);
});

test('the sliders and the views work by keyboard', async () => {
  const first = await total();
  await page.press('#corruption', 'PageUp');
  expect(await total()).toBeGreaterThan(first);
  await page.press('.skip', 'Enter');
  await page.keyboard.press('Tab');
  for (const heading of ['Policies and price rules', 'What each step costs']) {
    await page.keyboard.press('ArrowRight');
    await settled();
    expect(await page.textContent('#output h2')).toBe(heading);
  }
});
