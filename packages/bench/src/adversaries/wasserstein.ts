import type { LpRow } from '@recourse/lp-adapters';
import { align, distributionAt } from '@recourse/two-stage-model';
import type { ScenarioSet, Schedule, Vector } from '@recourse/two-stage-model';
import { scenariosByPeriod } from '../instances/groups.js';
import { solveProgram } from '../regret/solve-program.js';

/**
 * The least mean distance that moves one set's weight onto the other's: a transport LP. Two outcomes
 * are as far apart as their most different column.
 */
export function wasserstein(from: ScenarioSet, other: ScenarioSet): number {
  const to = align(other, from.columns);
  const cost = from.outcomes.flatMap((a) => to.outcomes.map((b) => distance(a, b)));
  const width = to.outcomes.length;
  const carrying = (columns: number[], weight: number): LpRow => ({
    columns,
    values: columns.map(() => 1),
    lower: weight,
    upper: weight,
  });
  const leaving = from.weights.map((weight, a) =>
    carrying(
      to.weights.map((_, b) => a * width + b),
      weight,
    ),
  );
  const arriving = to.weights.map((weight, b) =>
    carrying(
      from.weights.map((_, a) => a * width + b),
      weight,
    ),
  );
  // The last row follows from the rest, and rounding in the weights could set it against them.
  const rows = [...leaving, ...arriving.slice(0, -1)];
  return solveProgram({ cost, lower: cost.map(() => 0), upper: cost.map(() => 1), rows }).objective;
}

const distance = (a: Vector, b: Vector): number =>
  a.reduce((most, x, j) => Math.max(most, Math.abs(x - b[j])), 0);

/**
 * W_T: the Wasserstein distance from each period's true distribution to its prediction, summed
 * over the horizon. `scenarios` is how many stand for a parametric distribution.
 */
export function inaccuracy(
  truth: Schedule,
  predictions: Schedule,
  horizon: number,
  { scenarios = 100 } = {},
): number {
  const { columns } = distributionAt(truth, 1);
  const [actual, predicted] = [truth, predictions].map((schedule) =>
    scenariosByPeriod({ schedule, horizon }, columns, scenarios),
  );
  const solved = new Map<ScenarioSet, Map<ScenarioSet, number>>();
  return actual.reduce((sum, set, t) => {
    const partners = solved.get(set) ?? new Map<ScenarioSet, number>();
    const apart = partners.get(predicted[t]) ?? wasserstein(set, predicted[t]);
    solved.set(set, partners.set(predicted[t], apart));
    return sum + apart;
  }, 0);
}
