// A period's two decisions, held to the model's rules whatever the strategy wishes.
import type { Vector } from '@recourse/core-learners';
import { InfeasibleError } from '../problem/errors.js';
import { holds, limitRows } from '../problem/first-stage.js';
import type { Evaluation } from '../problem/problem.js';
import { nearestAllowed } from '../problem/projection.js';
import type { Parts, Pending } from './parts.js';
import type { StockChange } from './stockroom.js';

/** The allowed commitment nearest to `wish`. */
export function allow(
  { problem, solver, ledger, stockroom }: Parts,
  wish: Vector,
  remaining: Vector,
  date?: string,
): Pick<Pending, 'commitment' | 'limited' | 'fallback'> {
  const limits = limitRows(problem, remaining);
  const limited = !limits.every((row) => holds(row, wish));
  const { variables, rows = [] } = problem.firstStage;
  if (stockroom) {
    const later = ledger.horizon - ledger.state.periods - 1;
    const commitment = stockroom.dynamics.allowed(stockroom.state, wish, date, remaining, later);
    // A full store or a spent budget can leave no room for the least order.
    return {
      commitment,
      limited,
      fallback: variables.some(({ lower }, k) => commitment[k] < lower),
    };
  }
  const allowed = nearestAllowed({ variables, rows: [...rows, ...limits] }, wish, solver);
  return { commitment: allowed ?? wish.map(() => 0), limited, fallback: !allowed };
}

/** The x that minimises f + λ · s, or the null action where a hard limit has left no other. */
export function respond(
  { stages, pricing, ledger, stockroom }: Parts,
  { limited, fallback }: Pending,
  commitment: Vector,
  outcome: Vector,
  prices: Vector,
): { evaluation: Evaluation; stock?: StockChange } {
  const remaining = ledger.remaining();
  const { spreads } = pricing.rule;
  if (stockroom) return stockroom.ship(commitment, outcome, prices, remaining, spreads);
  const result = stages.respond(commitment, outcome, prices, remaining);
  if (!('infeasible' in result)) {
    return {
      evaluation: (spreads && stages.spread?.(result, outcome, prices, remaining)) || result,
    };
  }
  if ((limited || fallback) && stages.idle) return { evaluation: stages.idle(commitment, outcome) };
  throw new InfeasibleError(ledger.state.periods + 1, stages.conflict?.(commitment, outcome) ?? []);
}
