import { baselineLabel, periodNoun, strongestFirst } from '@recourse/backtest';
import type { Backtest, Baseline, DemandRange, PlannedPeriod } from '@recourse/backtest';
import type { Problem } from '@recourse/two-stage-model';
import type { Point, Scale } from '../chart/chart.js';
import { capitalised, counted, timeOf } from '../format.js';
import type { Moment } from '../trace/sampler.js';
import type { Trace, Track } from '../trace/trace.js';

export interface Supply {
  readonly leadTime: number;
  /** False where the next period is not one of the source's order days. */
  readonly takesOrders?: boolean;
}

/** The advice for the period after a run, or only the notes that say why there is none. */
export interface Next {
  readonly order?: Omit<PlannedPeriod, 'period'>;
  /** With stock, for each source. */
  readonly supply?: readonly Supply[];
  /** What the advice had to assume. */
  readonly notes: readonly string[];
}

/** A finished backtest, with the trace that watched it. What is needed of it is all plain data. */
export interface Run {
  readonly title: string;
  readonly problem: Pick<Problem, 'firstStage'>;
  readonly result: Backtest;
  readonly trace: Pick<Trace, 'data'>;
  /** Without it, the report does not say what to order next. */
  readonly next?: Next;
  /** The forecast of each period that is drawn one by one, or null where there was none. */
  readonly forecasts?: readonly (DemandRange | null)[];
  /** These periods really happened, in a live store. */
  readonly live?: boolean;
}

export const objectiveName = ({ sense }: Pick<Backtest, 'sense'>): string =>
  sense === 'maximize' ? 'value' : 'cost';

/** How much better one total is than another, in the model's own sense. */
export const gainOver = ({ sense }: Pick<Backtest, 'sense'>, own: number, other: number): number =>
  sense === 'maximize' ? own - other : other - own;

export const hasStock = ({ trace }: Run): boolean => trace.data.samples[0]?.carried !== undefined;

/** The baselines, led by the strongest that a planner could run. */
export const rivalsOf = ({ result }: Run): Baseline[] =>
  strongestFirst(result.baselines, result.sense);

/** The track of the strongest baseline, if it played period by period. */
export const rivalTrack = (run: Run): Track | undefined =>
  run.trace.data.baselines.find(({ name }) => name === rivalsOf(run).at(0)?.name);

export const rivalLabel = ({ trace }: Run, name: string): string =>
  capitalised(baselineLabel(name, trace.data.hasDemand));

/** "day", "week" and so on, or "period". */
export const nounOf = ({ trace: { data }, result }: Run): string =>
  periodNoun(data.start, data.samples.at(-1)?.date, result.periods);

/** What a point of a chart of the whole run stands for. */
export function grainOf(run: Run): string {
  const { stride } = run.trace.data;
  return stride > 1 ? `means of ${counted(stride, nounOf(run))}` : `each ${nounOf(run)}`;
}

const placeOf = ({ period, date }: Moment): number => (date === undefined ? period : timeOf(date));

/** It leaves half a step at each end, for the width of a bar. */
export function timeScale(moments: readonly Moment[]): Scale {
  const [first, last] = [moments[0], moments[moments.length - 1]].map(placeOf);
  const half = (last - first) / Math.max(1, moments.length - 1) / 2;
  const domain = [first - half, last + half];
  return moments[0].date === undefined
    ? { unit: 'period', label: 'Period', domain }
    : { unit: 'time', domain };
}

export const overTime = <Each extends Moment>(
  moments: readonly Each[],
  read: (moment: Each, index: number) => number,
): Point[] => moments.map((moment, index) => ({ x: placeOf(moment), y: read(moment, index) }));
