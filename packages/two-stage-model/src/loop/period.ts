// One period, step by step. The numbers are those of the paper's Algorithm 1 (IAL) and Algorithm 2
// (DAL). The two differ only in their strategy: how it commits, and what it learns.
import type { Vector } from '@recourse/core-learners';
import type { Preview, Row } from '../problem/problem.js';
import { allow, respond } from './decisions.js';
import { checkWish } from './part-checks.js';
import type { Parts, Pending } from './parts.js';
import type { PeriodRecord } from './types.js';
import { stockRecord } from './units.js';

/** The first half of a period, before the outcome is seen. `ahead` begins with this period. */
export function openPeriod(parts: Parts, ahead: readonly Preview[]): Pending {
  const { problem, pricing, strategy, ledger, stockroom, sales } = parts;
  const [{ date, known }] = ahead;
  const period = ledger.state.periods + 1;

  // Algorithm 1, "Initialize": solve the predicted problem, if that is not yet done.
  strategy.prepare?.(period, date, known);

  // Step 1 of both: the price rule gives the prices λ.
  const expected = strategy.expect?.(period, { date, known });
  const prices = pricing.prices(period, { expected });

  // Algorithm 1, step 2, and Algorithm 2, step 1: the strategy gives the commitment c.
  const remaining = ledger.remainingToCommit();
  const stock = stockroom?.state;
  const wish = strategy.commit(
    stock
      ? { period, date, known, prices, remaining, stock, ahead }
      : { period, date, known, prices, remaining },
  );
  checkWish(problem, strategy.name, wish);

  // Algorithm 2 stops once a budget is overspent. Here what is left of it bounds c, and later x.
  const { commitment, limited, fallback } = allow(parts, wish, remaining, date);
  return { date, known, prices, commitment, limited, fallback, forecasts: sales?.note(expected) };
}

/** The second half. `commitment` is what was really committed, which may not be what was advised. */
export function closePeriod(
  parts: Parts,
  pending: Pending,
  given: Row,
  commitment: Vector,
): PeriodRecord {
  const { problem, pricing, strategy, ledger, stockroom, sales } = parts;
  const period = ledger.state.periods + 1;
  const overruled = commitment.some((x, k) => x !== pending.commitment[k]);

  // With sales only, lost demand is hidden here, before any other part sees the row.
  const available = (): Vector =>
    stockroom?.dynamics.available(stockroom.state, commitment) ?? commitment;
  const { row, outcome } = sales?.see(given, available(), pending.forecasts) ?? {
    row: given,
    outcome: given.values,
  };

  // Algorithm 1, step 3, and Algorithm 2, step 2: see θ, and respond at the current prices.
  const prices = pricing.informed ? pending.prices : pricing.prices(period, { outcome });
  const { evaluation, stock } = respond(parts, pending, commitment, outcome, prices);

  // Step 4 of both: the price rule learns from each excess, less what IAL had planned.
  pricing.update(outcome, evaluation, strategy.planned?.(period));

  // Algorithm 2, step 3: the strategy learns from the priced cost. IAL's forecast sees the row.
  const asked = ledger.state.accounts.map(({ bound }, i) => bound + evaluation.bound[i]);
  const stakes = pricing.stakes(prices, asked);
  strategy.update?.({
    period,
    row,
    outcome,
    stock,
    prices,
    commitment,
    overruled,
    evaluation,
    stakes,
  });

  // The record is the caller's to keep or change, so it shares no list with the parts.
  const units = stockRecord(problem, commitment, evaluation.response, stock);
  const record: { -readonly [Key in keyof PeriodRecord]: PeriodRecord[Key] } = {
    period,
    date: row.date,
    commitment: [...commitment],
    outcome: [...outcome],
    response: [...evaluation.response],
    // Adding zero turns −0, which JSON cannot hold, into 0.
    objective: (problem.sense === 'maximize' ? -evaluation.cost : evaluation.cost) + 0,
    prices: [...prices],
    use: [...evaluation.use],
    bound: [...evaluation.bound],
    fallback: (pending.fallback && !overruled) || evaluation.fallback === true,
  };
  if (units) record.stock = units;
  if (sales) record.sales = { values: [...row.values], soldOut: row.soldOut?.slice() };
  // This comes last because it cannot fail, and so never has to be taken back.
  ledger.enter(record);
  return record;
}
