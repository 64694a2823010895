// Whole commands on large networks, in processor time. One unit is DAL on 10×100 with no history.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { random } from '../packages/core-learners/dist/index.js';
import { scratch, timed, writeLines } from './command.js';
import { figure, printTable } from './measure.js';
import { namesOf, scaled } from './workloads.js';

const ROWS = 700;
const HISTORY = 56;
/** The periods on which the two sizes are compared. They take several minutes on 20×500. */
const GROWTH_PERIODS = scaled(ROWS - HISTORY);
/** Demand is gamma with this shape, so its standard deviation is half of its mean. */
const SHAPE = 4;

let files = 0;

/** Writes a network whose sources have the keys in `source`, and a table for it. */
function workload(sourceCount, sinkCount, rows, { source, sink, ...more } = {}) {
  const rng = random(1, 'large', sinkCount);
  const [sources, sinks] = [namesOf('source', sourceCount), namesOf('sink', sinkCount)];
  const model = {
    version: 1,
    kind: 'network',
    sources: Object.fromEntries(
      sources.map((s) => [s, { unitCost: 0.9 + 0.3 * rng.next(), ...source }]),
    ),
    sinks: Object.fromEntries(
      sinks.map((s, j) => [s, sink ?? { fillRate: [0.98, 0.95, 0.9][j % 3] }]),
    ),
    links: sources.flatMap((from) => sinks.map((to) => ({ from, to, unitCost: 0.8 * rng.next() }))),
    ...more,
  };
  const means = sinks.map(() => 20 + 180 * rng.next());
  const gamma = (mean) => {
    let sum = 0;
    for (let k = 0; k < SHAPE; k++) sum -= Math.log(1 - rng.next());
    return Math.round((mean * sum) / SHAPE);
  };
  const dateOf = (t) => new Date(Date.UTC(2022, 0, 1 + t)).toISOString().slice(0, 10);
  const lines = Array.from({ length: rows }, (_, t) => [dateOf(t), ...means.map(gamma)]);
  return [
    writeLines(`${++files}.json`, [JSON.stringify(model)]),
    writeLines(`${files}.csv`, [['date', ...sinks], ...lines]),
  ];
}

/** A linear model that is no network: materials are bought, and then made into products. */
function factory(count, inBatches) {
  const rng = random(1, 'factory');
  const [materials, products] = [namesOf('material', count), namesOf('sink', 20)];
  const each = (names, entryOf) => Object.fromEntries(names.map((name) => [name, entryOf(name)]));
  const recipeOf = (material) => ({ ...each(products, () => rng.next()), [material]: -100 });
  const model = {
    version: 1,
    kind: 'linear',
    firstStage: {
      variables: each(materials, () => ({ objective: 100, max: 30, integer: inBatches })),
    },
    secondStage: {
      variables: each(products, (product) => ({ objective: -2 * rng.next(), max: product })),
      constraints: Object.fromEntries(
        materials.map((m) => [`uses ${m}`, { terms: recipeOf(m), max: 0 }]),
      ),
    },
    longTerm: Object.fromEntries(
      products.map((p) => [`serves ${p}`, { terms: { [p]: 1 }, min: { column: p, times: 0.9 } }]),
    ),
  };
  const [, table] = workload(1, products.length, ROWS);
  return [writeLines(`${++files}.json`, [JSON.stringify(model)]), table];
}

/** A forecast file with a few scenarios for each period. They are the table's own rows, from later on. */
function forecastFor([, table], scenarios) {
  const [header, ...rows] = readFileSync(join(scratch, table), 'utf8').trim().split('\n');
  const cells = (line) => line.split(',').slice(1);
  const lines = rows.flatMap((_, t) =>
    Array.from({ length: scenarios }, (_, s) => [t + 1, ...cells(rows[(t + 1 + s) % ROWS])]),
  );
  return writeLines(`${++files}.csv`, [['period', ...cells(header)], ...lines]);
}

const run = (inputs, flags) => timed(['run', ...inputs, '--json', ...flags.split(' ')]);
const alone = (inputs, policy, history) =>
  run(inputs, `--policy ${policy} --history ${history} --no-compare`);
const line = (name, ratio, most) => [
  name,
  figure(ratio),
  `${most} ${ratio <= most ? 'met' : 'MISSED'}`,
];

const large = workload(10, 100, ROWS);
const unit = await alone(large, 'dal', 0);
const inUnits = async (name, most, ...args) =>
  line(name, (await alone(...args)).cpu / unit.cpu, most);
console.log(`One unit is ${figure(unit.cpu)} s.\n`);
printTable(
  ['10×100', 'Units', 'At most'],
  [
    await inUnits("IAL's first commitment", 2, workload(10, 100, HISTORY + 1), 'ial', HISTORY),
    await inUnits("IAL's whole run", 25, large, 'ial', HISTORY),
    await inUnits('DAL with history', 2, large, 'dal', HISTORY),
    await inUnits(
      'IAL on a forecast file',
      25,
      [...large, '--forecast', forecastFor(large, 10)],
      'ial',
      0,
    ),
  ],
);

// DAL is the quicker policy, so comparisons weigh most beside it.
const levels = (count, step) => ({ levels: Array.from({ length: count }, (_, k) => k * step) });
const KEEPS = { leadTime: 3, shelfLife: 'forever', holdingCost: 0.01 };
const SPOILS = { leadTime: 1, shelfLife: 3, holdingCost: 0.01 };
const kinds = {
  '1×20, 26 levels': workload(1, 20, ROWS, { source: levels(26, 160) }),
  '3×20, 6 levels': workload(3, 20, ROWS, { source: levels(6, 300) }),
  '3×20, whole units': workload(3, 20, ROWS, { wholeUnits: true }),
  '3×10, in-stock rates': workload(3, 10, ROWS, { sink: { inStockRate: 0.9 } }),
  '5×20, a max that binds': workload(5, 20, ROWS, { source: { max: 520 } }),
  '10×100': large,
  '1×20, stock that keeps': workload(1, 20, ROWS, { source: KEEPS }),
  '1×20, stock that spoils': workload(1, 20, ROWS, { source: SPOILS }),
  '1×20, stock with an order cost': workload(1, 20, ROWS, { source: { ...KEEPS, orderCost: 200 } }),
  '1×20, stock with a max': workload(1, 20, ROWS, { source: { ...SPOILS, max: 2800 } }),
  '1×1, stock that keeps': workload(1, 1, ROWS, { source: KEEPS }),
  '3×20, stock that spoils': workload(3, 20, ROWS, { source: SPOILS }),
  'Linear, 20 products from 5 materials': factory(5, false),
  'The same, in whole batches': factory(5, true),
  'The same, from 1 material': factory(1, true),
};
const comparisons = [];
for (const [name, inputs] of Object.entries(kinds)) {
  const without = inputs === large ? unit : await alone(inputs, 'dal', 0);
  comparisons.push(line(name, (await run(inputs, '--policy dal')).cpu / without.cpu, 4));
}
printTable(['DAL with comparisons, against without', 'Ratio', 'At most'], comparisons);

const growth = [];
for (const policy of ['dal', 'ial']) {
  const at = (...size) => alone(workload(...size, HISTORY + GROWTH_PERIODS), policy, HISTORY);
  const [small, big] = [await at(10, 100), await at(20, 500)];
  growth.push(
    line(`${policy.toUpperCase()}, time`, big.cpu / small.cpu, 30),
    line(`${policy.toUpperCase()}, memory`, big.megabytes / small.megabytes, 10),
  );
}
printTable([`20×500 against 10×100, ${GROWTH_PERIODS} periods`, 'Ratio', 'At most'], growth);
