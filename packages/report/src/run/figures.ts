// The few numbers that sum up a run. Its own report and a catalogue's page both show them.
import type { Baseline, Standing } from '@recourse/backtest';
import type { Sense } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { DAY, timeOf } from '../format.js';
import { COST_KINDS, type Books } from '../trace/books.js';
import { hasStock, nounOf, rivalLabel, rivalsOf, type Run } from './run.js';
import { missed } from './standing.js';

/** How the policy or a baseline did. */
export interface Score {
  readonly objective: number;
  readonly targets: number;
  readonly missed: number;
  /** The target that was missed by most. */
  readonly worst?: Standing;
  readonly books?: Books;
}

export interface Rival extends Score, Pick<Baseline, 'name' | 'hindsight'> {}

export interface Figures extends Score {
  readonly policy: string;
  readonly sense: Sense;
  readonly periods: number;
  /** The dates of the first and the last period. */
  readonly dates: readonly string[];
  readonly noun: string;
  /** How many days a period lasts, where the dates show it. */
  readonly days?: number;
  readonly isNetwork: boolean;
  readonly hasStock: boolean;
  readonly waits?: boolean;
  readonly spoils?: boolean;
  readonly live?: boolean;
  /** The strongest first, under the names that a planner reads. */
  readonly rivals: readonly Rival[];
  readonly bound?: number;
  /** A network's next order, over all its sources. */
  readonly next?: {
    readonly date?: string;
    readonly units?: number;
    readonly notes: readonly string[];
  };
}

function scoreOf(result: Pick<Baseline, 'objective' | 'constraints'>, books?: Books): Score {
  const misses = missed(result.constraints);
  const { objective, constraints } = result;
  return { objective, targets: constraints.length, missed: misses.length, worst: misses[0], books };
}

/** A store that sees only sales records them as demand. Its summary has the estimate of what was lost. */
function booksOf({ result: { estimated, totals, objective }, trace }: Run): Books | undefined {
  const { books } = trace.data;
  if (!books || !estimated || !totals) return books;
  const unseen = objective - sum(COST_KINDS.map((kind) => books[kind]));
  const short = books.short + totals.demand - books.demand;
  return { ...books, demand: totals.demand, short, shortage: books.shortage + unseen };
}

/** What a catalogue's page needs of one item's run: about a kilobyte of plain JSON. */
export function itemFigures(run: Run): Figures {
  const { result, next, live } = run;
  const { start, samples, baselines, hasDemand, waits, spoils } = run.trace.data;
  const dates = [start, samples.at(-1)?.date].flatMap((date) => date ?? []);
  const [first, last] = dates.map(timeOf);
  const noun = nounOf(run);
  // A table of days may leave out the days on which the shop is closed.
  const days = noun === 'day' ? 1 : (last - first) / DAY / (result.periods - 1) || undefined;
  const { policy, sense, periods, clairvoyant } = result;
  return {
    ...scoreOf(result, booksOf(run)),
    ...{ policy, sense, periods, dates, noun, days, waits, spoils, live },
    isNetwork: hasDemand,
    hasStock: hasStock(run),
    rivals: rivalsOf(run).map((each) => ({
      ...scoreOf(each, baselines.find(({ name }) => name === each.name)?.books),
      name: rivalLabel(run, each.name),
      hindsight: each.hindsight,
    })),
    bound: clairvoyant ?? undefined,
    next:
      next && hasDemand
        ? {
            date: next.order?.date,
            units: next.order && sum(Object.values(next.order.commitment)),
            notes: next.notes,
          }
        : undefined,
  };
}

export const unmetShare = ({ short, demand }: Books): number => (demand > 0 ? short / demand : 0);

/** Of the units that left the shelf, so that stock at either end of the run does not sway it. */
export const wasteShare = ({ wasted, shipped }: Books): number =>
  wasted > 0 ? wasted / (wasted + shipped) : 0;

/** The mean stock over the mean demand: in days, or in periods where there are no dates. */
export const coverOf = ({ carried, demand }: Books, days = 1): number | undefined =>
  demand > 0 ? (days * carried) / demand : undefined;
