import type { ScenarioSet } from '@recourse/two-stage-model';
import { counted, FileError } from '../errors.js';
import { limits } from '../limits.js';
import type { Spans } from './spans.js';

/** Every row of a forecast file. */
interface Scenarios {
  readonly file: string;
  readonly columns: readonly string[];
  readonly outcomes: readonly (readonly number[])[];
  readonly weights: readonly number[];
}

/** Sweeps the periods once, and builds a prediction only where a row starts or stops applying. */
export function predictionsOf(spans: Spans, scenarios: Scenarios): ScenarioSet[] {
  const { file } = scenarios;
  const { periods, starts, stops, nameOf } = spans;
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
    total += active.length;
    const flaw = flawIn(active, total, scenarios, periods);
    if (flaw) throw new FileError({ file }, `${nameOf(period)} ${flaw}`);
    predictions.push(intern(shared, scenarioSet(active, scenarios)));
  }
  return predictions;
}

function flawIn(rows: readonly number[], total: number, { weights }: Scenarios, periods: number) {
  if (rows.length === 0) {
    return `has no scenario. The forecast must cover each of the ${counted(periods, 'period')} after the history: add rows for it, or check --history.`;
  }
  if (rows.length > limits.scenarios)
    return `is over the limit of ${counted(limits.scenarios, 'scenario')}. Use a sample of them.`;
  if (total > limits.forecastScenarios) {
    return `takes the forecast over its limit of ${counted(limits.forecastScenarios, 'scenario')} in all. Use fewer, or spans that overlap less.`;
  }
  return rows.some((row) => weights[row] > 0)
    ? undefined
    : 'has only weights of 0. Give a scenario a weight above 0.';
}

function scenarioSet(
  rows: readonly number[],
  { columns, outcomes, weights }: Scenarios,
): ScenarioSet {
  const likely = rows.filter((row) => weights[row] > 0).sort((a, b) => a - b);
  // Scaled by the largest first, so that the sum cannot overflow.
  const largest = likely.reduce((most, row) => Math.max(most, weights[row]), 0);
  const sum = likely.reduce((all, row) => all + weights[row] / largest, 0);
  return {
    columns,
    outcomes: likely.map((row) => outcomes[row]),
    weights: likely.map((row) => weights[row] / largest / sum),
  };
}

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
