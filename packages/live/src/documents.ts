// Version 1 of the store's format. Every later release must read what is described here.
import type { PlainSettings } from '@recourse/backtest';
import type { Model } from '@recourse/formats';
import type { Known, PeriodRecord, Preview, Row, ScenarioSet } from '@recourse/two-stage-model';
import type { Snapshot, Summary, Vector } from '@recourse/two-stage-model';

/** "Rcrs" in ASCII. */
export const APPLICATION_ID = 0x52637273;
export const VERSION = 1;

/** What `createStore` was given, with its defaults written out. */
export interface Settings extends PlainSettings {
  readonly model: Model;
}

/** Periods are numbered on from one horizon to the next, so a late retry cannot be misread. */
export interface Horizon {
  readonly first: number;
  readonly last: number;
  /** Whether predictions were given for it. */
  readonly predicted: boolean;
  /** How it ended, once another has begun. */
  readonly summary?: Summary;
}

export interface Predictions {
  readonly sets: readonly ScenarioSet[];
  /** For each period of the horizon, its place in `sets`. */
  readonly periods: readonly number[];
}

export interface State {
  /** The id of the current horizon. */
  readonly horizon: number;
  /** How many periods are recorded, in all horizons. */
  readonly recorded: number;
  /** The latest date of the history or of a period. */
  readonly lastDate?: string;
  /** The finest kind of date that any period has. */
  readonly dates?: 'days' | 'times';
  /** The commitment that awaits its outcome. */
  readonly pending?: { readonly commitment: Vector; readonly date?: string };
  /** What is known of the periods that are not yet recorded, from the first. */
  readonly future?: readonly Preview[];
  readonly snapshot: Snapshot;
}

/** A finished period. `commitment` is what was really committed, and `outcome` is as it was given. */
export interface StoredRecord extends PeriodRecord {
  readonly known?: Known;
  readonly soldOut?: readonly boolean[];
  /** What the policy advised. */
  readonly advised: Vector;
  /** What was odd about the observation, such as a commitment that the model does not allow. */
  readonly warnings: readonly string[];
}

/** Each table holds one kind of JSON document, under an id counted from 1. */
export interface Documents {
  settings: Settings;
  history: readonly Row[];
  horizons: Horizon;
  predictions: Predictions;
  state: State;
  periods: StoredRecord;
}

export const TABLES = [
  'settings',
  'history',
  'horizons',
  'predictions',
  'state',
  'periods',
] as const satisfies readonly (keyof Documents)[];
