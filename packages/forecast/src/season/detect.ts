// Finds the season of a table that has no dates.
import type { Vector } from '@recourse/two-stage-model';

const LONGEST_SEASON = 60;
/** Lags go a little further, for the longest season's neighbours, while enough rows still overlap. */
const LONGEST_LAG = 84;
const LAG_SHARE = 0.6;
/** Noise alone seldom gives a strength above this over the root of the number of rows. */
const NOISE = 2.2;
/** A change of season forgets the older rows, so the new one must be this much stronger. */
const MARGIN = 1.2;

/**
 * The number of rows after which the rows are most alike, or 1 if there is none. The `current`
 * season stays unless another is clearly better.
 */
export function detectSeason(rows: readonly Vector[], current: number): number {
  const lags = Math.min(LONGEST_LAG, Math.floor(rows.length * LAG_SHARE));
  const distances = Array.from({ length: lags + 1 }, (_, lag) => distanceAt(rows, lag));
  let season = current;
  let best = Math.max(NOISE / Math.sqrt(rows.length), MARGIN * strengthOf(distances, current));
  for (let length = 2; length <= Math.min(lags, LONGEST_SEASON); length++) {
    const strength = strengthOf(distances, length);
    if (strength > best) [season, best] = [length, strength];
  }
  return season;
}

/** The mean relative difference between rows `lag` apart, which no unit or outlier can sway. */
function distanceAt(rows: readonly Vector[], lag: number): number {
  let sum = 0;
  for (let t = lag; t < rows.length; t++) {
    const now = rows[t];
    const then = rows[t - lag];
    for (let j = 0; j < now.length; j++) {
      const size = Math.abs(now[j]) + Math.abs(then[j]);
      if (size > 0) sum += Math.abs(now[j] - then[j]) / size;
    }
  }
  return sum / (rows.length - lag);
}

/**
 * How far the distance dips below its neighbours at the multiples of `length`. Dividing by the
 * root of their number prefers a season to its own multiples.
 */
function strengthOf(distances: Vector, length: number): number {
  const half = length >> 1;
  let [dips, count] = [0, 0];
  for (let lag = length; lag < distances.length; lag += length, count++) {
    const around = distances.slice(lag - half, lag + half + 1);
    const usual = around.reduce((sum, distance) => sum + distance, 0) / around.length;
    if (usual > 0) dips += 1 - distances[lag] / usual;
  }
  return count > 0 ? dips / Math.sqrt(count) : 0;
}
