// What the model's own bounds say of its long-term constraints, whatever the outcomes.
import type { LpSolver } from '@recourse/lp-adapters';
import { constraintPlaces, type LinearProblem, type Term } from '@recourse/two-stage-model';
import { hasStock, type StockProblem } from '../stock-problem.js';
import { targetLabel } from '../words.js';
import { leastOver } from './first-stage.js';

const show = (value: number): string => String(Number(value.toPrecision(10)));

/** A warning for each constraint that cannot hold even alone. With no horizon, says which would do. */
export function limitWarnings(
  problem: LinearProblem,
  solver: LpSolver,
  horizon?: number,
): string[] {
  const uneven = hasStock(problem) ? budgetsWithOrderDays(problem) : [];
  return problem.constraints.flatMap(({ name, direction, form, target }, i) => {
    if (target === undefined || form === 'share' || uneven.includes(i)) return [];
    const sign = direction === 'atMost' ? 1 : -1;
    const best = sign * leastOf(problem, problem.form.longTerm[i].terms, sign, solver);
    if (!Number.isFinite(best)) return [];
    const each = `each period ${sign > 0 ? 'uses at least' : 'gives at most'} ${show(best)}`;
    const mend = "Change it, or the variables' bounds.";
    const periods = form === 'total' ? horizon : 1;
    if (periods === undefined) {
      if (best <= 0 || target <= 0) return [];
      return sign > 0
        ? `${targetLabel(name)} lasts for at most ${Math.floor(target / best + 1e-9)} periods, as ${each} of its ${show(target)}.`
        : `${targetLabel(name)} takes at least ${Math.ceil(target / best - 1e-9)} periods, as ${each} of its ${show(target)}.`;
    }
    if (sign * (best * periods - target) <= 1e-9 * Math.abs(target)) return [];
    const total = form === 'total' ? `, which is ${show(best * periods)} over ${periods}` : '';
    return `${targetLabel(name)} cannot be reached: it is ${show(target)}, but ${each}${total}. ${mend}`;
  });
}

/** A source with order days does not use its `min` in every period, so its budget cannot be judged. */
const budgetsWithOrderDays = (problem: StockProblem): number[] =>
  constraintPlaces(problem).budget.filter((_, k) => {
    const { orderOn, orderEvery } = problem.stock.sources[k];
    return orderOn !== undefined || orderEvery > 1;
  });

/** A lower bound on `sign` times the terms' sum; −Infinity where it depends on the outcome. */
function leastOf(
  { form, firstStage }: LinearProblem,
  terms: readonly Term[],
  sign: number,
  solver: LpSolver,
): number {
  const cost = firstStage.variables.map(() => 0);
  let responded = 0;
  for (const { variable, coefficient } of terms) {
    if (coefficient.column >= 0) return -Infinity;
    const rate = sign * coefficient.times;
    if (variable < cost.length) cost[variable] += rate;
    else if (rate !== 0) {
      const end = form.variables[variable][rate > 0 ? 'lower' : 'upper'];
      responded += end.column < 0 ? rate * end.times : -Infinity;
    }
  }
  return responded + leastOver(firstStage, cost, solver);
}
