import type { OrderPlan } from '@recourse/backtest';
import type { Glance, TableSettings } from '@recourse/formats';
import type { Run } from '@recourse/report';
import type { Preview, Row } from '@recourse/two-stage-model';

/** What is wrong, and where if it is in a file. */
export interface Fault {
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
  /** The setting of the model, such as `sources.depot.leadTime`. */
  readonly key?: string;
}

/** The command's flags that a model file cannot hold. */
export interface Flags {
  readonly holidays?: string;
  readonly pool?: true | string;
  readonly salesOnly?: boolean;
  readonly history?: number;
  readonly horizon?: number;
  readonly periods?: number;
}

/** All that `recourse plan` or `recourse run` would be given. */
export interface Inputs {
  readonly table: File;
  readonly items?: File;
  readonly model: { readonly name: string; readonly text: string };
  readonly flags: Flags;
  /** Of a catalogue: the item to look at. Default: the first. */
  readonly item?: string;
}

export type OrdersRequest =
  | { readonly job: 'starter'; readonly table: File; readonly settings: TableSettings }
  | ({ readonly job: 'orders' | 'backtest' | 'catalogue' } & Inputs);

/** What was read of one item, or of a table that has only one. */
export interface Reading {
  readonly item?: string;
  readonly columns: readonly string[];
  readonly count: number;
  readonly first: readonly Row[];
  /** The last rows, but none that are among the first. */
  readonly last: readonly Row[];
  readonly future: readonly Preview[];
  readonly soldOut: number;
  /** "day", "week" and so on, where the dates show it. */
  readonly period: string;
  readonly warnings: readonly string[];
}

export interface Orders {
  /** Whether the plans are those of a catalogue's items. */
  readonly isCatalogue: boolean;
  readonly plans: readonly ({ readonly name: string } & OrderPlan)[];
  readonly failures: readonly string[];
  readonly warnings: readonly string[];
  readonly csv: string;
}

export interface Played {
  readonly run: Run;
  readonly decisions: Blob;
}

export type OrdersNotice =
  | { readonly type: 'glance'; readonly glance: Glance }
  | { readonly type: 'item columns'; readonly columns: readonly string[] }
  | { readonly type: 'starter'; readonly text: string; readonly notes: readonly string[] }
  | { readonly type: 'items'; readonly names: readonly string[] }
  | { readonly type: 'reading'; readonly reading: Reading }
  | { readonly type: 'orders'; readonly orders: Orders }
  | { readonly type: 'no orders'; readonly fault: Fault }
  | { readonly type: 'backtest'; readonly played: Played; readonly warnings: readonly string[] }
  | { readonly type: 'no backtest'; readonly fault: Fault }
  | { readonly type: 'catalogue'; readonly html: string };
