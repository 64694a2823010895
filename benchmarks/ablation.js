// What does each of the forecast's tuned numbers earn? Each is halved and doubled in turn, in a copy of
// the source, and the forecast is scored again on samples of the public data in RECOURSE_DATA.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { openTable, readRows, splitBy } from '../packages/formats/dist/index.js';
import { Gamma, sum } from '../packages/two-stage-model/dist/internal.js';

const data = process.env.RECOURSE_DATA;
if (!data) {
  console.log('Left out: it needs the public data, in RECOURSE_DATA.\n');
  process.exit();
}

const SOURCE = join(import.meta.dirname, '../packages/forecast/src');
const LEVELS = [0.5, 0.8, 0.95];
/** A change of less than this share in every score is no change. */
const IDLE = 0.001;

/** Every `stride`-th item of a table. With a `cover`, that is scored, and otherwise the next period. */
async function sample(file, by, stride, options, more) {
  const sheet = await openTable(readFileSync(join(data, file)), { file });
  const parts = by ? [...splitBy(sheet, by, options).values()] : [sheet];
  const items = parts
    .filter((_, i) => i % stride === 0)
    .map((part) => readRows(part, options).rows);
  return { name: file.replace(/.*\/|\.csv|-sales/g, ''), items, ...more };
}

const units = { columns: ['units'] };
const tables = await Promise.all([
  sample('retail/restaurant-known.csv', '', 1, {
    columns: ['steak', 'lamb'],
    known: 'is_holiday,is_closed',
  }),
  sample('demand/madrid.csv', '', 1, { columns: ['metro', 'bus'] }),
  sample('retail/juice-premium.csv', 'store', 3, { ...units, known: 'price,deal,feature' }),
  sample(
    'retail/vn2-sales.csv',
    'store,product',
    12,
    { columns: ['sales'], inStock: 'in_stock' },
    { pooled: true, cover: 3 },
  ),
  sample('catalogues/supermarket-sales.csv', 'item,store', 45, units, { pooled: true }),
  sample('catalogues/gifts-sales.csv', 'item', 40, units, { pooled: true, cover: 8 }),
  sample('catalogues/parts-sales.csv', 'item', 8, units, { cover: 17 }),
]);

function quantilesOf(forecaster, state, periods, isCover) {
  const previews = periods.map(({ date, known }) => ({ date, known }));
  if (isCover) {
    const [{ means, variances, doubt }] = forecaster.ahead(state, previews).columns;
    const law = new Gamma(sum(means), sum(variances) + doubt * sum(means) ** 2);
    return LEVELS.map((level) => law.quantile(level));
  }
  const { outcomes, weights } = forecaster.predict(state, previews[0].date, previews[0].known);
  const sorted = outcomes.map((row, s) => [sum(row), weights[s]]).sort((a, b) => a[0] - b[0]);
  return LEVELS.map(
    (left) => (sorted.find(([, weight]) => (left -= weight) <= 0) ?? sorted.at(-1))[0],
  );
}

/** The pinball loss of the last four fifths of each item, with large items counting for less. */
function lossOf(
  { seasonalForecast, pooledForecast, updatePool, emptyPool },
  { items, pooled, cover },
) {
  let [forecaster, pool, loss] = [seasonalForecast(), emptyPool, 0];
  if (pooled) {
    items[0].forEach(
      (_, t) =>
        (pool = updatePool(
          pool,
          items.map((rows) => rows[t]),
        )),
    );
    forecaster = pooledForecast(forecaster, pool);
  }
  for (const rows of items) {
    const weight = (1 + sum(rows.map(({ values }) => sum(values)))) ** -0.5;
    let state = forecaster.init(rows[0].values.map(String), cover);
    rows.slice(0, rows.length + 1 - (cover ?? 1)).forEach((row, t) => {
      const periods = rows.slice(t, t + (cover ?? 1));
      const isScored = t > rows.length / 5 && t % (cover ? 3 : 1) === 0;
      if (isScored && !periods.some(({ soldOut }) => soldOut?.includes(true))) {
        const demand = sum(periods.map(({ values }) => sum(values)));
        quantilesOf(forecaster, state, periods, cover).forEach((point, q) => {
          loss += weight * (demand - point) * (LEVELS[q] - Number(demand < point));
        });
      }
      state = forecaster.update(state, row);
    });
  }
  return loss;
}

/** The scores of the forecast, with one file's text changed. */
async function scoresWith(path, contents) {
  const swap = {
    name: 'swap',
    setup: (plugin) =>
      plugin.onLoad({ filter: /\.ts$/ }, (file) =>
        file.path === path ? { contents, loader: 'ts' } : undefined,
      ),
  };
  const { outputFiles } = await build({
    ...{ entryPoints: [join(SOURCE, 'index.ts')], bundle: true, format: 'esm', write: false },
    plugins: [swap],
  });
  const forecast = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return tables.map((table) => {
    try {
      return lossOf(forecast, table);
    } catch {
      // Some numbers, such as a rate above 1, have a range outside which nothing works.
      return Infinity;
    }
  });
}

const NUMBER = /^(?:(?:export )?const ([A-Z_]+) = | {2}([a-zA-Z]+): )(\d[\d._e-]*)[;,]$/gm;
const numbers = readdirSync(SOURCE, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => {
    const [path, text] = [join(SOURCE, file), readFileSync(join(SOURCE, file), 'utf8')];
    const found = [...text.matchAll(NUMBER)].filter(
      ([, constant]) => constant || file.endsWith('tuned.ts'),
    );
    return found.map(([line, constant, key, digits]) => ({
      path,
      text,
      line,
      name: constant ?? key,
      digits,
    }));
  })
  .filter(({ name }) => !['MINUTE', 'DAY'].includes(name));

const usual = await scoresWith();
const idle = [];
const signed = (share) =>
  Number.isFinite(share) ? `${share < 0 ? '' : '+'}${(100 * share).toFixed(2)}%` : 'fails';
console.log(
  '| Number | Halved: mean change | Doubled: mean change | Largest change, and its table |\n| --- | --- | --- | --- |',
);
for (const { path, text, line, name, digits } of numbers) {
  const value = Number(digits.replaceAll('_', ''));
  // A memory is one less a rate, and it is the rate that is changed.
  const times = (factor) =>
    value > 0.85 && value < 1
      ? 1 - factor * (1 - value)
      : value > 2 && Number.isInteger(value)
        ? Math.ceil(factor * value)
        : factor * value;
  const changes = [];
  for (const factor of [0.5, 2]) {
    const scores = await scoresWith(path, text.replace(line, line.replace(digits, times(factor))));
    changes.push(scores.map((score, i) => (Number.isNaN(score) ? Infinity : score / usual[i] - 1)));
  }
  const label = `${relative(SOURCE, path)}: ${name}`;
  const largest = changes.flat().reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  const table = tables[changes.flat().indexOf(largest) % tables.length].name;
  if (Math.abs(largest) < IDLE) idle.push(label);
  else
    console.log(
      `| ${label} | ${changes.map((each) => signed(sum(each) / each.length)).join(' | ')} | ${signed(largest)}, ${table} |`,
    );
}
console.log(
  `\n${idle.length} of ${numbers.length} change no score by ${100 * IDLE}%:\n\n${idle.join('\n')}\n`,
);
