import { fixedPrices, type Vector } from '@recourse/core-learners';
import { boundOf, createPolicy, neighbours, sumOf, valueOf } from '@recourse/two-stage-model';
import type {
  Evaluation,
  NetworkProblem,
  Policy,
  PolicyOptions,
  Row,
} from '@recourse/two-stage-model';
import { routesOf } from '../routes.js';
import { sizeAlone, SortedWindow } from './sizing.js';

const RECENT_ROWS = 56;

/**
 * What planners usually do: size each sink alone from its last 56 rows, reserve that much for it at
 * its cheapest sources, and share nothing. It keeps no account of what it has missed so far.
 */
export function usualPractice(
  problem: NetworkProblem,
  options: Pick<PolicyOptions, 'horizon' | 'solver'>,
): Policy {
  const { layout, firstStage, constraints } = problem;
  const routes = routesOf(problem);
  const windows = layout.sinks.map(() => new SortedWindow(RECENT_ROWS));
  const place = (name: string): number => constraints.findIndex((c) => c.name === name);
  const budgets = layout.sources.map((name) => place(`budget:${name}`));
  const caps = layout.sinks.map(({ name }) => place(`cap:${name}`));
  const reserved = layout.links.map(() => 0);

  const reserve = (remaining: Vector): Vector => {
    const room = firstStage.variables.map((variable, k) => {
      const most = Math.min(variable.upper, remaining[budgets[k]] ?? Infinity);
      return neighbours(variable, most)[0];
    });
    const taken = room.map(() => 0);
    layout.sinks.forEach(({ spec }, j) => {
      const size = sizeAlone(windows[j].sorted, spec, routes[j][0]);
      let need = Math.min(size, remaining[caps[j]] ?? Infinity);
      for (const { link, source } of routes[j]) {
        reserved[link] = Math.max(0, Math.min(need, room[source] - taken[source]));
        taken[source] += reserved[link];
        need -= reserved[link];
      }
    });
    return taken.map(
      (amount, k) => neighbours(firstStage.variables[k], Math.min(amount, room[k]))[1],
    );
  };

  const respond = (commitment: Vector, outcome: Vector): Evaluation => {
    const flows = reserved.map(() => 0);
    const inStock: number[] = [];
    layout.sinks.forEach(({ spec, column }, j) => {
      let short = outcome[column];
      for (const { link } of routes[j]) short -= flows[link] = Math.min(short, reserved[link]);
      if (spec.inStockRate !== undefined) inStock.push(Number(short <= 1e-9 * outcome[column]));
    });
    const { variables, offset, longTerm } = problem.form;
    const values = [...commitment, ...flows, ...inStock];
    const given = offset.reduce((sum, amount) => sum + valueOf(amount, outcome), 0);
    return {
      response: flows,
      cost: variables.reduce((sum, { cost }, j) => sum + cost.times * values[j], given),
      use: longTerm.map(({ terms }) => sumOf(terms, values, outcome)),
      bound: longTerm.map((row) => boundOf(row, outcome, options.horizon)),
    };
  };

  const see = ({ values }: Row): void =>
    layout.sinks.forEach(({ column }, j) => windows[j].push(values[column]));
  const sizes = { commitment: budgets.map(() => 1), prices: constraints.map(() => 1) };
  return createPolicy(
    { ...problem, open: () => ({ respond, scales: () => sizes }) },
    { ...options, prices: fixedPrices(constraints.map(() => 0)) },
    () => ({
      name: 'usual-practice',
      learn: see,
      commit: ({ remaining }) => reserve(remaining),
      update: ({ row }) => see(row),
    }),
  );
}
