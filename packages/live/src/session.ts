// A policy taken out of the store, moved on by periods and events, and put back. A step and a replay
// both go through here, so they cannot differ.
import { SnapshotError, takeOver } from '@recourse/two-stage-model';
import type { Explain, Known, Policy, Row, Summary, Vector } from '@recourse/two-stage-model';
import { arrearsOf } from './arrears.js';
import { CALENDAR_ROWS, skippedTo } from './calendar.js';
import { breaches, byVariable } from './commitments.js';
import { checkDate, hasTime } from './dates.js';
import type { Count, Event, State, StoredRecord, Told } from './documents.js';
import { StoreError } from './errors.js';
import { ahead } from './future.js';
import { added, gapWarnings, NO_GAP, passed, waitsForRow, withGap, withUnplayed } from './gaps.js';
import { newPolicy, type Context } from './policies.js';
import { firstPeriod, knownAt, lastRows } from './rows.js';
import { assumedDate, forbiddenOrders, namedStock, oversold, refitted, withAges } from './stock.js';

/** A checkpoint is taken every four weeks of days, and two are kept. Older states are rebuilt. */
export const CHECKPOINT_EVERY = 28;

/** All that a period's record follows from. */
export interface Facts {
  readonly row: Row;
  readonly told: Told;
  /** The advice that was given. Default: what the policy advises now. */
  readonly advised?: Vector;
  readonly committed: (advised: Vector) => Vector;
  /** The record's warnings, from those about its commitment and its stock. */
  readonly warnings: (own: string[]) => readonly string[];
  /** Its stock did not age when it was recorded, and is not to now. */
  readonly isSettled?: boolean;
}

interface Decided {
  readonly commitment: Vector;
  readonly date?: string;
  readonly known?: Known;
}

export class Session {
  /** The latest rows, once they have been needed. */
  private recent?: readonly Row[];

  private constructor(
    readonly context: Context,
    public state: Omit<State, 'snapshot'>,
    public policy: Policy,
  ) {}

  /** Lends `work` the policy as `state` left it, or with none, as the history alone leaves it. */
  static with<T>(context: Context, state: State | undefined, work: (session: Session) => T): T {
    const start = state ?? { horizon: 1, recorded: firstPeriod(context) - 1 };
    const session = new Session(context, start, newPolicy(context, start));
    try {
      if (state) session.restore(state);
      else session.learnHistory();
      return work(session);
    } finally {
      session.policy.dispose();
    }
  }

  /** The number of the period that is next. */
  get period(): number {
    return this.state.recorded + 1;
  }

  save(): void {
    this.context.tables.put('state', { ...this.state, snapshot: this.policy.snapshot() });
  }

  summary(): Summary {
    return withUnplayed(this.policy.summary(), this.state.unplayed);
  }

  /** Commits the next period, from the stock as it will be on that period's date. */
  decide(told: Told, explain?: Explain): Decided {
    this.passTo(ahead(this.state.future, told.date).now.date);
    return this.commit(told, explain);
  }

  /** Ages the stock through the periods before a date that have no row, and places an order on its day. */
  passTo(date: string | undefined, order?: Count['ordered']): void {
    const { context, policy, state } = this;
    const { problem, stock } = policy;
    const to = stock ? this.skippedTo(date) : 0;
    if (!stock || to <= (state.gap?.passed ?? 0)) return;
    const placed = order && { amounts: order.amounts, after: this.skippedTo(order.date) };
    // The opening stock is what there is at the first order, however old the history is.
    const held = state.recorded < firstPeriod(context) ? Math.min(placed?.after ?? to, to) : 0;
    const from = { stock, gap: state.gap ?? { ...NO_GAP, passed: held } };
    const moved = passed(problem, from, to, placed);
    policy.setStock(namedStock(problem, moved.stock) ?? {});
    this.state = { ...state, gap: moved.gap };
  }

  /** Commits, responds, and writes the period's record. */
  record({ row, told, committed, ...facts }: Facts): StoredRecord {
    this.checkpoint();
    const { policy, period } = this;
    const { problem } = policy;
    const planned = ahead(this.state.future, told.date).now.date;
    const end = facts.isSettled ? undefined : (row.date ?? planned);
    const isEarly = problem.dynamics && this.skippedTo(planned) < this.skippedTo(end);
    this.passTo(isEarly ? planned : end);
    const { stock } = policy;
    const decided = this.commit(told);
    const { advised = decided.commitment } = facts;
    const actual = committed(advised);
    // An order that was placed in the gap is in the stock by now, and must not be placed again.
    if (isEarly) this.passTo(end, { amounts: byVariable(problem, actual), date: planned });
    const placed = actual.map((units, k) => (isEarly && !waitsForRow(problem, k) ? 0 : units));
    const { state } = this;
    const { gap = NO_GAP } = state;
    const isAsDecided = placed.every((units, k) => units === decided.commitment[k]);
    let played = policy.vectors.respond(row, isAsDecided ? undefined : placed);
    if (gap.passed > 0) played = withGap(problem, played, actual, gap);
    const broken = actual.some((units, k) => units !== advised[k])
      ? breaches(policy, actual, stock && forbiddenOrders(problem, stock, played))
      : [];
    const warnings = facts.warnings([
      ...broken,
      ...oversold(problem, row.values, played),
      ...gapWarnings(gap),
    ]);
    const { values: outcome, known = decided.known, soldOut } = row;
    const { settings, dates, future } = state;
    const record = {
      ...played,
      period,
      outcome,
      known,
      soldOut,
      advised,
      warnings,
      settings,
      told,
    };
    this.context.tables.put('periods', record, period);
    const { date } = record;
    this.state = {
      ...state,
      recorded: period,
      lastDate: date ?? state.lastDate,
      dates: date && dates !== 'times' ? (hasTime(date) ? 'times' : 'days') : dates,
      future: future && ahead(future, date).later,
      gap: undefined,
      unplayed: gap.aged > 0 ? added(gap, state.unplayed) : state.unplayed,
    };
    this.recent &&= [...this.recent, { values: outcome, date }].slice(-CALENDAR_ROWS);
    return record;
  }

