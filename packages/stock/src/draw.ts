import type { Random } from '@recourse/core-learners';
import type { Paths, ScenarioSet } from '@recourse/two-stage-model';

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
