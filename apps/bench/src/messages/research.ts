import type { ExperimentResult } from '@recourse/bench';
import type { PriceRuleName } from '@recourse/two-stage-model';
import type { Target } from '../model/targets.js';
import type { Inputs, Played } from './orders.js';

export interface PaperSource {
  readonly kind: 'paper';
  readonly experiment: 'covering' | 'packing';
  readonly demandCase: 'a' | 'b' | 'c' | 'd';
  readonly horizon: number;
  /** The text of a model file, in place of the paper's model. */
  readonly model?: string;
}

export interface Choice {
  readonly policy: 'ial' | 'dal';
  readonly prices: PriceRuleName;
}

export interface ResearchRequest extends Choice {
  readonly job: 'research';
  readonly view: 'backtest' | 'compare' | 'service';
  readonly source: PaperSource | ({ readonly kind: 'table' } & Inputs);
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

type Findings = Pick<ExperimentResult, 'notes' | 'tables' | 'figures'>;

export type Outcome = Played | { readonly findings: Findings };

export interface Answer {
  readonly type: 'answer';
  readonly title: string;
  readonly warnings: readonly string[];
  readonly outcome: Outcome;
}

export type ResearchNotice =
  Answer | { readonly type: 'model'; readonly text?: string; readonly targets: readonly Target[] };
