import { backtest, itemSeed, sharedPast } from '@recourse/backtest';
import { openTable, problemOf, readItems, readRows, readTemplate } from '@recourse/formats';
import { splitCatalogue, type Model } from '@recourse/formats';
import { weeksOfCover, type Shelf } from '../rivals/weeks-of-cover.js';
import { seedsFrom, type Experiment } from './experiment.js';

const FILES = ['models/vn2.yaml', 'retail/vn2-sales.csv', 'retail/vn2-items.csv'];
const HISTORY = 105;
/** The items are dealt into lots, so that one lot is a fair sample. Odd lots were tuned on. */
const LOTS = 20;
const POLICIES = [
  'IAL with --pool',
  'IAL, each item alone',
  "The organiser's rule: 4 weeks of cover",
  'The same with 3 weeks',
];

export const vn2: Experiment = {
  name: 'vn2',
  title: 'VN2: weekly orders for 599 shop items',
  summary:
    "IAL with and without --pool against the organiser's rule of the VN2 inventory challenge",
  full: { seeds: LOTS },
  quick: { seeds: 2 },
  design({ seeds }, replicate) {
    const lots = replicate({ seeds: seedsFrom(1, Math.min(seeds, LOTS)), files: FILES, open });
    const total = (policy: number, parity?: number): number =>
      lots.reduce(
        (sum, costs, lot) => sum + (lot % 2 === (parity ?? lot % 2) ? costs[policy] : 0),
        0,
      );
    return () => ({
      notes: [
        `The last 52 weeks, after ${HISTORY} of history. Orders take 2 weeks. A unit costs 0.2 for ` +
          'each week that it is carried, and a lost sale costs 1. The opening stock is made up.',
        `The items are dealt into ${LOTS} lots, and --seeds says how many are played: here ` +
          `${lots.length}. The pool always learns from every item. Its constants were chosen on the ` +
          'costs of every other item, and the rest were set aside.',
        'Data: Nicolas Vandeput, VN2 Inventory Planning Challenge, 2025 (CC BY 4.0).',
      ],
      tables: [
        {
          title: 'Total cost',
          columns: [
            { name: 'Policy' },
            ...['All', 'Tuned on', 'Set aside'].map((name) => ({ name, digits: 0 })),
          ],
          rows: POLICIES.map((name, p) => [name, total(p), total(p, 0), total(p, 1)]),
        },
      ],
      figures: [],
    });
  },
};

/** Gives each policy's cost on a lot, as `recourse run --by` would find it. */
async function open(...texts: string[]): Promise<(lot: number) => number[]> {
  const by = ['store', 'product'];
  const template = readTemplate(texts[0], { file: FILES[0] });
  const [sales, settings] = await Promise.all(
    [1, 2].map((i) => openTable(texts[i], { file: FILES[i] })),
  );
  const items = splitCatalogue(sales, { by, items: readItems(template, settings, { by }) }).map(
    (item) => {
      if ('error' in item) throw item.error;
      const problem = problemOf(item.model);
      const { rows } = readRows(item.sheet, { columns: problem.columns, inStock: 'in_stock' });
      return { ...item, problem, rows };
    },
  );
  const tables = items.map(({ rows }) => rows);
  const shared = sharedPast(tables);
  const cover = weeksOfCover(tables, HISTORY);
  return (lot) => {
    const totals = POLICIES.map(() => 0);
    for (const { name, model, problem, rows } of items.filter((_, i) => i % LOTS === lot - 1)) {
      const options = { history: HISTORY, seed: itemSeed(1, name), compare: false };
      const costs = [
        backtest(problem, rows, { ...options, shared }).objective,
        backtest(problem, rows, options).objective,
        ...[4, 3].map((weeks) => cover(rows, shelfOf(model), weeks)),
      ];
      costs.forEach((cost, p) => (totals[p] += cost));
    }
    return totals;
  };
}

/** The numbers of a model with one source and one sink. */
function shelfOf(model: Model): Shelf {
  const parts = model.kind === 'network' ? [model.sources, model.sinks] : [];
  return Object.assign({}, ...parts.flatMap((part) => Object.values<object>(part))) as Shelf;
}
