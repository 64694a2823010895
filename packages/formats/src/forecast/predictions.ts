import type { ScenarioSet } from '@recourse/two-stage-model';
import { counted, FileError } from '../errors.js';
import { limits } from '../limits.js';
import type { Spans } from './spans.js';

/** Makes a period's prediction from the entries that apply to it, or says what is wrong with it. */
export type Builder = (entries: readonly number[]) => ScenarioSet | string;

/** Refuses too many scenarios before any is read. A period that has any has at least `fewest`. */
export function checkScenarios(file: string, spans: Spans, fewest = 1): void {
  const { periods, starts, stops, counts, nameOf } = spans;
  const changes = new Map<number, number>();
  counts.forEach((count, span) => {
    if (starts[span] >= stops[span]) return;
    changes.set(starts[span], (changes.get(starts[span]) ?? 0) + count);
    changes.set(stops[span], (changes.get(stops[span]) ?? 0) - count);
  });
  let [active, total] = [0, 0];
  for (let period = 0; period < periods; period++) {
    active += changes.get(period) ?? 0;
    if (active === 0) return;
    if (changes.has(period)) total += Math.max(active, fewest);
    const flaw =
      active > limits.scenarios ? TOO_MANY_AT_ONCE : total > limits.forecastScenarios && TOO_MANY;
    if (flaw) throw new FileError({ file }, `${nameOf(period)} ${flaw}`);
  }
}

/** Sweeps the periods once, and builds a prediction only where a row starts or stops applying. */
export function predictionsOf(
  file: string,
  { periods, needed, starts, stops, nameOf }: Spans,
  spanOf: readonly number[],
  build: Builder,
): ScenarioSet[] {
  const arrivals = new Map<number, number[]>();
  spanOf.forEach((span, entry) => {
    const start = starts[span];
    if (start < stops[span] && !arrivals.get(start)?.push(entry)) arrivals.set(start, [entry]);
  });
  const departures = new Set(stops.filter((stop, span) => starts[span] < stop));
  const shared = new Map<number, ScenarioSet[]>();
  const predictions: ScenarioSet[] = [];
  let active: number[] = [];
  for (let period = 0; period < periods; period++) {
    if (period > 0 && !arrivals.has(period) && !departures.has(period)) {
      predictions.push(predictions[period - 1]);
      continue;
    }
    active = active
      .filter((entry) => stops[spanOf[entry]] > period)
      .concat(arrivals.get(period) ?? []);
    if (active.length === 0 && period >= needed) break;
    const set = active.length > 0 ? build(active) : uncovered(needed);
    if (typeof set === 'string') throw new FileError({ file }, `${nameOf(period)} ${set}`);
    predictions.push(intern(shared, set));
  }
  return predictions;
}

const uncovered = (periods: number): string =>
  `has no scenario. The forecast must cover each of the ${counted(periods, 'period')} after the history: add rows for it, or check --history.`;

const TOO_MANY_AT_ONCE = `is over the limit of ${counted(limits.scenarios, 'scenario')}. Use a sample of them.`;
const TOO_MANY = `takes the forecast over its limit of ${counted(limits.forecastScenarios, 'scenario')} in all. Use fewer, or spans that overlap less.`;

/** The first set seen with these outcomes and weights. */
function intern(shared: Map<number, ScenarioSet[]>, set: ScenarioSet): ScenarioSet {
  const key = hashOf(set);
  const same = (a: readonly number[], b: readonly number[]) =>
    a.length === b.length && a.every((value, i) => value === b[i]);
  const twin = shared
    .get(key)
    ?.find(
      ({ weights, outcomes }) =>
        same(weights, set.weights) &&
        outcomes.every((outcome, i) => same(outcome, set.outcomes[i])),
    );
  if (!twin && !shared.get(key)?.push(set)) shared.set(key, [set]);
  return twin ?? set;
}

function hashOf({ weights, outcomes }: ScenarioSet): number {
  const float = new Float64Array(1);
  const words = new Int32Array(float.buffer);
  let hash = 0;
  for (const vector of [weights, ...outcomes]) {
    for (const value of vector) {
      float[0] = value;
      hash = Math.imul(Math.imul(hash ^ words[0], 0x9e3779b1) ^ words[1], 0x85ebca6b);
      hash ^= hash >>> 15;
    }
  }
  return hash;
}
