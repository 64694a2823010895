// What a plan with stock says of its first orders, so that a buyer can check each from its own line.
import type { Vector } from '@recourse/core-learners';
import { isNetwork } from '@recourse/two-stage-model';
import type { Explanation, Named, Problem } from '@recourse/two-stage-model';
import { ROUNDING } from '@recourse/two-stage-model/internal';

/** All but the last two are by source. A source that takes no order now has no levels. */
export interface OrderLine {
  /** The expected demand until the order after this one can arrive, and what is held beyond that. */
  readonly coverDemand: Named;
  readonly safetyStock: Named;
  /** The min-max rule nearest to ours today: at or below the first, order up to the second. */
  readonly reorderPoint: Named;
  readonly orderUpTo: Named;
  /** The order at `unitCost`, and in packs where there are any. */
  readonly value: Named;
  readonly packs: Named;
  /** When an order should arrive: a date, or with no dates, the number of a period. */
  readonly due: Readonly<Record<string, string | number>>;
  /** Whatever changed the orders, in words. */
  readonly note: string;
  /** Empty, or why a person should look first: `large`, `runs-out`, `odd-sales`, `new` or `stale`. */
  readonly review: string;
}

/** A forecast has no more digits than these that a reader could use. */
const DIGITS = 2;

/** `dueAfter` names the period that is so many from now. */
export function orderLine(
  problem: Problem,
  orders: Vector,
  { sources: reasons }: Explanation,
  dueAfter: (periods: number) => string | number,
): OrderLine | undefined {
  if (!isNetwork(problem) || !problem.stock) return undefined;
  const { sources, wholeUnits } = problem.stock;
  const bySource = <Value>(of: (k: number) => Value | undefined): Record<string, Value> =>
    Object.fromEntries(
      sources.flatMap(({ name }, k) => {
        const value = of(k);
        return value === undefined ? [] : [[name, value]];
      }),
    );
  const level = (key: 'coverDemand' | 'safetyStock' | 'reorderPoint' | 'orderUpTo'): Named =>
    bySource((k) => {
      const value = reasons[k]?.[key];
      // A small unit of quantity must not round a level to nothing.
      const digits = Math.max(DIGITS + 2, Math.ceil(Math.log10(Math.abs(value || 1))) + DIGITS);
      return value === undefined ? value : Number(value.toPrecision(Math.min(digits, 15))) + 0;
    });
  const notes = sources.flatMap(({ name }, k) => {
    const { notes: own, units = orders[k] } = reasons[k] ?? { notes: [NO_ORDER] };
    const isCut = orders[k] < units * (1 - ROUNDING);
    const all = isCut ? [...own, 'Cut to what is left of the budget.'] : own;
    return all.length > 0 ? `${sources.length > 1 ? `${name}: ` : ''}${all.join(' ')}` : [];
  });
  const exact = (amount: number): number => Number(amount.toPrecision(12));
  return {
    coverDemand: level('coverDemand'),
    safetyStock: level('safetyStock'),
    reorderPoint: level('reorderPoint'),
    orderUpTo: level('orderUpTo'),
    value: bySource((k) => exact(orders[k] * sources[k].unitCost)),
    packs: bySource((k) =>
      sources[k].packSize > 0 || wholeUnits ? exact(orders[k] / sources[k].packSize) : undefined,
    ),
    due: bySource((k) => (orders[k] > 0 ? dueAfter(sources[k].leadTime) : undefined)),
    note: notes.join(' '),
    review: [...new Set(reasons.flatMap((own) => own?.review ?? []))].join(' '),
  };
}

const NO_ORDER = 'No order is taken in this period.';
