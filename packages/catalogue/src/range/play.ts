// A range's backtest. Its items go through each period in step, and what each decided is written down.
// Each item's own result, files and report then come from those decisions, on any worker.
import type { Decisions } from '@recourse/backtest';
import {
  policyOf,
  rowAt,
  startingFrom,
  withOpeningStock,
  type Columns,
} from '@recourse/backtest/internal';
import { problemOf, type Model } from '@recourse/formats';
import { readDate, RecourseError } from '@recourse/two-stage-model';
import type { Policy, Preview, Problem, Totals } from '@recourse/two-stage-model';
import { stepsOf } from '@recourse/two-stage-model/internal';
import { playingOf, type Hooks } from '../item.js';
import type { Item, ItemSpec } from '../items.js';
import { forEachItem, type Failed } from '../together.js';
import { RangeAccount, type RangeOutcome } from './account.js';
import { addRecord, daysBetween, noOutcome } from './outcome.js';
import { settle, type Member } from './prices.js';
import type { RangeResult } from './result.js';
import { rangeRivals } from './rivals.js';
import { rangeOf, termsOf } from './terms.js';

interface Player extends Member {
  readonly name: string;
  readonly policy: Policy;
  readonly columns: Columns;
  readonly history: number;
  readonly decisions: Decisions & { readonly orders: number[]; readonly prices: number[] };
  /** Its next row. */
  t: number;
}

interface PlayedRange {
  /** The specs with their decisions. It throws for an item that failed. */
  readonly specOf: (item: Item) => ItemSpec;
  /** The range's result, given those of the items that did not fail. */
  readonly resultOf: (
    runs: readonly { readonly objective: number; readonly totals?: Totals }[],
  ) => RangeResult;
}

/** Where a model states no opening stock, an item rehearses alone, for this target if the range has none. */
const REHEARSED_FILL_RATE = 0.95;

export async function playRange(
  items: readonly Item[],
  specOf: (item: Item) => ItemSpec,
  compare: boolean,
  hooks: Omit<Hooks, 'warn'>,
): Promise<PlayedRange> {
  // Each item's own backtest gives its warnings.
  const { done, failed } = await forEachItem(items, (item, _, index) => {
    hooks.progress?.('Learning the history', index, items.length);
    return begin(specOf(item), { ...hooks, warn: () => undefined });
  });
  const failures = new Map(failed.map(({ name, error }: Failed) => [name, error]));
  if (done.length === 0)
    return {
      specOf: ({ name }) => raise(failures.get(name)),
      resultOf: () => raise(failed[0].error),
    };
  const terms = termsOf(done.map(({ name, result }) => ({ name, model: result.spec.model })));
  const players = done.map(({ name, result: { spec, policy, history, openingStock } }): Player => ({
    ...terms.stakeOf(spec.model, policy.problem),
    ...{ name, policy, steps: stepsOf(policy), columns: spec.columns, history, t: history },
    decisions: { orders: [], prices: [], openingStock },
  }));
  const periods = periodsOf(players);
  const { settings, columns } = done[0].result.spec;
  const [account, truth] = [0, 1].map(
    () => new RangeAccount(terms, periods.length, settings.prices),
  );
  const days = daysBetween(columns.dates);
  /** An item that fails is named and left out of the sums from then on, and the others go on. */
  const each = (present: readonly Player[], step: (player: Player) => void): Player[] =>
    present.filter((player) => {
      try {
        step(player);
        return true;
      } catch (error) {
        if (!(error instanceof RecourseError)) throw error;
        failures.set(player.name, error);
        player.t = Infinity;
        return false;
      }
    });

  try {
    periods.forEach(({ time, date }, period) => {
      hooks.progress?.('Periods', period, periods.length);
      const due = players.filter((player) => timeOf(player, player.t) === time);
      const present = each(due, (player) => player.steps.forecast(previewsOf(player)));
      const { plan } = settle(account, present, { date, days });
      const [seen, real] = [noOutcome(terms, date), noOutcome(terms, date)];
      each(present, (player) => playPeriod(player, seen, real));
      account.enter(plan, seen);
      truth.enter(plan, real);
    });
  } finally {
    for (const { policy } of players) policy.dispose();
  }

  const sound = players.filter(({ name }) => !failures.has(name));
  const decided = new Map(sound.map(({ name, decisions }) => [name, decisions]));
  const rivals =
    compare &&
    rangeRivals(
      sound.map((one) => ({ ...one, problem: one.policy.problem })),
      truth.fillRate(),
    );
  return {
    specOf: (item) => ({
      ...specOf(item),
      decisions: decided.get(item.name) ?? raise(failures.get(item.name)),
    }),
    resultOf(runs) {
      const total = (key: keyof Totals): number =>
        runs.reduce((sum, { totals }) => sum + (totals?.[key] ?? 0), 0);
      const keys = ['demand', 'served', 'unmet', 'committed', 'wasted'] as const;
      const totals = Object.fromEntries(keys.map((key) => [key, total(key)])) as Record<
        (typeof keys)[number],
        number
      >;
      return {
        objective: runs.reduce((sum, { objective }) => sum + objective, 0),
        totals: { ...totals, stockValue: truth.stockValue() },
        constraints: truth.constraints(),
        ...(rivals && { fillRate: truth.fillRate(), baselines: rivals }),
      };
    },
  };
}

