// The built page, beside the built command. Build the page first: pnpm --filter bench-app build
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { contents, csv, days, folder, json, network } from '../../../packages/cli/test/command.js';
import { HEADER, recourse, shop } from '../../../packages/cli/test/command.js';
import { inaccessible, launch, serve, visit } from '../../../scripts/browser.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
let browser, site, page, problems, requests;

// The tests share one page, as loading it costs more than most of them. Each brings its own files.
beforeAll(async () => {
  [browser, site] = await Promise.all([launch(), serve(join(root, 'apps/bench/dist'), '/a/b/')]);
  const viewport = { width: 1280, height: 720 };
  ({ page, problems, requests } = await visit(browser, site.url, { viewport }));
  page.setDefaultTimeout(90_000);
});

afterEach(() => {
  const isOwn = (request) =>
    request.startsWith(`GET ${site.url}`) || request.startsWith('GET blob:');
  expect(problems.splice(0)).toEqual([]);
  expect(requests.splice(0).filter((request) => !isOwn(request))).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  site?.close();
});

const settled = () =>
  page.waitForSelector('.activity:not([hidden])[data-state=done]', { state: 'attached' });

async function alerts() {
  await settled();
  return (await page.locator('[role=alert]:visible').allTextContents()).join('');
}

async function total() {
  expect(await alerts()).toBe('');
  return Number(await page.locator('.tiles data:visible').first().getAttribute('value'));
}

/** Drops files, and waits until the page has taken the table. Without a model, it starts afresh. */
async function drop(cwd, table, ...others) {
  const files = [table, ...others].map((name) => [name, readFileSync(join(cwd, name), 'utf8')]);
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of files) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await page.locator('#table-name', { hasText: table }).waitFor();
}

async function download(name) {
  const button = page.getByRole('button', { name: `Download ${name}` });
  const [file] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await file.path(), 'utf8');
}

const field = (label) => page.locator('#settings').getByLabel(label, { exact: true });
const column = (name) => page.getByLabel(`What column ${name} holds`);

/**
 * Chromium's exp, log and pow differ from Node's in the last bit. So a number with a fraction need
 * only agree to 12 digits. All the rest must be the same bytes.
 */
function expectSameCsv(text, wanted) {
  const FRACTION = /\d+\.\d+(e-\d+)?/g;
  expect(text.replace(FRACTION, '#')).toBe(wanted.replace(FRACTION, '#'));
  const [numbers, others] = [text, wanted].map((each) => each.match(FRACTION) ?? []);
  numbers.forEach((number, i) =>
    expect(Math.abs(number - others[i])).toBeLessThanOrEqual(1e-12 * number),
  );
}

/** The page's orders, and those of the command that it shows, on the model that it downloads. */
async function expectTheCommandsOrders(files) {
  expect(await alerts()).toBe('');
  const cwd = folder({ ...files, 'model.yaml': await download('model.yaml') });
  const words = (await page.textContent('#command')).replace('recourse ', '');
  const [orders, { stdout }] = await Promise.all([download('orders'), recourse(words, { cwd })]);
  expectSameCsv(orders, stdout);
  return { cwd, words };
}

async function expectAccessible() {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    expect(await inaccessible(page)).toEqual([]);
  }
}

test('the page links to the notices of its libraries, those of its worker too', async () => {
  const link = await page.getByRole('link', { name: /Licences/ }).getAttribute('href');
  const notices = readFileSync(join(root, 'apps/bench/dist', link), 'utf8');
  for (const name of ['date-holidays', 'highs', 'hyparquet', 'yaml', '@observablehq/plot']) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
  }
  expect(notices).toContain('CC BY-SA');
});

test('it opens on a shop, with the command’s orders and the model file in sight', async () => {
  const cwd = join(root, 'examples/milk');
  const wanted = recourse('plan model.yaml milk-sales.csv --periods 7', { cwd });
  expect(await alerts()).toBe('');
  const orders = await download('orders');
  expectSameCsv(orders, (await wanted).stdout);
  expect(await page.textContent('#next data')).toBe(orders.split('\n')[1].split(',')[2]);
  await page.evaluate(() => scrollTo(0, 0));
  for (const id of ['#next', '#model'])
    expect((await page.locator(id).boundingBox()).y).toBeLessThan(450);
  expect(await page.innerText('main')).not.toMatch(/sink|\bIAL\b|\bDAL\b|clairvoyant|\bseed\b/i);
  await page.getByText('Check what was read').click();
  await expectAccessible();
});

