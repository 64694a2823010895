import { isNetwork, type PeriodRecord, type Problem } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { DAY, timeOf } from '../format.js';
import { bookkeeper, combined, type Books } from './books.js';
import { marker, type Setting } from './marks.js';
import { sampler, type Moment, type Sample } from './sampler.js';

/** What is kept of the policy, and of each baseline that plays. Only a network has books. */
export interface Track {
  readonly samples: Sample[];
  readonly books?: Books;
}

/** A period, and how bad it was by some measure. */
export interface Worst extends Moment {
  readonly amount: number;
}

export interface TraceData extends Track {
  /** Only a network has a demand to set its commitment against. */
  readonly hasDemand: boolean;
  /** Some of that demand waits when it is not served. */
  readonly waits?: boolean;
  /** Some units can be wasted. */
  readonly spoils?: boolean;
  start?: string;
  /** How many periods a sample stands for. The last also takes those left over. */
  stride: number;
  readonly baselines: (Track & { readonly name: string })[];
  /** The last periods, one by one. */
  readonly recent: Moment[];
  /** The worst first: a network's by unmet demand and by waste, and any other's by its cost. */
  readonly worst?: Readonly<Record<'short' | 'wasted' | 'cost', Worst[]>>;
}

export interface Trace {
  readonly onPeriod: (record: PeriodRecord) => void;
  readonly onBaselinePeriod: (record: PeriodRecord, name: string) => void;
  /** Plain JSON. To send a trace to another thread, send `{ data: trace.data }`. */
  readonly data: Readonly<TraceData>;
}

const MOST_SAMPLES = 200;
const RECENT = 56;
const MOST_WORST = 5;

/**
 * Gathers what the charts need from a run of `periods` periods, in memory that does not grow with
 * it. With the `setting`, it also marks promotions, holidays and sell-outs.
 */
export function createTrace(problem: Problem, periods: number, setting?: Setting): Trace {
  const own = follower(problem, periods);
  const rules = isNetwork(problem) ? problem.stock : undefined;
  const worst = { short: [], wasted: [], cost: [] };
  const data: TraceData = {
    hasDemand: isNetwork(problem),
    waits: rules?.sinks.some(({ waits }) => waits),
    spoils: rules?.sources.some(({ shelfLife }) => shelfLife < Infinity) ?? true,
    stride: strideOf(periods),
    ...own.track,
    baselines: [],
    recent: [],
    worst,
  };
  const marksOf = setting && marker(setting);
  const marked = (moment: Moment): Moment => ({ ...moment, ...marksOf?.(moment.period) });
  const rank = (list: Worst[], moment: Moment, amount: number): void => {
    if (amount <= (list.at(MOST_WORST - 1)?.amount ?? -Infinity)) return;
    list.push({ ...marked(moment), amount });
    list.sort((a, b) => b.amount - a.amount).splice(MOST_WORST);
  };
  const rivals = new Map<string, typeof own>();
  return {
    data,
    onPeriod(record) {
      const { period, date, objective } = record;
      if (period === 1) data.start = date;
      if (period === 2 && data.start && date) {
        data.stride = strideOf(periods, timeOf(date) - timeOf(data.start));
      }
      const moment = own.momentOf(record);
      if (period > periods - RECENT) data.recent.push(marked(moment));
      own.sample(record, data.stride === 1 ? marked(moment) : moment, data.stride);
      if (moment.short) rank(worst.short, moment, moment.short);
      if (moment.wasted) rank(worst.wasted, moment, moment.wasted);
      const cost = problem.sense === 'maximize' ? -objective : objective;
      if (!data.hasDemand) rank(worst.cost, moment, cost);
    },
    onBaselinePeriod(record, name) {
      let rival = rivals.get(name);
      if (!rival) {
        rivals.set(name, (rival = follower(problem, periods)));
        data.baselines.push({ name, ...rival.track });
      }
      rival.sample(record, rival.momentOf(record), data.stride);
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

/** Keeps one policy's track. Each record goes to `momentOf` once, and then to `sample`. */
function follower(problem: Problem, periods: number) {
  const books = combined([]);
  const enter = isNetwork(problem) ? bookkeeper(problem, books) : undefined;
  const track: Track = { samples: [], ...(enter && { books }) };
  const fold = sampler(problem, periods);
  return {
    track,
    momentOf(record: PeriodRecord): Moment {
      const { period, date, commitment } = record;
      return enter
        ? { period, date, commitment: [sum(commitment)], ...enter(record) }
        : { period, date, commitment: [...commitment], demand: 0 };
    },
    sample(record: PeriodRecord, moment: Moment, stride: number): void {
      const sample = fold(record, moment, stride);
      if (sample) track.samples.push(sample);
    },
  };
}

/** The periods that are drawn one by one: all of a short run, and the last of a long one. */
export const closeUp = ({ stride, samples, recent }: TraceData): readonly Moment[] =>
  stride === 1 ? samples : recent;
