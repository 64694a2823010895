import type { ScenarioSet, Vector } from '@recourse/two-stage-model';
import type { Moment } from './calendar.js';
import { outlooksAt, signsOf, type Fit } from './fit.js';

/** The weights, in rows, of the three scenarios that reach beyond the residuals seen. */
const TAIL_WEIGHTS = [0.3, 0.1, 0.005];

/** The forecast plus each residual vector, kept whole so that the columns move together. */
export function scenariosAt(fit: Fit, moment: Moment, columns: readonly string[]): ScenarioSet {
  const outlooks = outlooksAt(fit, moment);
  const points = outlooks.map(({ point }) => point);
  const spreads = outlooks.map(({ spread }) => spread);
  const floors = signsOf(fit).map((signed) => (signed ? -Infinity : 0));
  const outcomeOf = (residual: Vector): Vector => {
    const outcome = points.slice();
    for (let j = 0; j < outcome.length; j++) {
      const value = outcome[j] + spreads[j] * residual[j];
      outcome[j] = value > floors[j] ? value : floors[j];
    }
    return outcome;
  };
  const weights = [...fit.residuals.map(() => 1), ...TAIL_WEIGHTS];
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return {
    columns,
    outcomes: [...fit.residuals, ...tailOf(fit.residuals)].map(outcomeOf),
    weights: weights.map((weight) => weight / total),
  };
}

/**
 * Sixty residuals end near the 98th percentile, and a high service level needs more: the highest
 * row, stretched twice, and then one that is above every row in every column.
 */
function tailOf(residuals: readonly Vector[]): Vector[] {
  const peaks = residuals[0].map(() => 2);
  let highest = residuals[0];
  let highestSum = -Infinity;
  for (const residual of residuals) {
    let sum = 0;
    for (let j = 0; j < residual.length; j++) {
      sum += residual[j];
      if (residual[j] > peaks[j]) peaks[j] = residual[j];
    }
    if (sum > highestSum) [highest, highestSum] = [residual, sum];
  }
  const stretch = (residual: Vector, by: number): Vector =>
    residual.map((error) => Math.max(error, error * by));
  return [stretch(highest, 1.5), stretch(highest, 2.2), stretch(peaks, 3)];
}
