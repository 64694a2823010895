// Version 2 of the store's format. Every later release must read what is described here.
import type { PlainSettings, PlannedPeriod } from '@recourse/backtest';
import type { Pool } from '@recourse/forecast';
import type { Model, TableSettings } from '@recourse/formats';
import type { Known, PeriodRecord, Preview, Row, ScenarioSet } from '@recourse/two-stage-model';
import type { Named, Snapshot, StockCount, Summary, Vector } from '@recourse/two-stage-model';

/** "Rcrs" in ASCII. */
export const APPLICATION_ID = 0x52637273;
export const VERSION = 2;

/** How the first table was read, so that later ones need fewer flags. */
export interface Reading {
  readonly table?: TableSettings;
  /** The columns, or a long table's names, that it had and the model left out. */
  readonly ignored?: readonly string[];
}

/** What `createStore` was given, with its defaults written out. Each amendment adds another. */
export interface Settings extends PlainSettings {
  readonly model: Model;
  readonly reading?: Reading;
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

/** How far the stock has moved on since the last row, through periods that have none. */
export interface Gap {
  /** The periods that have gone by, and those of them in which the stock aged. */
  readonly passed: number;
  readonly aged: number;
  /** The date of the latest count, if it had one. */
  readonly date?: string;
  readonly ordered: number;
  /** By commitment variable. */
  readonly wasted: Named;
  readonly cost: number;
}

/** The totals of a horizon's gaps, which the policy's own do not have. */
export interface Unplayed extends Pick<Gap, 'ordered' | 'cost'> {
  readonly wasted: number;
}

/** Where a policy stands at the start of a period, before its commitment. */
export interface State {
  /** The id of the current horizon, and that of the current settings, which is 1 if absent. */
  readonly horizon: number;
  readonly settings?: number;
  /** The number of the last recorded period, in all horizons. */
  readonly recorded: number;
  /** The latest date of the history or of a period. */
  readonly lastDate?: string;
  /** The finest kind of date that any period has. */
  readonly dates?: 'days' | 'times';
  /** What is known of the periods that are not yet recorded, from the first. */
  readonly future?: readonly Preview[];
  readonly gap?: Gap;
  readonly unplayed?: Unplayed;
  /** The period of the latest checkpoint. */
  readonly checkpoint?: number;
  /** In version 1 only, whose snapshot is then from after that commitment. */
  readonly pending?: Pick<Pending, 'commitment' | 'date'>;
  readonly snapshot: Snapshot;
}

/** What a commitment was told, beyond the state's `future`. A replay is told the same. */
export interface Told extends Preview {
  readonly later?: readonly Preview[];
  /** Nobody asked for the advice: it was worked out when the outcome came. */
  readonly unasked?: boolean;
}

/** The advice that awaits its outcome. Those with ids above 1 are for the periods after it. */
export interface Pending {
  readonly commitment: Vector;
  readonly date?: string;
  readonly told: Told;
  /** With stock: what the advice rests on. Its date is the calendar's, where none was told. */
  readonly basis?: Partial<PlannedPeriod>;
  /** The store has changed since. The advice stands unless `commit` is asked again. */
  readonly outdated?: boolean;
  /** For a later period: the id of the settings that it was given under. */
  readonly settings?: number;
}

/** A finished period. `commitment` is what was really committed, and `outcome` is as it was given. */
export interface StoredRecord extends PeriodRecord {
  readonly known?: Known;
  readonly soldOut?: readonly boolean[];
  /** What the policy advised. */
  readonly advised: Vector;
  /** What was odd about the observation, such as a commitment that the model does not allow. */
  readonly warnings: readonly string[];
  /** The id of the settings whose model the lists follow. Absent for the first. */
  readonly settings?: number;
  /** Absent in version 1. */
  readonly told?: Told;
  /** With stock: how many periods before it had no row. Their waste and cost are in this record. */
  readonly skipped?: number;
}

export interface Count {
  readonly kind: 'count';
  readonly count: StockCount;
  /** Absent in the counts of earlier releases, where a total was all fresh. */
  readonly keepsAges?: boolean;
  /** The period at whose start it was made. Default: the one after the last row. */
  readonly date?: string;
  /** The advice that was waiting, which may have been ordered before that date. */
  readonly ordered?: { readonly amounts: Named; readonly date?: string };
}

/** What happened between two periods. With the history and the records, these rebuild any state. */
export type Event =
  | { readonly kind: 'renew' }
  | { readonly kind: 'amend'; readonly settings: number }
  | Count
  /** The first `kept` of the known periods stay, and `added` follow them. */
  | { readonly kind: 'future'; readonly kept: number; readonly added: readonly Preview[] };

/** What a correction, an undo, an amendment or a count replaced. */
export interface Change {
  /** When it was made, in UTC. */
  readonly at: string;
  readonly kind: 'correct' | 'undo' | 'amend' | 'count';
  /** The first period that it bears on. */
  readonly period: number;
  readonly replaced: {
    readonly records?: readonly StoredRecord[];
    readonly history?: readonly Row[];
    readonly events?: readonly Event[];
    readonly advice?: Pending;
    readonly model?: Model;
    readonly stock?: StockCount;
    readonly predictions?: Predictions;
  };
}

/** What a catalogue's items have in common. */
export interface Head extends PlainSettings {
  /** The length of a horizon. */
  readonly horizon: number;
  readonly pool?: true | string;
  /** The model file's contents, before any `{ item: COLUMN }` is filled in. */
  readonly template?: Readonly<Record<string, unknown>>;
  readonly reading?: Reading;
  /** How far the foremost items are: their last period, its date, and the end of their horizon. */
  readonly front: { readonly period: number; readonly date?: string; readonly last: number };
  /** The night that was last taken back. */
  readonly undone?: { readonly period: number; readonly date?: string };
}

export interface Member {
  readonly name: string;
  /** Its value in each of the columns that name an item. */
  readonly values?: readonly string[];
  /** The pool that it belongs to. */
  readonly group: string;
  /** It has had rows, or was started without. Until then it has only its settings. */
  readonly started?: boolean;
  /** It joined after the store was made. */
  readonly joined?: boolean;
  readonly left?: boolean;
  /** The catalogue's last date at the first and the latest `commit` that left it out as behind. */
  readonly unadvised?: readonly [string, string];
  /** The first and last time, in milliseconds, of each run of rows that came too late for the pool. */
  readonly unpooled?: readonly (readonly [number, number])[];
}

/** Each table holds one kind of JSON document, under an id counted from 1. */
export interface Documents {
  settings: Settings;
  history: readonly Row[];
  horizons: Horizon;
  predictions: Predictions;
  state: State;
  periods: StoredRecord;
  pending: Pending;
  /** By the period that they come before. */
  events: readonly Event[];
  /** By the period at whose start they were taken, after its events. */
  checkpoints: State;
  changes: Change;
  catalogue: Head;
  items: Member;
  /** The pool as it is, and then up to two checkpoints. `age` counts periods since the latest. */
  pools: { readonly pool: Pool; readonly age?: number };
}

export type Table = keyof Documents;

/** The format version that brought each table. */
export const TABLES: Readonly<Record<Table, number>> = {
  ...{ settings: 1, history: 1, horizons: 1, predictions: 1, state: 1, periods: 1 },
  ...{ pending: 2, events: 2, checkpoints: 2, changes: 2, catalogue: 2, items: 2, pools: 2 },
};
