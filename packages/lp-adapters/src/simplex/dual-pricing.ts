import { CLEARLY, NONE } from './pivot.js';
import type { Tableau } from './tableau.js';

/** A violation that nothing can mend is put down to the caller's rounding, up to this share. */
const FORGIVEN = 1e-9;
/** So is one below this share of most other values, even if they took no part in it. */
const LOST = 1e-14;

const violation = ({ value, lower, upper }: Tableau, j: number): number =>
  value[j] < lower[j] ? lower[j] - value[j] : value[j] - upper[j];

/** Notes how far the variable of row `i` now is outside its bounds. */
export function assess(t: Tableau, i: number): void {
  const j = t.factors.head[i];
  const outside = violation(t, j);
  t.urgency[i] = outside > t.noise * t.valueSize[j] ? outside / t.weight[i] : 0;
}

/** Starts afresh, with equal weights. */
export function assessAll(t: Tableau): void {
  for (let i = 0, rows = t.matrix.rows; i < rows; i++) {
    t.weight[i] = 1;
    assess(t, i);
  }
}

/** Updates the Devex weights after a pivot on entry `at` of `t.column`. */
export function assessAfterPivot(t: Tableau, at: number): void {
  const { weight } = t;
  const { count, index, value } = t.column;
  const unit = weight[index[at]] / Math.abs(value[at]);
  for (let k = 0; k < count; k++) {
    const i = index[k];
    weight[i] = k === at ? Math.max(1, unit) : Math.max(weight[i], Math.abs(value[k]) * unit);
    assess(t, i);
  }
}

/** The row whose variable is furthest outside its bounds, for its weight. */
export function chooseLeaving({ urgency, matrix }: Tableau): number {
  let best = NONE;
  let bar = 0;
  for (let i = 0, rows = matrix.rows; i < rows; i++) {
    if (urgency[i] > bar) {
      best = i;
      bar = urgency[i] * CLEARLY;
    }
  }
  return best;
}

/** Lets the violation in row `i` stand if it is slight, such as a limit of -1e-17 meant as 0. */
export function forgive(t: Tableau, i: number): boolean {
  const j = t.factors.head[i];
  const outside = violation(t, j);
  if (outside > FORGIVEN * t.valueSize[j] && !isLostAmongValues(t, outside)) return false;
  t.valueSize[j] = (2 * outside) / t.noise;
  t.urgency[i] = 0;
  return true;
}

/** Whether an amount is mere rounding beside most of the other values. */
function isLostAmongValues({ value, variables }: Tableau, amount: number): boolean {
  let votes = 0;
  for (let j = 0; j < variables; j++) {
    const size = Math.abs(value[j]);
    if (size > 0 && size !== amount) votes += LOST * size > amount ? 1 : -1;
  }
  return votes > 0;
}
