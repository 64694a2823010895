// The clairvoyant bound where stock links the periods. It is found by a linear program, or by prices.
// Each leaves out some rules, which can only lower the cost, so the higher of the two is still a bound.
import type { LpSolver } from '@recourse/lp-adapters';
import type { Row } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import type { StockProblem } from '../../stock-problem.js';
import { optimumByPrices } from './by-prices.js';
import { optimumByProgram } from './by-program.js';
import {
  horizonOf,
  isLotSized,
  mindsDelay,
  type Horizon,
  type Optimum,
  type Supplier,
} from './horizon.js';

/** The largest `sizeOf` that is solved as a linear program, whose time grows with the square of it. */
const LARGEST_PROGRAM = 30_000;

export function linkedOptimum(
  problem: StockProblem,
  rows: readonly Row[],
  solver: LpSolver,
): Optimum & { readonly relaxed: boolean } {
  const horizon = horizonOf(problem, rows);
  const { suppliers, customers, constraints } = horizon;
  const limited = suppliers.some(hasLimits);
  const lotSized = suppliers.filter(isLotSized);
  const relaxed = isAlwaysRelaxed(horizon);

  const byProgram =
    limited && sizeOf(horizon) <= LARGEST_PROGRAM ? optimumByProgram(horizon, solver) : undefined;
  if (byProgram && (lotSized.length === 0 || byProgram.conflict.length > 0)) {
    return { ...byProgram, relaxed: relaxed || lotSized.length > 0 };
  }
  // With an order cost, prices give the best mix of plans, and no one plan may be as good.
  const mixes = constraints.length > 0 || suppliers.some(({ batches }) => batches.length > 0);
  const exactLots = lotSized.length === 1 && !mixes && !customers.some(({ waits }) => waits);
  const inexact = relaxed || limited || (lotSized.length > 0 && !exactLots);
  const byPrices = optimumByPrices(horizon, solver);
  return {
    ...(byProgram && byProgram.cost > byPrices.cost ? byProgram : byPrices),
    relaxed: inexact,
  };
}

const hasLimits = ({ largest, mustOrder }: Supplier): boolean =>
  mustOrder || (largest > 0 && largest < Infinity);

/** About how many entries the program has. */
const sizeOf = ({ periods, suppliers, customers }: Horizon): number =>
  periods *
  (sum(customers.map(({ links, waits }) => links.length + (waits ? 3 : 0))) +
    sum(suppliers.map(({ shelfLife }) => 4 + (shelfLife < periods ? shelfLife : 0))));

/** Whether the model has a rule that neither way keeps. */
function isAlwaysRelaxed({ suppliers, customers }: Horizon): boolean {
  // A period counts as partly in stock, and a sink that waits may be served out of turn.
  const service = customers.some(
    (each) => each.places.inStockRate >= 0 || (each.waits && mindsDelay(each)),
  );
  return service || suppliers.some(isSupplyRelaxed);
}

/** Whether a source has rules on the sizes of orders, on which units leave, or on room, that are eased. */
function isSupplyRelaxed(supplier: Supplier): boolean {
  const { shelfLife, storage, batches, mustOrder, alwaysOrders, unitCost, wasteCost } = supplier;
  const sizes =
    supplier.packSize > 0 ||
    supplier.levels !== undefined ||
    (supplier.smallest > 0 && !alwaysOrders);
  const perishes = shelfLife < Infinity;
  // Units leave in the best order. That is the oldest first, unless a surplus is dear to hold.
  const surplus = (mustOrder || batches.length > 1) && supplier.holdingCost > 0;
  const issue = perishes && shelfLife > 1 && (supplier.issue === 'freshest' || surplus);
  const overfull = sum(batches.map(({ units }) => units)) > storage;
  const room =
    storage < Infinity &&
    (overfull ||
      (perishes && supplier.leadTime > 0) ||
      batches.some(({ arrives }) => arrives > supplier.leadTime));
  return sizes || issue || room || (perishes && unitCost + wasteCost < 0);
}
