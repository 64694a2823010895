import { isNetwork, type PeriodRecord, type Problem } from '@recourse/two-stage-model';
import { DAY, timeOf } from './format.js';

/** A stretch of periods, named by its last. */
export interface Sample {
  readonly period: number;
  readonly date?: string;
  /** Means over the stretch. A network's commitments and demands are each added up. */
  readonly commitment: readonly number[];
  readonly demand: number;
  /** With stock, the mean of the units carried into the next period, over all sources. */
  readonly carried?: number;
  readonly prices: readonly number[];
  /** From period 1 to the end of the stretch, each constraint in its own form. */
  readonly objective: number;
  readonly achieved: readonly number[];
  readonly due: readonly number[];
}

export type Moment = Pick<Sample, 'period' | 'date' | 'commitment' | 'demand' | 'carried'>;

export interface TraceData {
  /** Only a network has a demand to set its commitment against. */
  readonly hasDemand: boolean;
  start?: string;
  /** How many periods a sample stands for. The last also takes those left over. */
  stride: number;
  readonly samples: Sample[];
  readonly baselines: { readonly name: string; readonly samples: Sample[] }[];
  /** The last periods, one by one. */
  readonly recent: Moment[];
}

export interface Trace {
  readonly onPeriod: (record: PeriodRecord) => void;
  readonly onBaselinePeriod: (record: PeriodRecord, name: string) => void;
  /** Plain JSON. To send a trace to another thread, send `{ data: trace.data }`. */
  readonly data: Readonly<TraceData>;
}

const MOST_SAMPLES = 200;
const RECENT = 56;

/** Gathers what the charts need from a run of `periods` periods, in memory that does not grow with it. */
export function createTrace(problem: Problem, periods: number): Trace {
  const data: TraceData = {
    hasDemand: isNetwork(problem),
    stride: strideOf(periods),
    samples: [],
    baselines: [],
    recent: [],
  };
  const record = sampler(problem, periods, data, data.samples);
  const rivals = new Map<string, typeof record>();
  return {
    data,
    onPeriod(next) {
      if (next.period === 1) data.start = next.date;
      if (next.period === 2 && data.start && next.date) {
        data.stride = strideOf(periods, timeOf(next.date) - timeOf(data.start));
      }
      if (next.period > periods - RECENT) data.recent.push(momentOf(problem, next));
      record(next);
    },
    onBaselinePeriod(next, name) {
      if (!rivals.has(name)) {
        const samples: Sample[] = [];
        data.baselines.push({ name, samples });
        rivals.set(name, sampler(problem, periods, data, samples));
      }
      rivals.get(name)?.(next);
    },
  };
}

/** Whole weeks, or whole days of shorter periods: any other mean would beat against the season. */
function strideOf(periods: number, step = DAY): number {
  if (periods <= MOST_SAMPLES) return 1;
  const perDay = Math.round(DAY / step);
  const season = perDay > 1 && perDay * 20 <= periods ? perDay : 7;
  return season * Math.ceil(periods / MOST_SAMPLES / season);
}

function momentOf(
  problem: Problem,
  { period, date, commitment, outcome, stock }: PeriodRecord,
): Moment {
  if (!isNetwork(problem)) return { period, date, commitment: [...commitment], demand: 0 };
  const demand = problem.layout.sinks.reduce((sum, { column }) => sum + outcome[column], 0);
  const carried = stock && { carried: total(stock.carried) };
  return { period, date, commitment: [total(commitment)], demand, ...carried };
}

const total = (values: readonly number[]): number => values.reduce((sum, x) => sum + x, 0);

function add(sums: number[], values: readonly number[]): void {
  for (let i = 0; i < values.length; i++) sums[i] = (sums[i] ?? 0) + values[i];
}

const emptyStretch = () => ({
  length: 0,
  demand: 0,
  carried: 0,
  commitment: new Array<number>(),
  prices: new Array<number>(),
});

function sampler(problem: Problem, periods: number, data: TraceData, samples: Sample[]) {
  const totals = runningTotals(problem);
  let stretch = emptyStretch();
  return (record: PeriodRecord): void => {
    const { period, date, commitment, demand, carried } = momentOf(problem, record);
    totals.enter(record);
    stretch.length++;
    stretch.demand += demand;
    stretch.carried += carried ?? 0;
    add(stretch.commitment, commitment);
    add(stretch.prices, record.prices);
    const isFull = stretch.length >= data.stride && period + data.stride <= periods;
    if (!isFull && period !== periods) return;
    const mean = (sum: number) => sum / stretch.length;
    samples.push({
      period,
      date,
      commitment: stretch.commitment.map(mean),
      demand: mean(stretch.demand),
      ...(carried !== undefined && { carried: mean(stretch.carried) }),
      prices: stretch.prices.map(mean),
      ...totals.read(period),
    });
    stretch = emptyStretch();
  };
}

function runningTotals({ constraints, columns }: Problem) {
  const wholeColumns = constraints.map(({ of }) => (of === undefined ? -1 : columns.indexOf(of)));
  const [use, bound, whole] = [0, 1, 2].map(() => constraints.map(() => 0));
  let objective = 0;
  return {
    enter(record: PeriodRecord): void {
      objective += record.objective;
      add(use, record.use);
      add(bound, record.bound);
      constraints.forEach(({ target }, i) => {
        if (wholeColumns[i] >= 0) whole[i] += record.outcome[wholeColumns[i]];
        else whole[i] += target ? record.bound[i] / target : 1;
      });
    },
    read(periods: number): Pick<Sample, 'objective' | 'achieved' | 'due'> {
      const per = constraints.map(
        ({ form }, i) => ({ share: whole[i], average: periods, total: 1 })[form],
      );
      // With no demand yet, all of it has been served.
      const achieved = constraints.map(({ direction }, i) =>
        per[i] === 0 ? Number(direction === 'atLeast') : use[i] / per[i],
      );
      const due = constraints.map(({ target = 0 }, i) =>
        per[i] === 0 ? target : bound[i] / per[i],
      );
      return { objective, achieved, due };
    },
  };
}
