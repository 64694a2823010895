// The one format of work for threads and for the queue: plain JSON in, plain JSON out.
import type { Backtest, OrderPlan } from '@recourse/backtest';
import type { ExperimentJob, runExperimentJob } from '@recourse/bench';
import type { ItemSpec, PlanLengths } from '@recourse/catalogue/internal';
import type { Figures } from '@recourse/report';
import type { Failure } from '../errors.js';

export interface ItemJob {
  readonly kind: 'item';
  readonly spec: ItemSpec;
  readonly compare: boolean;
  /** Whether to send back decisions.csv and report.html. */
  readonly decisions: boolean;
  readonly report: boolean;
}

export interface ItemResult {
  readonly summary: Backtest;
  readonly warnings: readonly string[];
  readonly decisions?: string;
  readonly report?: string;
  readonly figures?: Figures;
}

export interface PlanJob {
  readonly kind: 'plan';
  readonly spec: ItemSpec;
  readonly lengths: PlanLengths;
}

export interface PlanResult {
  readonly result: OrderPlan;
  readonly warnings: readonly string[];
}

export interface ReplicationJob {
  readonly kind: 'replication';
  readonly replication: ExperimentJob;
}

export type Job = ItemJob | PlanJob | ReplicationJob;

export type ResultOf<J extends Job> = J extends ItemJob
  ? ItemResult
  : J extends PlanJob
    ? PlanResult
    : Awaited<ReturnType<typeof runExperimentJob>>;

export type Outcome<Result = unknown> = { readonly result: Result } | Failure;

/** Somewhere that jobs are done. */
export interface Workers {
  /** How many jobs to hand over at once, to keep every worker busy. */
  readonly capacity: number;
  /** A job that fails gives a `Failure`. It rejects only where the workers themselves have failed. */
  run(job: Job): Promise<Outcome>;
  close(): Promise<void>;
}