  /** Keeps an event for later replays, and acts on it. */
  add(event: Event): void {
    this.keep(event);
    this.apply(event);
  }

  keep(event: Event): void {
    const { tables } = this.context;
    tables.put('events', [...(tables.find('events', this.period) ?? []), event], this.period);
  }

  apply(event: Event): void {
    const { state } = this;
    if (event.kind === 'count') this.count(event);
    else if (event.kind === 'renew') this.renew();
    else if (event.kind === 'amend') this.amend(event.settings);
    else {
      const future = [...(state.future ?? []).slice(0, event.kept), ...event.added];
      this.state = { ...state, future };
    }
  }

  /** Commits with all that the store knows of the next period and of those after it. */
  private commit(told: Told, explain?: Explain): Decided {
    const { state, policy } = this;
    const { now, later } = ahead(state.future, told.date);
    const date = now.date ?? assumedDate(policy.problem, () => this.lastRows());
    const known = told.known ?? now.known;
    const commitment =
      policy.pending ?? policy.vectors.commit(date, known, told.later ?? later, explain);
    return { commitment, date, known };
  }

  private lastRows(): readonly Row[] {
    return (this.recent ??= lastRows(this.context, this.state, CALENDAR_ROWS));
  }

  private skippedTo(date?: string): number {
    return date === undefined ? 0 : skippedTo(this.lastRows(), date);
  }

  private count({ count, keepsAges, date, ordered }: Count): void {
    this.passTo(date, ordered);
    const { policy, state } = this;
    const { problem, stock } = policy;
    // This also checks the count.
    policy.setStock(count);
    if (!keepsAges || !stock) return;
    policy.setStock(withAges(problem, stock, count));
    this.state = { ...state, gap: { ...(state.gap ?? NO_GAP), date: date ?? state.gap?.date } };
  }

  private renew(): void {
    const { tables } = this.context;
    const { horizon } = this.state;
    const ended = { ...tables.get('horizons', horizon), summary: this.summary() };
    tables.put('horizons', ended, horizon);
    this.succeed({ horizon: horizon + 1, unplayed: undefined }, (old) =>
      this.policy.carryOver(old.snapshot()),
    );
  }

  /** The new policy learns every row so far, which suits any change of sinks, and then takes over. */
  private amend(settings: number): void {
    this.succeed({ settings }, (old) => {
      const { context, state, policy } = this;
      const places = policy.problem.columns.map((name) => old.problem.columns.indexOf(name));
      const future = state.future?.map(({ date, known }) => ({
        date,
        known: known && knownAt(places, known),
      }));
      this.state = { ...state, future };
      for (const row of lastRows(context, state, Infinity)) policy.vectors.learn(row);
      const stock = namedStock(old.problem, old.stock);
      if (stock && policy.stock) policy.setStock(refitted(policy.problem, old.problem, stock));
      if (state.recorded < firstPeriod(context)) return;
      this.commit({});
      takeOver(policy, old, arrearsOf(context, state));
    });
  }

  /** Puts a new policy in the old one's place. */
  private succeed(change: Partial<State>, inherit: (old: Policy) => void): void {
    const old = this.policy;
    this.state = { ...this.state, ...change };
    this.policy = newPolicy(this.context, this.state);
    try {
      inherit(old);
    } finally {
      old.dispose();
    }
  }

  private checkpoint(): void {
    const { period, state } = this;
    if (state.checkpoint !== undefined && period - state.checkpoint < CHECKPOINT_EVERY) return;
    const { tables } = this.context;
    tables.put('checkpoints', { ...state, snapshot: this.policy.snapshot() }, period);
    tables.remove('checkpoints', 1, (state.checkpoint ?? period) - 1);
    this.state = { ...state, checkpoint: period };
  }

  private restore({ snapshot }: State): void {
    try {
      this.policy.restore(snapshot);
    } catch (error) {
      const { path } = this.context.tables;
      throw error instanceof SnapshotError ? new StoreError(path, error.message) : error;
    }
  }

  private learnHistory(): void {
    const history = this.context.tables.get('history');
    for (const row of history) {
      checkDate(row.date);
      this.policy.vectors.learn(row);
    }
    this.state = { ...this.state, lastDate: history.findLast(({ date }) => date)?.date };
  }
}
