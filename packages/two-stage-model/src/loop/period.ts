// One period, step by step. The numbers are those of the paper's Algorithm 1 (IAL) and Algorithm 2
// (DAL). The two differ only in their strategy: how it commits, and what it learns.
//   forecast    solve the predicted problem, and say what is expected of the period
//   price       one price for each long-term constraint
//   propose     the commitment of least priced cost
//   reconcile   hold it to the hard limits
//   ship        see the outcome, and respond
//   learn       the prices, the strategy and the books
// A policy calls them in turn. A range takes its items through the first three together, and finds the
// prices that they share in between: see `Steps`.
import type { Vector } from '@recourse/core-learners';
import type { Evaluation, Preview, Row, ScenarioSet } from '../problem/problem.js';
import { allow, respond } from './decisions.js';
import { checkWish } from './part-checks.js';
import type { Parts, Pending } from './parts.js';
import type { StockChange } from './stockroom.js';
import type { OpenPeriod } from './strategy.js';
import type { PeriodRecord } from './types.js';
import { stockRecord } from './units.js';

/** What a caller adds to a period, beyond its dates and known values. */
type Asked = Pick<OpenPeriod, 'explain' | 'shared' | 'quote'>;

/** The first half of a period, before the outcome is seen. */
export function openPeriod(parts: Parts, foreseen: Foreseen, asked: Asked): Pending {
  const prices = price(parts, foreseen);
  const pending = reconcile(parts, foreseen, prices, propose(parts, foreseen, prices, asked));
  // A range's spend comes before a source's least order.
  return asked.shared?.spend === Infinity
    ? { ...pending, commitment: pending.commitment.map(() => 0) }
    : pending;
}

/** The second half. `commitment` is what was really committed, which may not be what was advised. */
export const closePeriod = (
  parts: Parts,
  pending: Pending,
  row: Row,
  commitment: Vector,
): PeriodRecord => learn(parts, pending, ship(parts, pending, row, commitment));

export interface Foreseen {
  readonly period: number;
  readonly ahead: readonly Preview[];
  readonly expected?: ScenarioSet;
}

/** Algorithm 1, "Initialize": solve the predicted problem, as far as that is due. `ahead` begins with this period. */
export function forecast(
  { strategy, ledger, stockroom }: Parts,
  ahead: readonly Preview[],
): Foreseen {
  const [{ date, known }] = ahead;
  const period = ledger.state.periods + 1;
  stockroom?.see(date);
  strategy.prepare?.(period, date, known, { period, ahead, stock: stockroom?.state });
  return { period, ahead, expected: strategy.expect?.(period, { date, known }) };
}

/** Step 1 of both: the price rule gives the prices λ. */
export const price = ({ pricing }: Parts, { period, expected }: Foreseen): Vector =>
  pricing.prices(period, { expected });

/** Algorithm 1, step 2, and Algorithm 2, step 1: the strategy gives the commitment c. */
export function propose(
  { problem, strategy, ledger, stockroom }: Parts,
  { period, ahead }: Foreseen,
  prices: Vector,
  { explain, shared, quote }: Asked,
): Vector {
  const [{ date, known }] = ahead;
  const [remaining, stock] = [ledger.remainingToCommit(), stockroom?.state];
  const wish = strategy.commit(
    stock
      ? { period, date, known, prices, remaining, stock, ahead, explain, shared, quote }
      : { period, date, known, prices, remaining },
  );
  checkWish(problem, strategy.name, wish);
  return wish;
}

/** Algorithm 2 stops once a budget is overspent. Here what is left of it bounds c, and later x. */
function reconcile(
  parts: Parts,
  { ahead, expected }: Foreseen,
  prices: Vector,
  wish: Vector,
): Pending {
  const [{ date, known }] = ahead;
  const { commitment, limited, fallback } = allow(
    parts,
    wish,
    parts.ledger.remainingToCommit(),
    date,
  );
  return {
    date,
    known,
    prices,
    commitment,
    limited,
    fallback,
    forecasts: parts.sales?.note(expected),
  };
}

interface Shipped {
  readonly row: Row;
  readonly outcome: Vector;
  readonly prices: Vector;
  readonly commitment: Vector;
  readonly evaluation: Evaluation;
  readonly stock?: StockChange;
}

/** Algorithm 1, step 3, and Algorithm 2, step 2: see θ, and respond at the current prices. */
function ship(parts: Parts, pending: Pending, given: Row, commitment: Vector): Shipped {
  const { pricing, ledger, stockroom, sales } = parts;
  // With sales only, lost demand is hidden here, before any other part sees the row.
  const available = (): Vector =>
    stockroom?.dynamics.available(stockroom.state, commitment) ?? commitment;
  const { row, outcome } = sales?.see(given, available(), pending.forecasts) ?? {
    row: given,
    outcome: given.values,
  };
  const prices = pricing.informed
    ? pending.prices
    : pricing.prices(ledger.state.periods + 1, { outcome });
  const { evaluation, stock } = respond(parts, pending, commitment, outcome, prices);
  return { row, outcome, prices, commitment, evaluation, stock };
}

function learn(parts: Parts, pending: Pending, shipped: Shipped): PeriodRecord {
  const { problem, pricing, strategy, ledger, sales } = parts;
  const { row, outcome, prices, commitment, evaluation, stock } = shipped;
  const period = ledger.state.periods + 1;
  const overruled = commitment.some((x, k) => x !== pending.commitment[k]);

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
