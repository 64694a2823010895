import { assess } from './dual-pricing.js';
import { CANCELLED } from './etas.js';
import { clear, CLEARLY, NONE } from './pivot.js';
import type { Tableau } from './tableau.js';

/**
 * The dual ratio test on `t.row`, with long steps: a variable that cannot mend the violation of
 * `leaving` by itself crosses to its other bound, and the search goes on to the next cheapest.
 */
export function chooseEntering(t: Tableau, leaving: number, smallestPivot: number): number {
  const { candidates, value, lower, upper, direction, reduced } = t;
  const { index, value: entry } = t.row;
  const above = value[leaving] > upper[leaving];
  const total = gatherCandidates(t, above ? 1 : -1, smallestPivot);
  if (total === 0) return NONE;
  let outside = above ? value[leaving] - upper[leaving] : lower[leaving] - value[leaving];
  const slack = t.noise * (t.valueSize[leaving] + outside);
  for (let left = total; ; left--) {
    const place = cheapest(t, left);
    const k = candidates[place];
    const j = index[k];
    outside -= Math.abs(entry[k]) * (upper[j] - lower[j]);
    if (outside <= 2 * slack || left === 1) {
      if (left < total) crossAll(t, left, total);
      if (direction[j] * reduced[j] <= t.noise * t.reducedSize[j]) reduced[j] = 0;
      return j;
    }
    candidates[place] = candidates[left - 1];
    candidates[left - 1] = k;
  }
}

/** Lists the entries of the row whose variables can push the leaving one towards its bound. */
function gatherCandidates(t: Tableau, sign: number, smallestPivot: number): number {
  const { candidates, direction, lower, upper } = t;
  const { count, index, value, largest } = t.row;
  if (t.freeCount > 0) {
    for (let k = 0; k < count; k++) {
      const j = index[k];
      if (lower[j] === -Infinity && upper[j] === Infinity)
        direction[j] = Math.sign(sign * value[k]);
    }
  }
  const least = smallestPivot * largest;
  let total = 0;
  for (let k = 0; k < count; k++) {
    candidates[total] = k;
    total += +(sign * value[k] * direction[index[k]] > least);
  }
  return total;
}

/** Harris's rule: of the candidates whose reduced cost runs out first, the largest pivot. */
function cheapest(t: Tableau, count: number): number {
  const { candidates, shortlist, direction, reduced, reducedSize, noise } = t;
  const { index, value } = t.row;
  let limit = Infinity;
  let listed = 0;
  for (let c = 0; c < count; c++) {
    const j = index[candidates[c]];
    const rate = Math.abs(value[candidates[c]]);
    const slope = direction[j] * reduced[j];
    const rounding = noise * reducedSize[j];
    if (slope > limit * rate && slope > rounding) continue;
    shortlist[listed++] = c;
    limit = Math.min(limit, (Math.max(slope, 0) + rounding) / rate);
  }
  let best = 0;
  let bar = 0;
  for (let s = 0; s < listed; s++) {
    const k = candidates[shortlist[s]];
    const j = index[k];
    const rate = Math.abs(value[k]);
    if (direction[j] * reduced[j] <= Math.max(limit * rate, noise * reducedSize[j]) && rate > bar) {
      best = shortlist[s];
      bar = rate * CLEARLY;
    }
  }
  return best;
}

/** Sends the candidates from `first` up to `end` to their other bounds, in one solve. */
function crossAll(t: Tableau, first: number, end: number): void {
  const { candidates, direction, value, valueSize, work } = t;
  const { columns, rows, columnStart, columnRow, columnValue } = t.matrix;
  const { etas, head } = t.factors;
  clear(work, rows);
  for (let c = first; c < end; c++) {
    const j = t.row.index[candidates[c]];
    const step = direction[j] * (t.upper[j] - t.lower[j]);
    t.place(j, step > 0);
    if (j >= columns) work[j - columns] += step;
    else {
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++)
        work[columnRow[k]] += step * columnValue[k];
    }
  }
  etas.forward(work, 0, CANCELLED);
  for (let i = 0; i < rows; i++) {
    if (work[i] === 0) continue;
    value[head[i]] -= work[i];
    if (Math.abs(work[i]) > valueSize[head[i]]) valueSize[head[i]] = Math.abs(work[i]);
    assess(t, i);
  }
}
