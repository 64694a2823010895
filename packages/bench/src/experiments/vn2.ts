import { settingsIn } from '@recourse/backtest';
import { backtestItem, itemsOf, rowsIn, specsOf } from '@recourse/catalogue/internal';
import { openTable, readItems, readTemplate, type Model } from '@recourse/formats';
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
async function open(...texts: string[]): Promise<(lot: number) => Promise<number[]>> {
  const by = ['store', 'product'];
  const template = readTemplate(texts[0], { file: FILES[0] });
  const [sales, settings] = await Promise.all(
    [1, 2].map((i) => openTable(texts[i], { file: FILES[i] })),
  );
  const models = readItems(template, settings, { by });
  const items = itemsOf({ sheet: sales, models, table: { by, inStock: 'in_stock' } });
  const terms = { settings: { ...settingsIn({}), history: HISTORY }, use: 'backtest' } as const;
  const ways = await Promise.all(
    [true, false].map((isPooled) => specsOf(items, { ...terms, isPooled })),
  );
  const tables = items.map(({ read }) => rowsIn(read().columns));
  const cover = weeksOfCover(tables, HISTORY);
  return async (lot) => {
    const totals = POLICIES.map(() => 0);
    for (let i = lot - 1; i < items.length; i += LOTS) {
      const runs = ways.map((specOf) =>
        backtestItem(specOf(items[i]), { compare: false }, { warn: () => undefined }),
      );
      const costs = [
        ...(await Promise.all(runs)).map(({ objective }) => objective),
        ...[4, 3].map((weeks) => cover(tables[i], shelfOf(items[i].read().model), weeks)),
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
