import { strongestFirst, type Backtest, type Baseline } from '@recourse/backtest';
import type { Problem } from '@recourse/two-stage-model';
import { colourAt, type Point, type Scale } from '../chart/chart.js';
import { timeOf } from '../format.js';
import type { Moment, Trace } from '../trace.js';

/** A finished backtest, with the trace that watched it. What is needed of it is all plain data. */
export interface Run {
  readonly title: string;
  readonly problem: Pick<Problem, 'firstStage'>;
  readonly result: Backtest;
  readonly trace: Pick<Trace, 'data'>;
}

export const policyName = ({ result }: Run): string =>
  /^(ial|dal)$/.test(result.policy) ? result.policy.toUpperCase() : result.policy;

export const objectiveName = ({ result }: Run): string =>
  result.sense === 'maximize' ? 'value' : 'cost';

/** How much better one total is than another, in the model's own sense. */
export const gainOver = ({ result }: Run, total: number, other: number): number =>
  result.sense === 'maximize' ? total - other : other - total;

export const hasStock = ({ trace }: Run): boolean => trace.data.samples[0]?.carried !== undefined;

export const POLICY_COLOUR = colourAt(0);

/** The baselines, led by the strongest that a planner could run. */
export const rivalsOf = ({ result }: Run): Baseline[] =>
  strongestFirst(result.baselines, result.sense);

export function baselineColour(run: Run, name: string): string {
  const rank = rivalsOf(run).findIndex((each) => each.name === name);
  return colourAt(1 + Math.max(0, rank));
}

export const timeScale = ({ trace }: Run): Scale =>
  trace.data.start === undefined ? { unit: 'period', label: 'Period' } : { unit: 'time' };

export const overTime = <Each extends Moment>(
  samples: readonly Each[],
  read: (sample: Each, index: number) => number,
): Point[] =>
  samples.map((sample, index) => ({
    x: sample.date === undefined ? sample.period : timeOf(sample.date),
    y: read(sample, index),
  }));
