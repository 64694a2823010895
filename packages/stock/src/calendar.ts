// How far ahead an order must look, and in which of those periods each source takes orders.
import { readDate } from '@recourse/two-stage-model';
import type { Dynamics, Preview, SourceRules, Stock, Vector } from '@recourse/two-stage-model';
import { batches } from './cover.js';

const EVERY_PERIOD = [1];
const WEEK = 7;
const DAY = 86_400_000;
/** Demand further off than this after the arrival has little to say about waste or a batch. */
const FURTHEST = 2 * WEEK;
/** Order cycles that only meet after more periods than this are simulated as if they met sooner. */
const LONGEST_CYCLE = 120;

export interface Calendar {
  /** The periods after which the order days repeat. */
  readonly cycle: number;
  /** The most periods that an order has to cover. */
  readonly reach: number;
  /** The periods that a path must have: whole cycles, so that paths can be laid end to end. */
  readonly periods: number;
  /** For each source and each period of a cycle from now, the periods until the next order, or 0. */
  gaps(stock: Stock | undefined, ahead: readonly Preview[]): Vector[];
}

export function calendarOf(dynamics: Dynamics, sources: readonly SourceRules[]): Calendar {
  const cycles = sources.map(({ orderOn, orderEvery }) => (orderOn ? WEEK : orderEvery));
  const common = cycles.reduce((a, b) => (a * b) / divisor(a, b));
  const cycle = common <= LONGEST_CYCLE ? common : Math.max(...cycles);
  const needed = Math.max(dynamics.reach, ...sources.map(lookAhead));
  const gapsOf = (
    source: number,
    { elapsed, weekly }: Stock,
    ahead: readonly Preview[],
  ): Vector => {
    const dated = sources[source].orderOn !== undefined;
    if (cycles[source] === 1 || (dated && weekly)) return EVERY_PERIOD;
    const open = Array.from({ length: cycle + cycles[source] }, (_, s) =>
      dynamics.takesOrders(source, elapsed + s, dated ? dateAt(ahead, s) : undefined),
    );
    const until = (s: number): number => Math.max(s + 1, open.indexOf(true, s + 1)) - s;
    return open.slice(0, cycle).map((takes, s) => (takes ? until(s) : 0));
  };
  return {
    cycle,
    reach: dynamics.reach,
    periods: Math.ceil(needed / cycle) * cycle,
    gaps: (stock = dynamics.opening, ahead) =>
      sources.map((_, source) => gapsOf(source, stock, ahead)),
  };
}

function lookAhead(rules: SourceRules): number {
  const { leadTime, shelfLife, largest } = rules;
  // Beyond its end a path goes round. Whole weeks then keep each weekday in its place.
  if (batches(rules)) return Math.ceil((leadTime + Math.min(shelfLife, FURTHEST)) / WEEK) * WEEK;
  if (largest < Infinity && shelfLife > 1) return Math.ceil((leadTime + WEEK) / WEEK) * WEEK;
  return leadTime + (shelfLife <= FURTHEST ? shelfLife : 1);
}

/** The date of the period that is `s` from now. After the last one given, a period is a day. */
function dateAt(ahead: readonly Preview[], s: number): string | undefined {
  const known = ahead.findLastIndex(({ date }, i) => i <= s && date !== undefined);
  const date = ahead[known]?.date;
  if (known === s || date === undefined) return date;
  return new Date(readDate(date).wall + (s - known) * DAY).toISOString().slice(0, 10);
}

const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
