// What the page and its worker say to each other.
import type { ExperimentResult } from '@recourse/bench';
import type { TableOptions } from '@recourse/formats';
import type { Run } from '@recourse/report';
import type { PriceRuleName } from '@recourse/two-stage-model';

export interface PaperSource {
  readonly kind: 'paper';
  readonly experiment: 'covering' | 'packing';
  readonly demandCase: 'a' | 'b' | 'c' | 'd';
  readonly horizon: number;
}

export interface TableSource {
  readonly kind: 'table';
  readonly file: File;
  readonly options: TableOptions & { readonly sheet?: string; readonly encoding?: string };
  readonly history?: number;
}

/** A long-term constraint's number, which the user may change. */
export interface Target {
  readonly name: string;
  readonly value: number;
  readonly direction: 'atMost' | 'atLeast';
  /** A share of demand, shown in percent. */
  readonly isShare: boolean;
}

export interface Choice {
  readonly policy: 'ial' | 'dal';
  readonly prices: PriceRuleName;
}

export type View = 'backtest' | 'compare' | 'service';

export interface Request extends Choice {
  readonly view: View;
  readonly source: PaperSource | TableSource;
  /** Default: the paper's model, or the table's starter model. */
  readonly model?: File;
  /** Targets that differ from the model's, by name. */
  readonly edits: ReadonlyMap<string, number>;
  readonly seed: number;
  /** The share by which every forecast is too high. */
  readonly bias: number;
  /** The share of periods that the adversary alters. */
  readonly corruption: number;
  readonly adversary: 'random' | 'burst' | 'aimed';
  /** The target whose cost is asked. Default: all together. */
  readonly tighten?: string;
}

export type Findings = Pick<ExperimentResult, 'notes' | 'tables' | 'figures'>;

export type Outcome =
  { readonly run: Run; readonly decisions: Blob } | { readonly findings: Findings };

/** Each part of the input is told as soon as it is read, so that a later error can be mended. */
export type Notice =
  | { readonly type: 'header'; readonly columns: readonly string[] }
  | { readonly type: 'model'; readonly text?: string; readonly targets: readonly Target[] }
  | { readonly type: 'progress'; readonly task: string; readonly done?: number };

export interface Answer {
  readonly type: 'answer';
  readonly title: string;
  readonly warnings: readonly string[];
  readonly outcome: Outcome;
}

export type Reply = Notice | Answer | { readonly type: 'error'; readonly message: string };

export type Notify = (notice: Notice) => void;
