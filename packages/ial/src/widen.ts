// No price can lift a commitment above the highest scenario. So a prediction that outcomes keep
// falling outside of, such as a single number, is mixed with its own recent errors.
import type { Vector } from '@recourse/core-learners';
import type { ScenarioSet } from '@recourse/two-stage-model';

/** A past period: what came, what was expected, and the columns where it fell outside the range. */
export interface Miss {
  readonly outcome: Vector;
  readonly mean: Vector;
  readonly outside: readonly number[];
}

/** How many periods' errors are kept: as many as a forecast needs to show a 98th percentile. */
const MEMORY = 60;
/** The most weight that the errors take, so that the prediction always keeps a say. */
const MOST_SHARE = 0.9;
/**
 * Widening starts when this `share` of the remembered periods, and at `least` so many, fell outside in one
 * column. It stops after so many `quiet` periods, so that a passing shock is not paid for twice.
 */
const ALARM = { share: 0.2, least: 3, quiet: 5 };

interface Outline {
  readonly mean: Vector;
  readonly low: Vector;
  readonly high: Vector;
}

const outlines = new WeakMap<ScenarioSet, Outline>();

function outlineOf(set: ScenarioSet): Outline {
  const over = (fold: (a: number, x: number, s: number) => number, start: number): number[] =>
    set.columns.map((_, j) =>
      set.outcomes.reduce((a, outcome, s) => fold(a, outcome[j], s), start),
    );
  const outline = outlines.get(set) ?? {
    mean: over((sum, x, s) => sum + set.weights[s] * x, 0),
    low: over((a, x) => Math.min(a, x), Infinity),
    high: over((a, x) => Math.max(a, x), -Infinity),
  };
  outlines.set(set, outline);
  return outline;
}

export function remember(misses: readonly Miss[], set: ScenarioSet, outcome: Vector): Miss[] {
  const { mean, low, high } = outlineOf(set);
  const outside = [...outcome.keys()].filter((j) => outcome[j] < low[j] || outcome[j] > high[j]);
  return [...misses.slice(1 - MEMORY), { outcome, mean, outside }];
}

/** The prediction as it is, or mixed with its recent errors, the more the more often it missed. */
export function widened(set: ScenarioSet, misses: readonly Miss[]): ScenarioSet {
  const counts = set.columns.map(() => 0);
  for (const { outside } of misses) for (const j of outside) counts[j]++;
  const missed = Math.max(...counts);
  if (missed < Math.max(ALARM.least, ALARM.share * misses.length)) return set;
  const over = misses.slice(-ALARM.quiet).every(({ outside }) => outside.length === 0);
  if (over) return set;

  const share = Math.min(MOST_SHARE, missed / misses.length);
  const { mean } = outlineOf(set);
  const replayed = misses.map((miss) =>
    miss.outcome.map((x, j) =>
      miss.mean[j] > 0 && mean[j] >= 0 ? (x * mean[j]) / miss.mean[j] : x,
    ),
  );
  return {
    columns: set.columns,
    outcomes: [...set.outcomes, ...replayed],
    weights: [
      ...set.weights.map((w) => w * (1 - share)),
      ...misses.map(() => share / misses.length),
    ],
  };
}
