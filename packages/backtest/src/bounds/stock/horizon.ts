// A stock problem laid out over known rows: what both ways of bounding it start from.
import type { Vector } from '@recourse/core-learners';
import { boundOf, constraintPlaces } from '@recourse/two-stage-model';
import type { Row, SinkRules, SinkSpec, SourceRules } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { openingBatches, orderDays, type Batch, type StockProblem } from '../../stock-problem.js';

export interface Supplier extends SourceRules {
  /** For each period, whether an order can arrive in it. */
  readonly delivers: readonly boolean[];
  readonly orderDays: number;
  /** The part of the opening stock that arrives within the horizon. */
  readonly batches: readonly Batch[];
  /** Where its budget is among the constraints; −1 where it has none. */
  readonly budget: number;
  /** It orders on every order day. A `min` gives way to a full store or a spent budget. */
  readonly alwaysOrders: boolean;
}

export interface Customer extends SinkRules, Required<Pick<SinkSpec, 'shortageCost'>> {
  /** The opening backlog is not part of it. */
  readonly demand: Float64Array;
  readonly backlog: number;
  /** `cost` is that of the link, less the revenue. */
  readonly links: readonly { readonly source: number; readonly cost: number }[];
  /** Where its constraints are; −1 where it has none. */
  readonly places: Readonly<Record<'fillRate' | 'inStockRate' | 'cap', number>>;
}

export interface Horizon {
  readonly periods: number;
  readonly suppliers: readonly Supplier[];
  readonly customers: readonly Customer[];
  readonly constraints: StockProblem['constraints'];
  /** Each constraint's bound, in total. A period with no demand is already counted as in stock. */
  readonly bounds: Vector;
}

/** The least cost of a horizon, or that of the nearest plan where there is a `conflict`. */
export interface Optimum {
  readonly cost: number;
  /** Each constraint's total excess. */
  readonly excess: Vector;
  readonly conflict: readonly string[];
}

export function horizonOf(problem: StockProblem, rows: readonly Row[]): Horizon {
  const { stock, layout, constraints, form, dynamics } = problem;
  const periods = rows.length;
  const { fillRate, inStockRate, cap, budget } = constraintPlaces(problem);
  const suppliers = stock.sources.map((rules, k): Supplier => {
    const days = orderDays(problem, k, rows);
    return {
      ...rules,
      delivers: days.map((_, t) => rules.largest > 0 && days[t - rules.leadTime] === true),
      orderDays: days.filter(Boolean).length,
      batches: openingBatches(problem, k).filter(({ arrives }) => arrives < periods),
      budget: budget[k],
      alwaysOrders: rules.mustOrder && rules.storage === Infinity && budget[k] < 0,
    };
  });
  const bounds = form.longTerm.map((row) =>
    sum(rows.map(({ values }) => boundOf(row, values, periods))),
  );
  const customers = layout.sinks.map(({ spec, column, links }, j): Customer => {
    const demand = Float64Array.from(rows, ({ values }) => values[column]);
    if (inStockRate[j] >= 0) bounds[inStockRate[j]] -= demand.filter((d) => d === 0).length;
    return {
      ...stock.sinks[j],
      shortageCost: spec.shortageCost ?? 0,
      demand,
      backlog: dynamics.opening.backlog[j],
      links: links.map((l) => ({
        source: layout.links[l].source,
        cost: layout.links[l].unitCost - (spec.revenue ?? 0),
      })),
      places: { fillRate: fillRate[j], inStockRate: inStockRate[j], cap: cap[j] },
    };
  });
  return { periods, suppliers, customers, constraints, bounds };
}

/** Whether a waiting sink loses more by being served late than its `backorderCost`. */
export const mindsDelay = ({ shortageCost, places }: Customer): boolean =>
  shortageCost !== 0 || places.fillRate >= 0 || places.inStockRate >= 0;

/** Whether a source has an order cost that ordering less often can save. */
export const isLotSized = ({ orderCost, alwaysOrders }: Supplier): boolean =>
  orderCost > 0 && !alwaysOrders;
