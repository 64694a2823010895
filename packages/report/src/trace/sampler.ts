// Folds a run's periods into stretches, each with its means and the totals so far.
import type { PeriodRecord, Problem } from '@recourse/two-stage-model';
import type { Units } from './books.js';
import type { Marks } from './marks.js';

/** One period. A network's commitments and demands are each added up. */
export interface Moment extends Partial<Units>, Marks {
  readonly period: number;
  readonly date?: string;
  readonly commitment: readonly number[];
  readonly demand: number;
}

/** A stretch of periods, named by its last. Its units and its prices are means over the stretch. */
export interface Sample extends Moment {
  readonly prices: readonly number[];
  /** From period 1 to the end of the stretch, each constraint in its own form. */
  readonly objective: number;
  readonly achieved: readonly number[];
  readonly due: readonly number[];
}

const UNITS = ['demand', 'short', 'wasted', 'carried', 'arrived'] as const;

function add(sums: number[], values: readonly number[]): void {
  for (let i = 0; i < values.length; i++) sums[i] = (sums[i] ?? 0) + values[i];
}

const emptyStretch = () => ({
  length: 0,
  units: new Array<number>(),
  commitment: new Array<number>(),
  prices: new Array<number>(),
});

/** Gives a function that takes each period, and returns a sample where a stretch ends with it. */
export function sampler(problem: Problem, periods: number) {
  const totals = runningTotals(problem);
  let stretch = emptyStretch();
  return (record: PeriodRecord, moment: Moment, stride: number): Sample | undefined => {
    const { period, date } = record;
    totals.enter(record);
    stretch.length++;
    add(
      stretch.units,
      UNITS.map((name) => moment[name] ?? 0),
    );
    add(stretch.commitment, moment.commitment);
    add(stretch.prices, record.prices);
    const isFull = stretch.length >= stride && period + stride <= periods;
    if (!isFull && period !== periods) return undefined;
    const { length, units, commitment, prices } = stretch;
    stretch = emptyStretch();
    const mean = (sum: number) => sum / length;
    const means = UNITS.flatMap((name, i) => (name in moment ? [[name, mean(units[i])]] : []));
    return {
      // Marks belong to one period, so a longer stretch has none.
      ...(stride === 1 ? moment : { period, date, demand: 0 }),
      ...(Object.fromEntries(means) as Partial<Units>),
      commitment: commitment.map(mean),
      prices: prices.map(mean),
      ...totals.read(period),
    };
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
