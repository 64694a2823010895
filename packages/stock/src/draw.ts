import type { Random } from '@recourse/core-learners';
import type { DemandAhead, Paths, ScenarioSet } from '@recourse/two-stage-model';
import { Gamma } from '@recourse/two-stage-model/internal';

/**
 * Paths through one scenario set for each period. In each period every scenario comes up in
 * proportion to its weight. The periods are independent, unless the sets say that they lie on paths.
 */
export function drawPaths(sets: readonly ScenarioSet[], count: number, random: Random): Paths {
  const { columns } = sets[0];
  const periods = sets.length;
  const values = new Float64Array(count * periods * columns.length);
  const order = Int32Array.from({ length: count }, (_, path) => path);
  sets.forEach(({ outcomes, weights, paths }, t) => {
    if (t === 0 || !paths || !sets[t - 1].paths) shuffle(order, random);
    let [scenario, reached] = [0, weights[0]];
    for (let i = 0; i < count; i++) {
      while (reached < (i + 0.5) / count && scenario + 1 < weights.length) {
        reached += weights[++scenario];
      }
      const at = (order[i] * periods + t) * columns.length;
      for (let j = 0; j < columns.length; j++) values[at + j] = outcomes[scenario][j];
    }
  });
  return { columns, count, periods, values };
}

function shuffle(order: Int32Array, random: Random): void {
  for (let i = order.length - 1; i > 0; i--) {
    const j = Math.floor(random.next() * (i + 1));
    const held = order[i];
    order[i] = order[j];
    order[j] = held;
  }
}

/** The points of a distribution that draws are taken from. More would only take longer to work out. */
const MOST_POINTS = 256;

/**
 * Paths with the moments of `ahead`: each has a gamma level of its own, and gamma luck in each period.
 * A path's columns share their luck as often as they are correlated.
 */
export function drawAhead(
  ahead: DemandAhead,
  columns: readonly string[],
  count: number,
  random: Random,
): Paths {
  const periods = ahead.columns[0].means.length;
  const values = new Float64Array(count * periods * columns.length).fill(1);
  const [shared, own] = [0, 1].map(() => Int32Array.from({ length: count }, (_, path) => path));
  // The first round multiplies every period by the level, and each later one a period by its luck.
  for (let round = -1; round < periods; round++) {
    shuffle(shared, random);
    ahead.columns.forEach(({ means, variances, doubt, whole }, j) => {
      const points =
        round < 0 ? pointsOf(1, doubt, count) : pointsOf(means[round], variances[round], count);
      shuffle(own, random);
      for (let path = 0; path < count; path++) {
        const rank = (random.next() < Math.sqrt(ahead.correlation) ? shared : own)[path];
        const factor = points[Math.floor((rank * points.length) / count)];
        const at = (t: number): number => (path * periods + t) * columns.length + j;
        if (round < 0) for (let t = 0; t < periods; t++) values[at(t)] = factor;
        else values[at(round)] *= factor;
        // Rounding up by chance keeps the mean, even where it is far below 1.
        if (round >= 0 && whole) values[at(round)] = Math.floor(values[at(round)] + random.next());
      }
    });
  }
  return { columns, count, periods, values };
}

/** Equally likely values of a gamma distribution. Each is the mean of its slice, so the mean is exact. */
function pointsOf(mean: number, variance: number, count: number): number[] {
  if (!(mean > 0 && variance > 0)) return [mean];
  const slices = Math.min(count, MOST_POINTS);
  const law = new Gamma(mean, variance);
  let above = mean;
  return Array.from({ length: slices }, (_, i) => {
    const [before, share] = [above, (i + 1) / slices];
    const edge = share < 1 ? law.quantile(share) : 0;
    above = share < 1 ? law.at(edge).excess + edge * (1 - share) : 0;
    return Math.max(0, (before - above) * slices);
  });
}
