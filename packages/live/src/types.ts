import type { PlainSettings, PlannedPeriod } from '@recourse/backtest';
import type { Model } from '@recourse/formats';
import type { ConstraintSummary, Known, Named, Preview, Problem } from '@recourse/two-stage-model';
import type { Row, ScenarioSet, StockCount, Summary } from '@recourse/two-stage-model';
import type { Change, Reading, StoredRecord } from './documents.js';

export interface StoreOptions extends PlainSettings {
  readonly model: Model;
  /** The number of periods over which the long-term constraints must hold. */
  readonly horizon: number;
  /** Rows that are only learnt from, oldest first. */
  readonly history?: readonly Row[];
  /** The dates and known values of the periods after the history, as far as they are known. */
  readonly future?: readonly Preview[];
  /** For IAL, one for each period, in place of the built-in forecast. */
  readonly predictions?: readonly ScenarioSet[];
  /** Kept for the caller, who may want to read later tables in the same way. */
  readonly reading?: Reading;
}

export interface CommitOptions {
  /** The date being planned for. Without it, the forecast assumes the next one. */
  readonly date?: string;
  /** The period that the caller means. A recorded one gives the advice that it had. */
  readonly period?: number;
}

export interface CountOptions {
  /** The period at whose start it was counted. Default: the one that was committed, or else the next. */
  readonly date?: string;
}

export interface ObserveOptions {
  readonly date?: string;
  /** The period's known values. Default: those that it was committed with. */
  readonly known?: Known;
  /** For each column, whether it sold out, so that demand was at least its value. */
  readonly soldOut?: readonly boolean[];
  /** The dates and known values of the periods after this one. Default: what was given before. */
  readonly future?: readonly Preview[];
  /** What was really committed, by variable or source. Those left out were as advised. */
  readonly committed?: Named;
}

/** A row, and what was really committed in its period, where that was not the advice. */
export interface Observation extends Row, Pick<ObserveOptions, 'committed'> {}

/** A table for a store. Its rows are matched to periods by their dates, unless `period` is given. */
export interface Rows extends Pick<ObserveOptions, 'future'> {
  /** Oldest first. */
  readonly rows: readonly Observation[];
  /** The period of the first row. */
  readonly period?: number;
}

/** A row that is not as the store has it. One of the history has no `period`. */
export interface Difference {
  readonly period?: number;
  readonly date?: string;
  readonly difference: string;
  /** The store has gone past it, and has no place for it: it is in the history, or off the calendar. */
  readonly isMissing?: boolean;
}

export interface Batch {
  /** The periods that were recorded now. */
  readonly records: readonly StoredRecord[];
  /** How many rows the store had already. */
  readonly skipped: number;
  /** The rows that it has with other values. They are left as they were. */
  readonly changed: readonly Difference[];
  /** How many rows lie past the horizon's end, and wait for `renew`. */
  readonly beyond: number;
}

/** `outdated` says that advice had been given for the next period, and `commit` will decide anew. */
export type Revision = Step<{ readonly period: number; readonly outdated: boolean }>;

export interface Correction extends Omit<Revision, 'period'> {
  readonly corrected: readonly Difference[];
  /** How many periods there are from the first that was corrected. */
  readonly replayed: number;
}

/** Naming the period, by either, makes a retry safe: it cannot then take back a second one. */
export type UndoOptions = CommitOptions;

export type Undone = Step<{
  readonly period: number;
  readonly date?: string;
  /** What had followed the period, and went with it. */
  readonly dropped: readonly ('count' | 'renew')[];
}>;

export interface RenewOptions {
  /** Default: as long as the last. */
  readonly horizon?: number;
  /** Needed if, and only if, the store began with predictions. */
  readonly predictions?: readonly ScenarioSet[];
}

/** With stock, it also has the forecast, the stock and the reasons, as period 1 of a plan has. */
export interface Advice extends Omit<PlannedPeriod, 'prices'> {
  /** Counted from the store's first. */
  readonly period: number;
}

/** `repeated` says that the step had already been taken, and that this call changed nothing. */
export type Step<Result> = Result & { readonly repeated: boolean };

export interface Progress extends ConstraintSummary {
  /** Where `achieved` should stand by now: a total's even share, and otherwise the target. */
  readonly pace: number;
  readonly onCourse: boolean;
  /** Whether it will be met at the horizon's end: a rough judgement from the latest periods. */
  readonly prospect: 'met' | 'likely' | 'uncertain' | 'unlikely' | 'missed' | 'too early';
  /** The price in the last recorded period. `price` is the typical one. */
  readonly latestPrice?: number;
}

/** The summary of the current horizon so far, and where the store stands in it. */
export interface Status extends Summary {
  /** The horizon's length, and the numbers of its first and last periods. */
  readonly horizon: number;
  readonly first: number;
  readonly last: number;
  /** The step that is due. `period` is the one that it concerns. */
  readonly next: 'commit' | 'observe' | 'renew';
  readonly period: number;
  readonly pending?: Advice;
  readonly lastDate?: string;
  /** For a model with stock, at the start of `period` and before its order. */
  readonly stock?: StockCount;
  readonly constraints: readonly Progress[];
  /** The horizons before this one, oldest first. */
  readonly earlier: readonly Summary[];
}

/** What can be read of a store, or of one item of a catalogue. */
export interface View {
  /** As last amended. */
  readonly model: Model;
  readonly problem: Problem;
  status(): Status;
  /** Every recorded period, oldest first. No lock is held between one and the next. */
  records(): Iterable<StoredRecord>;
  /** The problem that a record's lists follow, which an amendment may have replaced since. */
  problemOf(record: StoredRecord): Problem;
  /** The current horizon's records, numbered from 1 and with their lists in the order of `problem`. */
  currentRecords(): StoredRecord[];
  /** The lines of decisions.csv, each with its line end. */
  decisions(): Iterable<string>;
  /** Up to `count` of the rows that came just before a period, those of the history included. */
  rowsBefore(period: number, count: number): Row[];
  /** What each correction, undo, amendment and count has replaced, oldest first. */
  changes(): Change[];
}

/** A policy in a file. Each step is one transaction, on disk before it returns, and safe to retry. */
export interface Store extends View {
  readonly reading: Reading;
  /** Decides the next period's commitment. Until that period is observed, it gives the same. */
  commit(options?: CommitOptions): Step<Advice>;
  /** Responds to a period's outcome. A recorded period gives its record, if the values agree. */
  observe(period: number, outcome: Named, options?: ObserveOptions): Step<StoredRecord>;
  /** Records the rows that are new, and those of skipped periods. A period with no commitment takes the advice. */
  observeRows(table: Rows): Batch;
  /** Replaces the recorded rows that differ, and replays the rest with the commitments as made. */
  correct(table: Rows): Correction;
  /** Takes back the last recorded period. */
  undo(options?: UndoOptions): Undone;
  /** Goes on under another model, with the horizon's progress, the stock and what was learnt. */
  amend(model: Model): Revision;
  /** Sets the stock at the start of the next period, before its order. A total keeps the ages on record. */
  count(stock: StockCount, options?: CountOptions): Revision;
  /** At the horizon's end, starts another from what was learnt. Its periods are numbered on. */
  renew(options?: RenewOptions): Step<Status>;
  /** Reads the whole file, and throws a `StoreError` if any of it is damaged. */
  verify(): void;
  close(): void;
}
