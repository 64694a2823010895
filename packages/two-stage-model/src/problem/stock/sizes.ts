// The sizes that an order may have: packs, a minimum, a maximum and levels.
import { ROUNDING } from '../../numbers.js';
import { ModelError } from '../errors.js';
import type { SourceSpec } from '../network/spec.js';
import { commitmentVariable, type Path } from '../spec-checks.js';
import type { SourceRules } from './types.js';

type OrderSizes = Pick<SourceRules, 'packSize' | 'smallest' | 'largest' | 'mustOrder' | 'levels'>;

/** The digits that a double always keeps. Beyond them, 7 × 0.1 is 0.7000000000000001. */
const SURE_DIGITS = 15;

const unitsIn = (packs: number, pack: number): number =>
  Number.isInteger(pack) ? packs * pack : Number((packs * pack).toPrecision(SURE_DIGITS));

const packsBelow = (units: number, pack: number): number =>
  pack > 0 ? unitsIn(Math.floor(units / pack + ROUNDING), pack) : units;

const packsAbove = (units: number, pack: number): number =>
  pack > 0 ? unitsIn(Math.ceil(units / pack - ROUNDING), pack) : units;

/** Joins a source's rules on the size of an order, and refuses them if they allow no order. */
export function orderSizes(source: SourceSpec, wholeUnits: boolean, path: Path): OrderSizes {
  const { packSize = Number(wholeUnits), minOrder = 0, storage = Infinity } = source;
  if (wholeUnits && !Number.isInteger(packSize)) {
    throw new ModelError(
      [...path, 'packSize'],
      `with wholeUnits, ${packSize} must be a whole number.`,
    );
  }
  const { lower, upper, levels: listed } = commitmentVariable('', source, path);
  const least = Math.max(packsAbove(Math.max(lower, minOrder), packSize), packSize);
  const most = packsBelow(Math.min(upper, storage), packSize);
  const levels = listed?.filter(
    (x) => x > 0 && x >= least && x <= most && packsAbove(x, packSize) === packsBelow(x, packSize),
  );
  const mustOrder = lower > 0;
  if (levels ? levels.length > 0 : least <= most) {
    return {
      packSize,
      smallest: levels?.[0] ?? least,
      largest: levels?.at(-1) ?? most,
      mustOrder,
      levels,
    };
  }
  // A max of zero switches a source off on purpose.
  if (upper === 0) return { packSize, smallest: 0, largest: 0, mustOrder };
  const keys = ['min', 'max', 'levels', 'packSize', 'minOrder', 'storage'] as const;
  const given = keys.flatMap((key) =>
    source[key] === undefined ? [] : `${key} ${String(source[key])}`,
  );
  if (wholeUnits) given.push('wholeUnits');
  throw new ModelError(path, `no order obeys all of: ${given.join('; ')}. Loosen one of them.`);
}

/** The allowed order nearest to `wish` that fits in `room`. It is zero where none fits. */
export function nearestSize(sizes: OrderSizes, wish: number, room: number): number {
  const { packSize, smallest, largest, mustOrder, levels } = sizes;
  const most = Math.min(largest, packsBelow(room, packSize));
  if (most < smallest || (!mustOrder && wish < smallest / 2)) return 0;
  if (levels) {
    const nearer = (best: number, x: number): number =>
      x <= most && Math.abs(x - wish) <= Math.abs(best - wish) ? x : best;
    return levels.reduce(nearer);
  }
  const rounded = packSize > 0 ? unitsIn(Math.round(wish / packSize), packSize) : wish;
  return Math.min(most, Math.max(smallest, rounded));
}
