import type { Vector } from '@recourse/core-learners';
import type { LpSolver } from '@recourse/lp-adapters';
import type { Preview, Problem, Stages } from '../problem/problem.js';
import type { Ledger } from './ledger.js';
import type { Pricing } from './pricing.js';
import type { SalesOnly } from './sales-only.js';
import type { Stockroom } from './stockroom.js';
import type { Strategy } from './strategy.js';

/** What a policy is made of. */
export interface Parts {
  readonly problem: Problem;
  readonly solver: LpSolver;
  readonly stages: Stages;
  readonly pricing: Pricing;
  readonly strategy: Strategy;
  readonly ledger: Ledger;
  /** Where the problem has dynamics. */
  readonly stockroom?: Stockroom;
  /** Where the policy sees only sales. */
  readonly sales?: SalesOnly;
}

/** A period between its commitment and its outcome. */
export interface Pending extends Preview {
  readonly commitment: Vector;
  readonly prices: Vector;
  /** A hard limit cut the commitment. */
  readonly limited: boolean;
  /** The hard limits allowed no commitment at all. */
  readonly fallback: boolean;
  /** With sales only, what was predicted of each column. */
  readonly forecasts?: readonly Vector[];
}
