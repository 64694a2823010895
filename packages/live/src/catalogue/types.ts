import type { PlainSettings } from '@recourse/backtest';
import type { Model } from '@recourse/formats';
import type { Problem, Row, StockCount } from '@recourse/two-stage-model';
import type { Head, Member, Reading } from '../documents.js';
import type {
  Advice,
  Batch,
  CommitOptions,
  Correction,
  CountOptions,
  RenewOptions,
} from '../types.js';
import type { Revision, Rows, Step, Undone, UndoOptions, View } from '../types.js';

/** What a catalogue must be told of an item that is new to it. */
export interface Listing {
  readonly model: Model;
  /** The pool that it belongs to. Default: the one that all share. */
  readonly group?: string;
}

/** An item's part of a table. It is read only when its turn comes, and may throw an `InputError`. */
export interface ItemTable extends Pick<Member, 'name' | 'values'> {
  /** Asked for only if the catalogue does not know the item. */
  readonly listing?: () => Listing;
  /** `before` gives the item's latest rows. */
  readonly read: (problem: Problem, before: (count: number) => Row[]) => Rows;
}

/** The items' models. Where `names` lists any, the catalogue holds those alone. */
export interface Listings {
  readonly names: readonly string[];
  readonly listingOf: (name: string) => Listing;
  /** Kept for the caller: what the models were made from. */
  readonly template?: Head['template'];
}

export interface CatalogueOptions extends PlainSettings {
  readonly horizon: number;
  readonly listings: Listings;
  /** The items that have a history start now. With none at all, so does every listed item. */
  readonly history?: Iterable<ItemTable>;
  /** Whether the items of a group share their seasons and effects. A text is kept for the caller. */
  readonly pool?: true | string;
  readonly reading?: Reading;
}

/** What became of each item, by name. One that failed is as it was before. */
export interface Results<T> {
  readonly done: ReadonlyMap<string, T>;
  readonly failed: ReadonlyMap<string, Error>;
}

/** An item's night. Of the new records, only the last is given. */
export interface ItemBatch extends Omit<Batch, 'records'> {
  readonly recorded: number;
  readonly latest?: Batch['records'][number];
  readonly warnings: readonly { readonly period?: number; readonly text: string }[];
  /** It was new. Its rows became its history, and its first period is the next. */
  readonly joined?: boolean;
}

/** Limits a step to one item. */
export interface OneItem {
  readonly item?: string;
}

/** Many items in one file. Each step is one transaction, in which a bad item fails alone. */
export interface Catalogue extends Pick<Head, 'template' | 'pool'> {
  readonly reading: Reading;
  /** Every item that it has been told of. One that has not started waits for its first rows. */
  items(): Member[];
  item(name: string): View;
  /** The lines of one decisions.csv for all items, with these columns first to name them. */
  decisions(by: readonly string[]): Iterable<string>;
  /** Advises each item, but for those `behind`, which had no row in the latest period. */
  commit(options?: CommitOptions & OneItem): Results<Step<Advice>> & {
    readonly behind: string[];
    /** The date of that period. */
    readonly lastDate?: string;
  };
  /** With `absentIsZero`, an item that is not in `tables` sold nothing in their new periods. */
  observe(tables: Iterable<ItemTable>, options?: { absentIsZero?: boolean }): Results<ItemBatch>;
  /** In a pool, the other items are replayed too. Only those with a table are in the result. */
  correct(tables: Iterable<ItemTable>): Results<Correction>;
  /** Takes back the latest period, from each item that has it. */
  undo(options?: UndoOptions & OneItem): Results<Undone>;
  /** Gives each item its new model. An item that is no longer listed leaves, with its records kept. */
  amend(listings: Listings): Results<Revision & { readonly left?: boolean }>;
  count(
    counts: Iterable<readonly [string, (problem: Problem) => StockCount]>,
    options?: CountOptions,
  ): Results<Revision>;
  /** An item that has missed periods is renewed when its own horizon ends. */
  renew(options?: Pick<RenewOptions, 'horizon'>): Step<{ first: number; last: number }>;
  /** Reads the whole file, and throws a `StoreError` if any of it is damaged. */
  verify(): void;
  close(): void;
}
