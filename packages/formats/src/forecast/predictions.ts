import type { ScenarioSet } from '@recourse/two-stage-model';
import { counted, FileError } from '../errors.js';
import { limits } from '../limits.js';
import type { Spans } from './spans.js';

/** Makes a period's prediction from the entries that apply to it, or says what is wrong with it. */
export type Builder = (entries: readonly number[]) => ScenarioSet | string;

/** Sweeps the periods once, and builds a prediction only where a row starts or stops applying. */
export function predictionsOf(file: string, spans: Spans, build: Builder): ScenarioSet[] {
  const { periods, needed, starts, stops, nameOf } = spans;
  const arrivals = new Map<number, number[]>();
  starts.forEach((start, row) => {
    if (start < stops[row] && !arrivals.get(start)?.push(row)) arrivals.set(start, [row]);
  });
  const departures = new Set(stops);
  const shared = new Map<number, ScenarioSet[]>();
  const predictions: ScenarioSet[] = [];
  let active: number[] = [];
  let total = 0;
  for (let period = 0; period < periods; period++) {
    if (period > 0 && !arrivals.has(period) && !departures.has(period)) {
      predictions.push(predictions[period - 1]);
      continue;
    }
    active = active.filter((row) => stops[row] > period).concat(arrivals.get(period) ?? []);
    if (active.length === 0 && period >= needed) break;
    const set = active.length > 0 ? build(active) : uncovered(needed);
    const refusal = (flaw: string) => new FileError({ file }, `${nameOf(period)} ${flaw}`);
    if (typeof set === 'string') throw refusal(set);
    total += Math.max(active.length, set.outcomes.length);
    if (total > limits.forecastScenarios) throw refusal(TOO_MANY);
    predictions.push(intern(shared, set));
  }
  return predictions;
}

const uncovered = (periods: number): string =>
  `has no scenario. The forecast must cover each of the ${counted(periods, 'period')} after the history: add rows for it, or check --history.`;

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
