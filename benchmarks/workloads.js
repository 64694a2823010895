// Generated networks and demands for the benchmarks of whole runs.
import { random } from '../packages/core-learners/dist/index.js';

/** A size, times BENCH_SCALE: set that to 0.1, say, for a quick look. Targets hold at 1. */
export const scaled = (size) => Math.ceil(size * Number(process.env.BENCH_SCALE ?? 1));

export const namesOf = (prefix, count) => Array.from({ length: count }, (_, i) => prefix + i);

/** A model in which every source serves every sink, each link at a cost of its own. */
export function transportModel(sourceCount, sinkCount) {
  const rng = random(1, 'transport');
  const [sources, sinks] = [namesOf('source', sourceCount), namesOf('sink', sinkCount)];
  return {
    version: 1,
    kind: 'network',
    sources: Object.fromEntries(sources.map((s) => [s, { unitCost: 1 + 0.2 * rng.next() }])),
    sinks: Object.fromEntries(sinks.map((s, j) => [s, { fillRate: [0.98, 0.95, 0.9][j % 3] }])),
    links: sources.flatMap((from) => sinks.map((to) => ({ from, to, unitCost: 0.5 * rng.next() }))),
  };
}

/** Rows of independent demands, each within half of its sink's mean. */
export function* demands(sinkCount, count, stream = 'demand') {
  const rng = random(1, stream);
  const means = Array.from({ length: sinkCount }, () => 20 + 180 * rng.next());
  for (let t = 0; t < count; t++) yield means.map((mean) => Math.round(mean * (0.5 + rng.next())));
}
