import { ModelError } from '../errors.js';
import { suggestion } from '../names.js';
import type { SourceSpec, Weekday } from '../network/spec.js';
import { checkNumber, type Path } from '../spec-checks.js';

export const STOCK_KEYS = [
  'leadTime',
  'shelfLife',
  'issue',
  'holdingCost',
  'wasteCost',
  'orderCost',
  'packSize',
  'minOrder',
  'orderOn',
  'orderEvery',
  'storage',
  'shelfSpace',
  'onHand',
  'onOrder',
] as const;

/** In the order of `Date.getUTCDay`. */
export const WEEKDAYS: readonly Weekday[] = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

/** The state holds a number for each period of a life or a lead time, so these have a limit. */
const MOST_PERIODS = 10_000;

/** Checks each of a source's stock keys, and refuses the combinations that have no meaning. */
export function checkStockKeys(source: SourceSpec, path: Path): void {
  const at = (key: string): Path => [...path, key];
  const { shelfLife = 1, issue = 'oldest' } = source;
  checkPeriods(source.leadTime, at('leadTime'), 0);
  checkPeriods(source.orderEvery, at('orderEvery'), 1);
  if (typeof shelfLife === 'number' && shelfLife <= MOST_PERIODS) {
    checkPeriods(shelfLife, at('shelfLife'), 1);
  } else if (shelfLife !== 'forever') {
    throw new ModelError(
      at('shelfLife'),
      `write a number of periods up to ${MOST_PERIODS}, or "forever".`,
    );
  }
  if (issue !== 'oldest' && issue !== 'freshest') {
    throw new ModelError(at('issue'), 'write "oldest" or "freshest": the units that leave first.');
  }
  for (const key of [
    'holdingCost',
    'orderCost',
    'packSize',
    'minOrder',
    'storage',
    'shelfSpace',
  ] as const) {
    checkNumber(source[key], at(key), 0);
  }
  if (source.packSize === 0) {
    throw new ModelError(
      at('packSize'),
      'a pack cannot be empty. To allow any order, leave this key out.',
    );
  }
  checkNumber(source.wasteCost, at('wasteCost'));
  checkOrderDays(source, at('orderOn'));
  // An ERP shows stock below zero where it has sold what it had not booked in.
  checkCount(source, shelfLife === 'forever' ? Infinity : shelfLife, path, -Infinity);
  checkSalvage(source, at('wasteCost'));
}

/** Checks units on hand and on order, as a model states them or as they were counted. */
export function checkCount(
  { onHand, onOrder }: Pick<SourceSpec, 'onHand' | 'onOrder'>,
  shelfLife: number,
  path: Path,
  least = 0,
): void {
  if (onOrder !== undefined && !Array.isArray(onOrder)) {
    throw new ModelError(
      [...path, 'onOrder'],
      'write a list of what arrives in periods 1, 2, …, such as [40, 36].',
    );
  }
  onOrder?.forEach((units, i) => checkNumber(units, [...path, 'onOrder', i], 0));
  if (!Array.isArray(onHand)) return checkNumber(onHand, [...path, 'onHand'], least);
  onHand.forEach((units, i) => checkNumber(units, [...path, 'onHand', i], 0));
  if (onHand.length > shelfLife) {
    throw new ModelError(
      [...path, 'onHand'],
      `this lists units with ${onHand.length} periods left, but shelfLife is ${shelfLife}. ` +
        'Shorten the list, or raise shelfLife.',
    );
  }
}

function checkPeriods(periods: number | undefined, path: Path, least: number): void {
  checkNumber(periods, path, least);
  if (periods === undefined) return;
  if (!Number.isInteger(periods)) {
    throw new ModelError(
      path,
      `${periods} is not a whole number of periods. A period is one row of the table.`,
    );
  }
  if (periods > MOST_PERIODS) {
    throw new ModelError(path, `${periods} is too large: use ${MOST_PERIODS} periods or fewer.`);
  }
}

function checkOrderDays({ orderOn, orderEvery }: SourceSpec, path: Path): void {
  if (orderOn === undefined) return;
  if (orderEvery !== undefined) {
    throw new ModelError(path, 'orderOn and orderEvery both say when to order. Keep one.');
  }
  if (!Array.isArray(orderOn) || orderOn.length === 0) {
    throw new ModelError(path, 'list at least one day, such as [Mon, Thu].');
  }
  orderOn.forEach((day: Weekday, i) => {
    if (WEEKDAYS.includes(day)) return;
    throw new ModelError(
      [...path, i],
      `"${day}" is not a day. ${suggestion(String(day).slice(0, 3), WEEKDAYS)}`,
    );
  });
}

function checkSalvage(source: SourceSpec, path: Path): void {
  const { unitCost = 0, holdingCost = 0, wasteCost = 0, shelfLife = 1 } = source;
  const bounded = (source.max ?? source.levels ?? source.budget ?? source.storage) !== undefined;
  if (bounded || wasteCost >= 0 || shelfLife === 'forever') return;
  if (unitCost + holdingCost * (shelfLife - 1) + wasteCost >= 0) return;
  throw new ModelError(
    path,
    `a salvage value of ${-wasteCost} is more than a unit costs to buy and to hold, so more is ` +
      'always better. Lower it, or give the source a max.',
  );
}
