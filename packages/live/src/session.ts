// A policy taken out of the store, moved on by periods and events, and put back. A step and a replay
// both go through here, so they cannot differ.
import { SnapshotError, takeOver } from '@recourse/two-stage-model';
import type { Explain, Known, Policy, Row, Vector } from '@recourse/two-stage-model';
import { arrearsOf } from './arrears.js';
import { CALENDAR_ROWS } from './calendar.js';
import { breaches } from './commitments.js';
import { checkDate, hasTime } from './dates.js';
import type { Event, State, StoredRecord, Told } from './documents.js';
import { StoreError } from './errors.js';
import { ahead } from './future.js';
import { newPolicy, type Context } from './policies.js';
import { firstPeriod, knownAt, lastRows } from './rows.js';
import { assumedDate, forbiddenOrders, namedStock, oversold, refitted } from './stock.js';

/** A checkpoint is taken every four weeks of days, and two are kept. Older states are rebuilt. */
export const CHECKPOINT_EVERY = 28;

/** All that a period's record follows from. */
interface Facts {
  readonly row: Row;
  readonly told: Told;
  /** The advice that was given. Default: what the policy advises now. */
  readonly advised?: Vector;
  readonly committed: (advised: Vector) => Vector;
  /** The record's warnings, from those about its commitment and its stock. */
  readonly warnings: (own: string[]) => readonly string[];
}

export class Session {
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

  /** Commits the next period, with all that the store knows of it and of those after it. */
  decide(told: Told, explain?: Explain): { commitment: Vector; date?: string; known?: Known } {
    const { context, state, policy } = this;
    const { now, later } = ahead(state.future, told.date);
    const date =
      now.date ?? assumedDate(policy.problem, () => lastRows(context, state, CALENDAR_ROWS));
    const known = told.known ?? now.known;
    const commitment =
      policy.pending ?? policy.vectors.commit(date, known, told.later ?? later, explain);
    return { commitment, date, known };
  }

  /** Commits, responds, and writes the period's record. */
  record({ row, told, committed, ...facts }: Facts): StoredRecord {
    this.checkpoint();
    const { policy, period, state } = this;
    const { problem, stock } = policy;
    const decided = this.decide(told);
    const { advised = decided.commitment } = facts;
    const actual = committed(advised);
    const differs = (from: Vector): boolean => actual.some((value, k) => value !== from[k]);
    const played = policy.vectors.respond(row, differs(decided.commitment) ? actual : undefined);
    const broken = differs(advised)
      ? breaches(policy, actual, stock && forbiddenOrders(problem, stock, played))
      : [];
    const warnings = facts.warnings([...broken, ...oversold(problem, row.values, played)]);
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
    };
    return record;
  }

  /** Keeps an event for later replays, and acts on it. */
  add(event: Event): void {
    const { tables } = this.context;
    tables.put('events', [...(tables.find('events', this.period) ?? []), event], this.period);
    this.apply(event);
  }

  apply(event: Event): void {
    const { state } = this;
    if (event.kind === 'count') this.policy.setStock(event.count);
    else if (event.kind === 'renew') this.renew();
    else if (event.kind === 'amend') this.amend(event.settings);
    else {
      const future = [...(state.future ?? []).slice(0, event.kept), ...event.added];
      this.state = { ...state, future };
    }
  }

  private renew(): void {
    const { tables } = this.context;
    const { horizon } = this.state;
    const ended = { ...tables.get('horizons', horizon), summary: this.policy.summary() };
    tables.put('horizons', ended, horizon);
    this.succeed({ horizon: horizon + 1 }, (old) => this.policy.carryOver(old.snapshot()));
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
      this.decide({});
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