/** Sales at two stores, which double in a promotion, and then three days with only the promotion. */
const promotions = csv([
  ['date', 'store', 'promotion', 'in_stock', 'units'],
  ...days(45).flatMap(([date, ...sales], t) =>
    ['<b>north</b>', 'south'].map((store, j) => {
      const promoted = Number(t % 6 === 1);
      const past = [Number(t % 13 !== 5), sales[j] * (1 + promoted)];
      return [date, store, promoted, ...(t < 42 ? past : ['', ''])];
    }),
  ),
]);

test('a promotions table, with stock set in the fields, gets the command’s orders', async () => {
  const files = { 'promotions.csv': promotions };
  await drop(folder(files), 'promotions.csv');
  expect(await alerts()).toBe('');
  expect(await page.innerText('#facts')).toMatch(
    /42 days\s+1 Jan 2025 to 11 Feb 2025\s+2 stores\s+<b>north<\/b>, south.*promotion, 3 days ahead.*in 3 days/s,
  );
  expect(await page.innerText('#notes')).toMatch(/share one supply\.$/m);
  await field('Lead time').fill('1');
  await field('Shelf life').fill('3');
  await field('Holding cost').fill('0.05');
  await field('<b>north</b>').fill('70');
  // Orders need today's stock, but the backtest does not.
  expect(await alerts()).toMatch(/^Orders depend on your stock/);
  expect(await field('On hand').getAttribute('aria-invalid')).toBe('true');
  expect(await page.isVisible('#report .tiles')).toBe(true);

  await field('On hand').fill('1,500');
  await field('On order').fill('40');
  expect(await alerts()).toMatch(/^On hand: .*no comma/);
  expect(await field('On hand').inputValue()).toBe('1,500');
  await field('On hand').fill('15');
  const { cwd, words } = await expectTheCommandsOrders(files);
  expect(words).toBe('plan model.yaml promotions.csv');
  const { objective, constraints } = await json('run model.yaml promotions.csv --no-compare', {
    cwd,
  });
  expect(constraints.map(({ target }) => target)).toEqual([0.7, 0.95]);
  expect(await total()).toBeCloseTo(objective, 6);

  // Another layout gives other stores, and keeps what was typed.
  await page.getByRole('button', { name: 'order each on its own' }).click();
  expect(await alerts()).toBe('');
  expect(await page.locator('#plan tbody th').allTextContents()).toEqual(['<b>north</b>', 'south']);
  expect(await page.inputValue('#model')).toMatch(
    /leadTime: 1\s.*onHand: 15\s.*units: { fillRate: 0.7 }/s,
  );
});

test.each(['parquet/snappy.parquet', 'parquet/zstd.parquet', 'workbooks/merged-dates.xlsx'])(
  '%s gives the command’s orders',
  async (name) => {
    const [path, file] = [join(root, 'packages/formats/test/fixtures', name), name.split('/')[1]];
    await page.setInputFiles('#files', path);
    await page.locator('#table-name', { hasText: file }).waitFor();
    await expectTheCommandsOrders({ [file]: readFileSync(path) });
  },
);

test('a catalogue with a table of items and a stock model gets the command’s orders', async () => {
  const names = ['=tea', '<i>jam</i>'];
  const files = {
    'goods.csv': csv([
      ['item', 'date', 'units'],
      ...names.flatMap((name) => days(30, name).map(([date, units]) => [name, date, units])),
    ]),
    'items.csv': csv([
      ['item', 'days', 'stock'],
      [names[0], 1, 20],
      [names[1], 2, 50],
    ]),
    'stock.yaml': network(
      '{ units: { shortageCost: 3 } }',
      '{ leadTime: { item: days }, shelfLife: forever, holdingCost: 0.2, onHand: 0 }',
      'table: { by: item }',
    ),
  };
  await drop(folder(files), ...Object.keys(files));
  await settled();
  expect(await field('Lead time').inputValue()).toBe('days');
  expect(await page.inputValue('#pool')).toBe('no');
  await field('On hand').fill('stock');
  await page.getByText('Holidays and learning').click();
  await page.selectOption('#pool', 'all of them');
  const { cwd, words } = await expectTheCommandsOrders(files);
  expect(words).toBe('plan model.yaml goods.csv --items items.csv --pool');

  const run = json(`${words.replace('plan', 'run')} --no-compare`, { cwd });
  await page.fill('#search', 'TEA');
  await page.click('#plan button');
  expect(await total()).toBeCloseTo((await run).runs['=tea'].objective, 6);
  await page.getByRole('button', { name: 'Backtest every item' }).click();
  expect(await download('catalogue.html')).toMatch(/=tea/);
});

