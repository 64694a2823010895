import { csvLine } from '@recourse/formats';
import type { OrderPlan, PlannedPeriod } from './types.js';

interface KeyedPlan extends OrderPlan {
  /** The item's values of the `--by` columns. */
  readonly key: readonly string[];
}

type Cell = readonly [heading: string, value: string | number | undefined];

const cellsIn = (values: Readonly<Record<string, string | number>> = {}, prefix = ''): Cell[] =>
  Object.entries(values).map(([name, value]) => [prefix + name, value]);

const BY_SOURCE = [
  'coverDemand',
  'safetyStock',
  'reorderPoint',
  'orderUpTo',
  'value',
  'packs',
  'due',
] as const;

/** The cells that explain an order with stock. Each source has all of them, filled or not. */
function lineCells(planned: PlannedPeriod): Cell[][] {
  const sources = Object.keys(planned.value ?? {});
  const own = (values: Readonly<Record<string, string | number>> = {}, name: string) =>
    Object.hasOwn(values, name) ? values[name] : undefined;
  return [
    ...BY_SOURCE.map((key) =>
      sources.map((name): Cell => [`${key}:${name}`, own(planned[key], name)]),
    ),
    sources.length > 0
      ? (['note', 'review'] as const).map((name): Cell => [name, planned[name]])
      : [],
  ];
}

/** The cells in their groups, so that another item's sources join the columns of their kind. */
function cellsOf(planned: PlannedPeriod): Cell[][] {
  const { commitment, onHand, onOrder, prices } = planned;
  const orders = cellsIn(commitment);
  return [
    (['period', 'date'] as const).map((name): Cell => [name, planned[name]]),
    orders,
    (['demand', 'demandLow', 'demandHigh'] as const).map((name): Cell => [name, planned[name]]),
    cellsIn(onHand, 'onHand:'),
    cellsIn(onOrder, 'onOrder:'),
    // Where there is nothing to commit, the prices are the advice.
    orders.length === 0 ? cellsIn(prices, 'price:') : [],
    ...lineCells(planned),
  ];
}

/** What `recourse plan` prints: a row for each item and period, after the `by` columns. */
export function planCsv(by: readonly string[], plans: readonly KeyedPlan[]): string {
  const rows = plans.flatMap(({ key, plan }) =>
    plan.map((planned) => ({ key, groups: cellsOf(planned) })),
  );
  // Items may differ in their sources, and only some may keep stock.
  const columns = rows[0].groups.flatMap((_, g) => {
    const headings = new Set(rows.flatMap(({ groups }) => groups[g].map(([heading]) => heading)));
    return [...headings].map((heading) => ({ g, heading }));
  });
  const lines = rows.map(({ key, groups }) => {
    const cells = groups.map((group) => new Map(group));
    return csvLine([...key, ...columns.map(({ g, heading }) => cells[g].get(heading))]);
  });
  return csvLine([...by, ...columns.map(({ heading }) => heading)]) + lines.join('');
}
