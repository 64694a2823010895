import type { PlainSettings } from '@recourse/backtest';
import type { Model } from '@recourse/formats';
import type { ConstraintSummary, Known, Named, Preview, Problem } from '@recourse/two-stage-model';
import type { Row, ScenarioSet, StockCount, Summary } from '@recourse/two-stage-model';
import type { StoredRecord } from './documents.js';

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
}

export interface CommitOptions {
  /** The date being planned for. Without it, the forecast assumes the next one. */
  readonly date?: string;
  /** The period that the caller means. A recorded one gives the advice that it had. */
  readonly period?: number;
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

export interface RenewOptions {
  /** Default: as long as the last. */
  readonly horizon?: number;
  /** Needed if, and only if, the store began with predictions. */
  readonly predictions?: readonly ScenarioSet[];
}

export interface Advice {
  readonly period: number;
  readonly date?: string;
  /** By variable name. */
  readonly commitment: Named;
}

/** `repeated` says that the step had already been taken, and that this call changed nothing. */
export type Step<Result> = Result & { readonly repeated: boolean };

export interface Progress extends ConstraintSummary {
  /** Where `achieved` should stand by now: a total's even share, and otherwise the target. */
  readonly pace: number;
  readonly onCourse: boolean;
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

/** A policy in a file. Each step is one transaction, on disk before it returns, and safe to retry. */
export interface Store {
  readonly model: Model;
  readonly problem: Problem;
  /** Decides the next period's commitment. Until that period is observed, it gives the same. */
  commit(options?: CommitOptions): Step<Advice>;
  /** Responds to a period's outcome. A recorded period gives its record, if the values agree. */
  observe(period: number, outcome: Named, options?: ObserveOptions): Step<StoredRecord>;
  /** At the horizon's end, starts another from what was learnt. Its periods are numbered on. */
  renew(options?: RenewOptions): Step<Status>;
  status(): Status;
  /** Every recorded period, oldest first. No lock is held between one and the next. */
  records(): Iterable<StoredRecord>;
  /** The lines of decisions.csv, each with its line end. */
  decisions(): Iterable<string>;
  /** Up to `count` of the rows that came just before a period, those of the history included. */
  rowsBefore(period: number, count: number): Row[];
  /** Reads the whole file, and throws a `StoreError` if any of it is damaged. */
  verify(): void;
  close(): void;
}