test('errors are the command’s own, are mended in place, and then its backtest comes out', async () => {
  const long = days(30).flatMap(([date, north, south]) => [
    [date, 'north', north],
    [date, 'south', south],
  ]);
  // An in-stock rate takes whole numbers, which HiGHS solves.
  const model = network('{ north: { inStokRate: 0.8 }, south: { fillRate: 0.9 } }');
  const cwd = shop({
    'long.csv': csv([['date', 'shop', 'sold'], ...long]),
    'model.yaml': model,
    'mended.yaml': model.replace('Stok', 'Stock'),
  });
  const refused = recourse('run mended.yaml long.csv', { cwd });
  const run = json('run mended.yaml long.csv --key shop --value sold --out out', { cwd });
  await drop(cwd, 'long.csv', 'model.yaml');
  expect(await alerts()).toMatch(/^model\.yaml, line 4.*inStockRate/);
  await page.getByRole('button', { name: 'Go to line 4' }).click();
  await page.keyboard.insertText(model.split('\n')[3].replace('Stok', 'Stock'));
  expect(await alerts()).toMatch(/--key.*choose “Store names”/);
  expect((await refused).stderr).toContain(await page.textContent('#table-fault p'));
  await column('shop').selectOption('key');
  await column('sold').selectOption('value');

  expect(await total()).toBeCloseTo((await run).objective, 6);
  const numbers = (text) =>
    text.split(/[,\n]/).map((cell) => (isNaN(cell) ? cell : (+cell).toFixed(6)));
  expect(numbers(await download('decisions.csv'))).toEqual(
    numbers(contents(cwd, 'out')['decisions.csv']),
  );
  expect(await download('report.html')).toContain('<h1>long.csv</h1>');

  const mended = await page.inputValue('#model');
  await page.getByRole('button', { name: 'Start again from the table' }).click();
  await page.getByRole('button', { name: 'Bring back my last model' }).click();
  expect(await page.inputValue('#model')).toBe(mended);
});

test('the user’s table goes on to the Research tab, whose views and sliders work by keyboard', async () => {
  await drop(shop({ 'small.csv': csv([HEADER, ...days(30)]) }), 'small.csv', 'model.yaml');
  const plain = await total();
  await page.getByRole('button', { name: 'What would more service cost?' }).click();
  await page.locator('#views').waitFor();
  await page.focus('#views :checked');
  for (const heading of ['What each step costs', 'Policies and price rules']) {
    await settled();
    expect(await page.textContent('#output h2')).toBe(heading);
    expect(await page.textContent('#output')).not.toMatch(/seed/);
    await page.keyboard.press('ArrowLeft');
  }
  expect(await total()).toBe(plain);
  await page.press('#corruption', 'PageUp');
  expect(await total()).toBeGreaterThan(plain);
  await page.press('#corruption', 'Home');
});

test('a long run of the paper’s case shows its progress, stops, and leaves the page working', async () => {
  await page.getByRole('link', { name: 'Research' }).click();
  await page.$eval('#paper-periods', (periods) => (periods.value = '40'));
  await page.selectOption('#source', 'covering a');
  const first = await total();
  await expectAccessible();
  await page.fill('#paper-periods', '20000');
  await page.waitForFunction(() => document.querySelector('#research-activity progress').value > 0);
  const ended = Promise.race(page.workers().map((worker) => worker.waitForEvent('close')));
  await page.keyboard.press('Escape');
  await ended;
  expect(await page.textContent('#research-activity [role=status]')).toBe('Stopped');
  await page.fill('#paper-periods', '40');
  expect(await total()).toBe(first);
});
