import { fixedPrices, type Vector } from '@recourse/core-learners';
import { boundOf, constraintPlaces, createPolicy, sumOf, valueOf } from '@recourse/two-stage-model';
import type {
  Evaluation,
  NetworkProblem,
  Policy,
  PolicyOptions,
  Row,
} from '@recourse/two-stage-model';
import { routesOf } from '../routes.js';
import { LikePeriods } from './like-periods.js';
import { reserve, shipReserves, type Reserves } from './reserves.js';
import { sizeAlone, SortedWindow } from './sizing.js';

/** The past periods that a sink is sized on. */
interface Memory {
  /** Each column's demands, from least to most, for the next period. */
  sorted(date?: string): readonly Vector[];
  push(row: Row): void;
}

/** Eight weeks of days. */
const RECENT_ROWS = 56;

export function recentMemory({ columns }: NetworkProblem): Memory {
  const windows = columns.map(() => new SortedWindow(RECENT_ROWS));
  return {
    sorted: () => windows.map(({ sorted }) => sorted),
    push: ({ values }) => windows.forEach((window, column) => window.push(values[column])),
  };
}

export function seasonalMemory({ columns }: NetworkProblem): Memory {
  const like = new LikePeriods();
  return {
    sorted(date) {
      const periods = like.of(date);
      return columns.map((_, c) => periods.map((values) => values[c]).sort((a, b) => a - b));
    },
    push: ({ values, date }) => like.push(values, date),
  };
}

/**
 * What planners usually do: size each sink alone from some past periods, reserve that much for it,
 * and share nothing. It keeps no account of what it has missed so far.
 */
export function usualPractice(
  problem: NetworkProblem,
  memory: Memory,
  options: Pick<PolicyOptions, 'horizon' | 'solver' | 'salesOnly'>,
): Policy {
  const { layout, constraints } = problem;
  const routes = routesOf(problem);
  const places = constraintPlaces(problem);
  const whole = problem.firstStage.variables.some(({ integer }) => integer);
  const capLeft = (remaining: Vector, j: number): number => {
    const left = remaining[places.cap[j]] ?? Infinity;
    return whole ? Math.floor(left) : left;
  };
  let reserves: Reserves;

  const commit = (remaining: Vector, date?: string): Vector => {
    const sorted = memory.sorted(date);
    const needs = layout.sinks.map(({ spec, column }, j) => {
      const size = sizeAlone(sorted[column], spec, routes[j][0]);
      return Math.min(whole ? Math.ceil(size - 1e-9) : size, capLeft(remaining, j));
    });
    const budgets = places.budget.map((i) => remaining[i] ?? Infinity);
    reserves = reserve(problem, routes, needs, budgets);
    return reserves.commitment;
  };

  const respond = (commitment: Vector, outcome: Vector, _: Vector, left: Vector = []) => {
    const demands = layout.sinks.map(({ column }, j) =>
      Math.min(outcome[column], capLeft(left, j)),
    );
    const flows = shipReserves(problem, routes, { ...reserves, commitment }, demands);
    return evaluate(problem, commitment, flows, outcome, options.horizon);
  };

  const sizes = { commitment: layout.sources.map(() => 1), prices: constraints.map(() => 1) };
  return createPolicy(
    { ...problem, open: () => ({ respond, scales: () => sizes }) },
    { ...options, prices: fixedPrices(constraints.map(() => 0)) },
    () => ({
      name: 'usual-practice',
      learn: (row) => memory.push(row),
      commit: ({ remaining, date }) => commit(remaining, date),
      // Sized on sales alone it would commit less and less, so it takes the loop's estimate of demand.
      update: ({ row, outcome }) => memory.push({ date: row.date, values: outcome }),
    }),
  );
}

/** The cost and the service of given flows, by the network's own linear form. */
function evaluate(
  { layout, form: { variables, offset, longTerm } }: NetworkProblem,
  commitment: Vector,
  flows: Vector,
  outcome: Vector,
  horizon: number,
): Evaluation {
  const inStock = layout.sinks.flatMap(({ spec, column, links }) => {
    if (spec.inStockRate === undefined) return [];
    return Number(links.reduce((sum, l) => sum + flows[l], 0) >= outcome[column] * (1 - 1e-9));
  });
  const values = [...commitment, ...flows, ...inStock];
  const given = offset.reduce((sum, amount) => sum + valueOf(amount, outcome), 0);
  return {
    response: flows,
    cost: variables.reduce((sum, { cost }, j) => sum + cost.times * values[j], given),
    use: longTerm.map(({ terms }) => sumOf(terms, values, outcome)),
    bound: longTerm.map((row) => boundOf(row, outcome, horizon)),
  };
}
