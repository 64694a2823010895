// One source's units: how they arrive, leave and age.
import type { Vector } from '@recourse/core-learners';
import type { SourceSpec } from '../network/spec.js';
import type { SourceStock } from '../problem.js';
import type { SourceRules } from './types.js';

/** A remainder below this share of what was on the shelf is rounding error. */
export const ROUNDING = 1e-12;

export function total(units: Vector): number {
  let sum = 0;
  for (let i = 0; i < units.length; i++) sum += units[i];
  return sum;
}

const padded = (units: Vector, length: number): number[] =>
  Array.from({ length: Math.max(length, units.length) }, (_, i) => units[i] ?? 0);

/** Stock as a model or a count states it, with one entry for each period of life and of lead time. */
export function statedStock(
  { shelfLife, leadTime }: SourceRules,
  { onHand = 0, onOrder = [] }: Pick<SourceSpec, 'onHand' | 'onOrder'>,
): SourceStock {
  const byLife = (): Vector => {
    if (shelfLife === Infinity) return [total([onHand].flat())];
    return typeof onHand === 'number'
      ? [...padded([], shelfLife - 1), onHand]
      : padded(onHand, shelfLife);
  };
  return { onHand: byLife(), onOrder: padded(onOrder, leadTime) };
}

/** Steps 1 and 2 of a period: the order is placed, and what is due arrives as the freshest units. */
export function receive({ leadTime }: SourceRules, stock: SourceStock, order: number): SourceStock {
  const onHand = stock.onHand.slice();
  const onOrder = stock.onOrder.slice();
  onOrder[leadTime] = (onOrder[leadTime] ?? 0) + order;
  onHand[onHand.length - 1] += onOrder.shift() ?? 0;
  return { onHand, onOrder };
}

/** Steps 3 and 4: `shipped` units leave in the order of issue, and the rest grow a period older. */
export function issueAndAge(
  { issue, shelfLife }: SourceRules,
  shelf: Vector,
  shipped: number,
): { onHand: Vector; wasted: number } {
  const onHand = shelf.slice();
  const dust = ROUNDING * total(shelf);
  let wanted = shipped;
  for (let n = 0; n < onHand.length && wanted > 0; n++) {
    const i = issue === 'oldest' ? n : onHand.length - 1 - n;
    const taken = onHand[i] - wanted > dust ? wanted : onHand[i];
    onHand[i] -= taken;
    wanted -= taken;
  }
  if (shelfLife === Infinity) return { onHand, wasted: 0 };
  onHand.push(0);
  return { onHand, wasted: onHand.shift() ?? 0 };
}

/** The largest order that the storage takes, if nothing is sold and units leave only by expiring. */
export function roomFor({ storage, leadTime, shelfLife }: SourceRules, stock: SourceStock): number {
  if (storage === Infinity) return storage;
  const heldAfter = (wait: number): number =>
    total(shelfLife === Infinity ? stock.onHand : stock.onHand.slice(wait)) +
    total(stock.onOrder.slice(Math.max(0, wait + 1 - shelfLife), wait + 1));
  let held = heldAfter(leadTime);
  // An open order that is due later than this one must still find room.
  const end = Math.min(stock.onOrder.length, leadTime + shelfLife);
  for (let wait = leadTime + 1; wait < end; wait++) held = Math.max(held, heldAfter(wait));
  return Math.max(0, storage - held);
}
