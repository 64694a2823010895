// Joint futures over several periods, in which each error moves the level as a real one would.
import type { Forecaster, Paths, ScenarioSet } from '@recourse/two-stage-model';

export type Random = Parameters<NonNullable<Forecaster['paths']>>[3];

/** One scenario for each path, each in proportion to its weight, in a random order. */
function deal(weights: readonly number[], count: number, random: Random): Int32Array {
  const hand = new Int32Array(count);
  const start = random.next();
  for (let p = 0, s = 0, reach = weights[0]; p < count; p++) {
    while (reach * count < p + start && s < weights.length - 1) reach += weights[++s];
    const other = Math.floor(random.next() * (p + 1));
    hand[p] = hand[other];
    hand[other] = s;
  }
  return hand;
}

/** `rates` is the share of each column's error that stays in its level. */
export function drawPaths(
  sets: readonly ScenarioSet[],
  columns: readonly string[],
  traits: readonly { rate: number; whole: boolean; signed: boolean }[],
  count: number,
  random: Random,
): Paths {
  const [periods, width] = [sets.length, columns.length];
  const values = new Float64Array(count * periods * width);
  const drifts = new Float64Array(count * width);
  sets.forEach(({ outcomes, weights }, t) => {
    const hand = deal(weights, count, random);
    traits.forEach(({ rate, whole, signed }, j) => {
      const mean = outcomes.reduce((sum, outcome, s) => sum + weights[s] * outcome[j], 0);
      for (let p = 0; p < count; p++) {
        const draw = outcomes[hand[p]][j];
        const drift = drifts[p * width + j];
        const value = signed ? draw + drift : draw * (1 + drift);
        values[(p * periods + t) * width + j] = whole ? Math.round(value) : value;
        if (signed) drifts[p * width + j] += rate * (draw - mean);
        else if (mean > 0) drifts[p * width + j] += rate * (value / mean - 1 - drift);
      }
    });
  });
  return { columns, count, periods, values };
}
