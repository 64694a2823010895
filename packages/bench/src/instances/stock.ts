// Inventory problems with published optima. Each has one source, one sink and whole units, and its
// demand is independent from period to period.
import { random } from '@recourse/core-learners';
import {
  discretise,
  gamma,
  independent,
  InputError,
  network,
  poisson,
} from '@recourse/two-stage-model';
import type { Distribution, Marginal, NetworkProblem } from '@recourse/two-stage-model';
import type { SinkSpec, SourceRules, SourceSpec } from '@recourse/two-stage-model';

export interface StockInstance {
  readonly name: string;
  readonly problem: NetworkProblem;
  readonly source: SourceRules;
  readonly sink: SinkSpec;
  readonly demand: Distribution;
}

export interface SolvedInstance extends StockInstance {
  /** The least long-run cost of a period that is known. */
  readonly best: number;
  /** A simple rule: its order for a stock position, and its exact long-run cost. */
  readonly rule: { order(position: number): number; readonly cost: number };
}

export interface SalesOnlyInstance extends StockInstance {
  readonly mean: number;
  readonly shortageCost: number;
  /** The published mean profits over the first 200 and 2,000 periods. */
  readonly learned: readonly [number, number];
  readonly online: readonly [number, number];
}

/** One line of a table. */
interface Line {
  readonly text: (column: string) => string;
  readonly number: (column: string) => number;
}

function lineOf(table: string, index: number): Line {
  const [header, ...lines] = table.trim().split(/\r?\n/);
  const cells = lines.at(index)?.split(',');
  const text = (column: string): string => {
    const cell = cells?.[header.split(',').indexOf(column)];
    if (cell !== undefined) return cell;
    throw new InputError(
      `The table of problems has no "${column}" in row ${index + 1}. Use the published table.`,
    );
  };
  return { text, number: (column) => Number(text(column)) };
}

/** The number of failures before the first success. */
const geometric =
  (mean: number): Marginal =>
  (p) =>
    Math.floor(Math.log(1 - p) / Math.log(mean / (mean + 1)));

function instanceOf(
  name: string,
  demand: Marginal,
  source: SourceSpec,
  sink: SinkSpec,
): StockInstance {
  const shelf = { shelfLife: 'forever' as const, holdingCost: 1, onHand: 0, ...source };
  const problem = network({ wholeUnits: true, sources: { shelf }, sinks: { demand: sink } });
  if (!problem.stock) throw new InputError(`The problem "${name}" keeps no stock.`);
  return { name, problem, source: problem.stock.sources[0], sink, demand: independent({ demand }) };
}

function lostSalesOf({ text, number }: Line, mean: number): StockInstance {
  const [shortageCost, leadTime] = [number('shortageCost'), number('leadTime')];
  const name = `${text('demand')}, shortage ${shortageCost}, lead time ${leadTime}`;
  const demand = text('demand') === 'poisson' ? poisson(mean) : geometric(mean);
  return instanceOf(name, demand, { leadTime }, { shortageCost });
}

/** Zipkin's problems. Beyond a lead time of 4 no optimum is known, and a learned policy stands in. */
export function readLostSales(table: string, index: number): SolvedInstance {
  const line = lineOf(table, index);
  const [level, cap] = [line.number('level'), line.number('cap')];
  return {
    ...lostSalesOf(line, 5),
    best: line.number('optimum') || line.number('learned'),
    rule: {
      order: (position) => Math.min(cap, level - position),
      cost: line.number('capped_base_stock'),
    },
  };
}

/** The problems of De Moor, Gijsbrechts and Boute. */
export function readPerishable(table: string, index: number): SolvedInstance {
  const { text, number } = lineOf(table, index);
  const [shelfLife, leadTime, wasteCost, level] = [
    'shelfLife',
    'leadTime',
    'wasteCost',
    'level',
  ].map(number);
  const issue = text('issue') === 'oldest' ? 'oldest' : 'freshest';
  const name = `life ${shelfLife}, lead time ${leadTime}, ${issue} first, waste ${wasteCost}`;
  const source = { shelfLife, leadTime, wasteCost, issue, unitCost: 3, max: 10 } as const;
  const smooth = gamma(4, 1);
  return {
    ...instanceOf(name, (p) => Math.round(smooth(p)), source, { shortageCost: 5 }),
    best: number('optimum'),
    rule: { order: (position) => level - position, cost: number('base_stock') },
  };
}

const reorder = (point: number, level: number, cost: number): SolvedInstance['rule'] => ({
  order: (position) => (position <= point ? level - position : 0),
  cost,
});

/** The problems of Zheng and Federgruen, for which an (s, S) rule is optimal. */
export function readOrderCost(table: string, index: number): SolvedInstance {
  const { number } = lineOf(table, index);
  const [mean, best] = [number('mean'), number('published_optimum')];
  return {
    ...instanceOf(`mean ${mean}`, poisson(mean), { orderCost: 64 }, { backorderCost: 9 }),
    best,
    rule: reorder(number('s'), number('S'), best),
  };
}

/** The problem of Bijvank, Bhulai and Huh, with its optimum and the cost of the best (s, S) rule. */
export const lostSalesWithOrderCost = (): SolvedInstance => ({
  ...instanceOf(
    'lost sales, lead time 2',
    poisson(5),
    { leadTime: 2, orderCost: 5 },
    { shortageCost: 14 },
  ),
  best: 11.46,
  rule: reorder(17, 23, 11.62),
});

/** The problems of Lyu, Zhang and Xin, in which the distribution is unknown. */
export function readSalesOnly(table: string, index: number): SalesOnlyInstance {
  const line = lineOf(table, index);
  const mean = 10;
  return {
    ...lostSalesOf(line, mean),
    mean,
    shortageCost: line.number('shortageCost'),
    learned: [line.number('learned_200'), line.number('learned_2000')],
    online: [line.number('online_200'), line.number('online_2000')],
  };
}

/** Demand is drawn from a table of this many quantiles, which is far quicker than finding each. */
const QUANTILES = 4096;

/** Each problem has draws of its own, so that their luck does not add up. */
export function drawDemand(
  { name, demand }: StockInstance,
  periods: number,
  seed: number,
): number[] {
  const draws = random(seed, 'demand', name);
  const { outcomes } = discretise(demand, QUANTILES, draws);
  return Array.from({ length: periods }, () => outcomes[Math.floor(draws.next() * QUANTILES)][0]);
}
