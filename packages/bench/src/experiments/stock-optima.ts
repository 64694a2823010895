// IAL on inventory problems with known optima. It plays beside a simple rule of known cost, on the
// same demand. Most of the luck then cancels: IAL's cost = the rule's exact cost + their difference.
import { sum } from '@recourse/two-stage-model/internal';
import { drawDemand, lostSalesWithOrderCost, readLostSales } from '../instances/stock.js';
import { readOrderCost, readPerishable, type SolvedInstance } from '../instances/stock.js';
import { estimate, mean } from '../regret/statistics.js';
import { informedRule, periodCosts } from '../regret/stock-cost.js';
import { seedsFrom, type Experiment } from './experiment.js';
import { count, percent } from './present.js';
import type { ResultTable } from './types.js';

/** The run is cut into this many stretches, whose means give the interval. */
const STRETCHES = 20;
/** Both start with no stock. So many periods are played first, and not counted. */
const WARM_UP = 100;

interface Gaps {
  readonly name: string;
  readonly leadTime: number;
  readonly best: number;
  /** Shares over the best known cost: the simple rule's, and IAL's in each stretch. */
  readonly rule: number;
  readonly ial: readonly number[];
}

export function gapsOf(instance: SolvedInstance, periods: number, seed: number): Gaps {
  const { name, source, best, rule } = instance;
  const length = Math.floor(periods / STRETCHES);
  const demand = drawDemand(instance, WARM_UP + length * STRETCHES, seed);
  const ours = periodCosts(instance, informedRule(instance, periods, seed), demand);
  const theirs = periodCosts(
    instance,
    (units, backlog) => rule.order(sum(units) - backlog),
    demand,
  );
  const extra = ours.map((cost, t) => cost - theirs[t]).slice(WARM_UP);
  const gapOf = (k: number): number =>
    (rule.cost + mean(extra.slice(k * length, (k + 1) * length))) / best - 1;
  const ial = seedsFrom(0, STRETCHES).map(gapOf);
  return { name, leadTime: source.leadTime, best, rule: rule.cost / best - 1, ial };
}

function tableOf(title: string, all: readonly Gaps[]): ResultTable {
  const overall = seedsFrom(0, STRETCHES).map((k) => mean(all.map(({ ial }) => ial[k])));
  const [ours, theirs] = [all.map(({ ial }) => mean(ial)), all.map(({ rule }) => rule)];
  return {
    title,
    columns: [
      { name: 'Problem' },
      { name: 'Best known', digits: 3 },
      percent('IAL'),
      percent('Simple rule'),
    ],
    rows: [
      ['Mean', null, estimate(overall), mean(theirs)],
      ['Worst', null, Math.max(...ours), Math.max(...theirs)],
      ...all.map(({ name, best, ial, rule }) => [name, best, estimate(ial), rule]),
    ],
  };
}

interface TestBed extends Pick<Experiment, 'name' | 'title' | 'summary'> {
  readonly file: string;
  readonly problems: number;
  readonly read: (table: string, index: number) => SolvedInstance;
  readonly notes: readonly string[];
  readonly tables?: (all: readonly Gaps[]) => ResultTable[];
}

const experimentOf = ({ file, problems, read, notes, tables, ...names }: TestBed): Experiment => ({
  ...names,
  full: { horizon: 100_000 },
  quick: { horizon: 2000 },
  design({ horizon }, replicate) {
    const results = seedsFrom(0, problems).flatMap((index) =>
      replicate({
        seeds: [1],
        files: [file],
        open: (table) => (seed) => gapsOf(read(table, index), horizon, seed),
      }),
    );
    return () => ({
      notes: [
        ...notes,
        `IAL is given the true distribution, and plays ${count(horizon)} periods of each problem. The ` +
          'simple rule, whose cost is known, meets the same demand, so most of the luck cancels. ' +
          `The 95% intervals are from ${STRETCHES} stretches of the run.`,
      ],
      tables: tables?.(results) ?? [tableOf('Cost over the optimum', results)],
      figures: [],
    });
  },
});

export const lostSales = experimentOf({
  name: 'lost-sales',
  title: 'Lost sales',
  summary: 'IAL against 32 optima of stock with lost sales, and a learned policy on 24 more',
  file: 'stock/lost-sales.csv',
  problems: 56,
  read: readLostSales,
  notes: [
    'Demand has a mean of 5, and a unit costs 1 to hold. The simple rule is the best capped order-up-to rule.',
    'Problems and optima by Zipkin (2008). The learned policy is that of Temizöz and others.',
  ],
  tables: (all) => [
    tableOf(
      'Cost over the optimum',
      all.filter(({ leadTime }) => leadTime <= 4),
    ),
    tableOf(
      'Cost over the learned policy’s',
      all.filter(({ leadTime }) => leadTime > 4),
    ),
  ],
});

export const perishables = experimentOf({
  name: 'perishables',
  title: 'Perishables',
  summary: 'IAL against 32 optima of stock that expires',
  file: 'stock/perishable.csv',
  problems: 32,
  read: readPerishable,
  notes: [
    'Demand has a mean of 4. A unit costs 3 to buy, 1 to hold and 5 if it is short. The simple rule is the best order-up-to rule.',
    'Problems by De Moor, Gijsbrechts and Boute (2022), with the values of Farrington and others (2025), via NimaMan/invman.',
  ],
});

/** The rows of the published table. The one problem with lost sales comes after them. */
const WITH_BACKORDERS = 24;

export const orderCost = experimentOf({
  name: 'order-cost',
  title: 'Order cost',
  summary: 'IAL against 25 optima of stock with a cost for each order',
  file: 'stock/order-cost.csv',
  problems: WITH_BACKORDERS + 1,
  read: (table, index) =>
    index < WITH_BACKORDERS ? readOrderCost(table, index) : lostSalesWithOrderCost(),
  notes: [
    'Demand is Poisson, and waits at 9 a period. An order costs 64, and a unit 1 to hold. In the last ' +
      'problem, sales are lost at 14 each and an order costs 5. The simple rule is the best (s, S) rule.',
    'Problems by Zheng and Federgruen (1991), via stockpyl, and by Bijvank, Bhulai and Huh (2015).',
  ],
});
