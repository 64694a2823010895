// Where a network's units and money went, from the records of its periods.
import type { NetworkProblem, PeriodRecord } from '@recourse/two-stage-model';
import { ROUNDING, sum } from '@recourse/two-stage-model/internal';

/** One period's units, over all sources and sinks. */
export interface Units {
  readonly demand: number;
  /** The period's demand that was not served in it: lost, or left to wait. */
  readonly short: number;
  readonly wasted: number;
  /** With stock: the units carried into the next period, and those that arrived in this one. */
  readonly carried?: number;
  readonly arrived?: number;
}

export const COST_KINDS = [
  'goods',
  'waste',
  'holding',
  'ordering',
  'delivery',
  'shortage',
  'waiting',
  'revenue',
] as const;

/** Sums over the periods. The costs add up to the objective, so revenue is negative. */
export interface Books extends Record<(typeof COST_KINDS)[number], number> {
  demand: number;
  short: number;
  shipped: number;
  wasted: number;
  carried: number;
  /** The units carried, at their cost. */
  tiedUp?: number;
}

const ENTRIES = [
  'demand',
  'short',
  'shipped',
  'wasted',
  'carried',
  'tiedUp',
  ...COST_KINDS,
] as const;

/** The books of several runs as one. */
export function combined(all: readonly Books[]): Books {
  const sums = ENTRIES.map((entry) => [
    entry,
    all.reduce((sum, each) => sum + (each[entry] ?? 0), 0),
  ]);
  return Object.fromEntries(sums) as Books;
}

const surplus = (whole: number, part: number) =>
  whole - part > ROUNDING * whole ? whole - part : 0;

/** Gives a function that enters each period in `books`, and returns that period's units. */
export function bookkeeper(problem: NetworkProblem, books: Books): (record: PeriodRecord) => Units {
  const { layout, form, stock: rules } = problem;
  const arrivalsOf = arrivals(problem);
  return (record) => {
    const { commitment, outcome, response, stock } = record;
    const shipped = layout.sources.map(() => 0);
    layout.links.forEach(({ source, unitCost }, l) => {
      shipped[source] += response[l];
      books.delivery += unitCost * response[l];
    });

    let wasted = 0;
    shipped.forEach((units, k) => {
      const { holdingCost = 0, wasteCost = 0, orderCost = 0 } = rules?.sources[k] ?? {};
      const unitCost = form.variables[k].cost.times;
      const lost = stock ? stock.wasted[k] : surplus(commitment[k], units);
      wasted += lost;
      // A unit is paid for when it is shipped or expires, as in the objective.
      books.goods += unitCost * units;
      books.waste += (unitCost + wasteCost) * lost;
      books.holding += holdingCost * (stock?.carried[k] ?? 0);
      books.tiedUp = (books.tiedUp ?? 0) + unitCost * (stock?.carried[k] ?? 0);
      if (commitment[k] > 0) books.ordering += orderCost;
    });

    let [demand, short, waiters] = [0, 0, 0];
    for (const { spec, column, links } of layout.sinks) {
      const received = sum(links.map((l) => response[l]));
      const backlog = spec.backorderCost === undefined ? undefined : stock?.backlog[waiters++];
      // Those who have waited are served first, so a shortage falls on this period's demand.
      const unmet = Math.min(outcome[column], backlog ?? surplus(outcome[column], received));
      demand += outcome[column];
      short += unmet;
      books.shortage += (spec.shortageCost ?? 0) * unmet;
      books.waiting += (spec.backorderCost ?? 0) * (backlog ?? 0);
      books.revenue -= (spec.revenue ?? 0) * received;
    }

    const carried = sum(stock?.carried ?? []);
    books.demand += demand;
    books.short += short;
    books.shipped += sum(shipped);
    books.wasted += wasted;
    books.carried += carried;
    const units = { demand, short, wasted };
    return rules ? { ...units, carried, arrived: arrivalsOf(record, shipped) } : units;
  };
}

/**
 * What arrives is the order of a lead time ago. The records do not hold the orders that were open
 * at the start, so those follow from the balance: carried − carried before + shipped + wasted.
 */
function arrivals({ stock: rules, dynamics }: NetworkProblem) {
  const sources = rules?.sources ?? [];
  const open = sources.map((): number[] => []);
  let before = dynamics?.opening.sources.map(({ onHand }) => sum(onHand)) ?? [];
  return ({ commitment, stock }: PeriodRecord, shipped: readonly number[]): number => {
    const { carried = [], wasted = [] } = stock ?? {};
    const arrived = sources.map(({ leadTime }, k) => {
      if (open[k].push(commitment[k]) > leadTime) return open[k].shift() ?? 0;
      return surplus(carried[k] + shipped[k] + wasted[k], before[k]);
    });
    before = [...carried];
    return sum(arrived);
  };
}
