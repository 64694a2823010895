// One period, step by step. The numbers are those of the paper's Algorithm 1 (IAL) and Algorithm 2
// (DAL). The two differ only in their strategy: how it commits, and what it learns.
import type { Vector } from '@recourse/core-learners';
import type { LpSolver } from '@recourse/lp-adapters';
import { InfeasibleError } from '../problem/errors.js';
import { holds, limitRows } from '../problem/first-stage.js';
import type { Evaluation, Preview, Problem, Row, Stages } from '../problem/problem.js';
import { nearestAllowed } from '../problem/projection.js';
import type { Ledger } from './ledger.js';
import { checkWish } from './part-checks.js';
import type { Pricing } from './pricing.js';
import type { Strategy } from './strategy.js';
import type { PeriodRecord } from './types.js';

/** What a policy is made of. */
export interface Parts {
  readonly problem: Problem;
  readonly solver: LpSolver;
  readonly stages: Stages;
  readonly pricing: Pricing;
  readonly strategy: Strategy;
  readonly ledger: Ledger;
}

/** A period between its commitment and its outcome. */
export interface Pending extends Preview {
  readonly commitment: Vector;
  readonly prices: Vector;
  /** A hard limit cut the commitment. */
  readonly limited: boolean;
  /** The hard limits allowed no commitment at all. */
  readonly fallback: boolean;
}

/** The first half of a period, before the outcome is seen. */
export function openPeriod(parts: Parts, { date, known }: Preview): Pending {
  const { problem, solver, pricing, strategy, ledger } = parts;
  const period = ledger.state.periods + 1;

  // Algorithm 1, "Initialize": solve the predicted problem, if that is not yet done.
  strategy.prepare?.(period, date, known);

  // Step 1 of both: the price rule gives the prices λ.
  const prices = pricing.prices(period, { expected: strategy.expect?.(period, { date, known }) });

  // Algorithm 1, step 2, and Algorithm 2, step 1: the strategy gives the commitment c.
  const remaining = ledger.remainingToCommit();
  const wish = strategy.commit({ period, date, known, prices, remaining });
  checkWish(problem, strategy.name, wish);

  // Algorithm 2 stops once a budget is overspent. Here what is left of it bounds c, and later x.
  const limits = limitRows(problem, remaining);
  const { variables, rows = [] } = problem.firstStage;
  const allowed = nearestAllowed({ variables, rows: [...rows, ...limits] }, wish, solver);
  const commitment = allowed ?? wish.map(() => 0);
  const limited = !limits.every((row) => holds(row, wish));
  return { date, known, commitment, prices, limited, fallback: !allowed };
}

/** The second half. `commitment` is what was really committed, which may not be what was advised. */
export function closePeriod(
  parts: Parts,
  pending: Pending,
  row: Row,
  commitment: Vector,
): PeriodRecord {
  const { problem, pricing, strategy, ledger } = parts;
  const period = ledger.state.periods + 1;
  const overruled = commitment.some((x, k) => x !== pending.commitment[k]);

  // Algorithm 1, step 3, and Algorithm 2, step 2: see θ, and respond at the current prices.
  const prices = pricing.informed
    ? pending.prices
    : pricing.prices(period, { outcome: row.values });
  const evaluation = respond(parts, pending, commitment, row.values, prices);

  // Step 4 of both: the price rule learns from each excess, less what IAL had planned.
  pricing.update(row.values, evaluation, strategy.planned?.(period));

  // Algorithm 2, step 3: the strategy learns from the priced cost. IAL's forecast sees the row.
  const asked = ledger.state.accounts.map(({ bound }, i) => bound + evaluation.bound[i]);
  const stakes = pricing.stakes(prices, asked);
  strategy.update?.({ period, row, prices, commitment, overruled, evaluation, stakes });

  // The record is the caller's to keep or change, so it shares no list with the parts.
  const record: PeriodRecord = {
    period,
    date: row.date,
    commitment: [...commitment],
    outcome: [...row.values],
    response: [...evaluation.response],
    // Adding zero turns −0, which JSON cannot hold, into 0.
    objective: (problem.sense === 'maximize' ? -evaluation.cost : evaluation.cost) + 0,
    prices: [...prices],
    use: [...evaluation.use],
    bound: [...evaluation.bound],
    fallback: (pending.fallback && !overruled) || evaluation.fallback === true,
  };
  // This comes last because it cannot fail, and so never has to be taken back.
  ledger.enter(record);
  return record;
}

/** The x that minimises f + λ · s, or the null action where a hard limit has left no other. */
function respond(
  { stages, pricing, ledger }: Parts,
  { limited, fallback }: Pending,
  commitment: Vector,
  outcome: Vector,
  prices: Vector,
): Evaluation {
  const remaining = ledger.remaining();
  const result = stages.respond(commitment, outcome, prices, remaining);
  if (!('infeasible' in result)) {
    return (pricing.rule.spreads && stages.spread?.(result, outcome, prices, remaining)) || result;
  }
  if ((limited || fallback) && stages.idle) return stages.idle(commitment, outcome);
  throw new InfeasibleError(ledger.state.periods + 1, stages.conflict?.(commitment, outcome) ?? []);
}
