import { csvLine } from '@recourse/formats';
import type { Named } from '@recourse/two-stage-model';
import type { OrderPlan, PlannedPeriod } from './types.js';

interface KeyedPlan extends OrderPlan {
  /** The item's values of the `--by` columns. */
  readonly key: readonly string[];
}

type Cell = readonly [heading: string, value: string | number | undefined];

const cellsIn = (values: Named = {}, prefix = ''): Cell[] =>
  Object.entries(values).map(([name, value]) => [prefix + name, value]);

function cellsOf(planned: PlannedPeriod): Cell[] {
  const { commitment, onHand, onOrder, prices } = planned;
  const orders = cellsIn(commitment);
  return [
    ...(['period', 'date'] as const).map((name): Cell => [name, planned[name]]),
    ...orders,
    ...(['demand', 'demandLow', 'demandHigh'] as const).map((name): Cell => [name, planned[name]]),
    ...cellsIn(onHand, 'onHand:'),
    ...cellsIn(onOrder, 'onOrder:'),
    // Where there is nothing to commit, the prices are the advice.
    ...(orders.length === 0 ? cellsIn(prices, 'price:') : []),
  ];
}

/**
 * What `recourse plan` prints: a row for each item and period, after the `by` columns. Only some
 * items may keep stock, so the widest sets the header.
 */
export function planCsv(by: readonly string[], plans: readonly KeyedPlan[]): string {
  const widest = plans
    .map(({ plan }) => cellsOf(plan[0]))
    .reduce((most, cells) => (cells.length > most.length ? cells : most));
  const lines = plans.flatMap(({ key, plan }) =>
    plan.map((planned) => {
      const cells = cellsOf(planned);
      return csvLine([...key, ...widest.map((_, i) => cells.at(i)?.[1])]);
    }),
  );
  return csvLine([...by, ...widest.map(([heading]) => heading)]) + lines.join('');
}