function raise(error?: Error): never {
  throw error ?? new Error('The item is not in the range.');
}

async function begin(spec: ItemSpec, hooks: Hooks) {
  const { problem: stated, past, periods, options } = await playingOf(spec, hooks);
  const { openingStock } = withOpeningStock(alone(spec.model), past, periods, options);
  const policy = policyOf(startingFrom(stated, openingStock).problem, periods.length, options);
  for (const row of past) policy.vectors.learn(row);
  return { spec, policy, history: past.length, openingStock };
}

/** The item's problem with its range's target as its own. */
function alone(model: Model): Problem {
  if (model.kind !== 'network') return problemOf(model);
  const { fillRate = REHEARSED_FILL_RATE } = rangeOf(model) ?? {};
  const sinks = Object.entries(model.sinks).map(
    ([name, sink]) => [name, { ...sink, fillRate }] as const,
  );
  return problemOf({ ...model, catalogue: undefined, sinks: Object.fromEntries(sinks) });
}

/** With no dates, rows are matched by how far they are from the last. */
function timeOf({ columns: { dates, length } }: Player, t: number): number {
  if (t >= length) return NaN;
  return dates ? readDate(dates[t]).instant : t - length;
}

/** Every period that some item decides, oldest first. */
function periodsOf(players: readonly Player[]): { time: number; date?: string }[] {
  const dates = new Map<number, string | undefined>();
  for (const player of players) {
    for (let t = player.t; t < player.columns.length; t++)
      dates.set(timeOf(player, t), player.columns.dates?.[t]);
  }
  return [...dates].sort(([a], [b]) => a - b).map(([time, date]) => ({ time, date }));
}

/** The dates and known values of the periods that an order must cover. Their demand stays hidden. */
function previewsOf({ columns, policy, t }: Player): Preview[] {
  const length = Math.min(policy.problem.dynamics?.reach ?? 1, columns.length - t);
  return Array.from({ length }, (_, s) => ({
    date: columns.dates?.[t + s],
    known: columns.known.length > 0 ? rowAt(columns, t + s).known : undefined,
  }));
}

/** With sales only, the range steers by its estimates, and is judged on the real demand. */
function playPeriod(player: Player, seen: RangeOutcome, real: RangeOutcome): void {
  const { policy, decisions } = player;
  const row = rowAt(player.columns, player.t++);
  policy.vectors.commit(row.date, row.known);
  const record = policy.vectors.respond(row);
  decisions.orders.push(...record.commitment);
  decisions.prices.push(...record.prices);
  addRecord(seen, policy.problem, player, record);
  addRecord(real, policy.problem, player, { ...record, outcome: row.values });
}
