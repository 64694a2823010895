// Why an order is what it is, in figures that add up and in words, and whether to look at it first.
import type { OrderReasons, ReviewReason, SourceRules } from '@recourse/two-stage-model';
import { ROUNDING, sum } from '@recourse/two-stage-model/internal';
import { economicOrder } from './cover.js';
import { lawOf } from './level.js';
import type { Placed } from './planner.js';
import { mostIn, oddityOf, type TrackRecord } from './track-record.js';

/** An order is large from this many times the most that was ever sold in the time it should last. */
const LARGE = 2;
/** With fewer rows since its first sale than this, or fewer sales, an item is new. */
const [FEWEST_ROWS, FEWEST_SALES] = [8, 3];
/** Stock runs out if it has four chances in five of falling short by a period's demand, and by a unit. */
const PROBABLY = 0.8;
/** A note speaks of lost or spoilt units from this share of the cover's demand. */
const WORTH_SAYING = 0.05;
/** Stock is too much from this many times the level that it should have. */
const TOO_MUCH = 2;

const figure = (units: number): string =>
  String(Number(units >= 100 ? units.toFixed() : units.toPrecision(2)));

/** `isComplete` says whether the record goes back to the item's first row. */
export function reasonsOf(placed: Placed, record: TrackRecord, isComplete: boolean): OrderReasons {
  const { supplier, basis, decision, inventory, backlog } = placed;
  const position = sum(inventory.rules.map((_, k) => inventory.position(k))) - backlog;
  const coverDemand = placed.demand.moments(0, basis.mean.length).mean;
  if (basis.safety === -Infinity) return { ...NOT_WORTH_IT, coverDemand };
  const { rules } = supplier;
  const highest = Math.max(0, position + (placed.isTrial ? decision.units : decision.wish));
  const lowest = Math.min(
    highest,
    position + Math.max(decision.overdue, placed.isTrial ? 0 : -Infinity),
  );
  // Where stock is counted in whole units, these whole levels give the same order.
  const isWhole =
    rules.packSize > 0 && Number.isInteger(rules.packSize) && Number.isInteger(position);
  const orderUpTo = isWhole ? Math.round(highest) : highest;
  const levels = { reorderPoint: isWhole ? Math.floor(lowest) : lowest, orderUpTo };
  const notes = [...stockNotes(placed, position, coverDemand, orderUpTo), ...sizeNotes(placed)];
  const review: ReviewReason[] = [];

  const lasts =
    basis.mean.length + (rules.holdingCost > 0 ? economicOrder(rules, 1 / placed.demand.mean) : 0);
  const isKnown = isComplete || record.rows >= basis.mean.length + FEWEST_ROWS;
  if (isKnown && record.sales > 0 && decision.units > LARGE * mostIn(record, lasts))
    review.push('large');
  if (runsOut(placed)) review.push('runs-out');
  // Nothing rests on odd rows where stock is ample, or where a full shelf has simply not sold.
  const matters =
    decision.units > 0 || position <= 0 || (record.gap === 0 && position <= TOO_MUCH * orderUpTo);
  const oddity = matters ? oddityOf(record) : undefined;
  if (oddity) {
    review.push('odd-sales');
    notes.push(
      oddity.kind === 'spike'
        ? `A recent period sold ${figure(oddity.size)}, far more than any before it.`
        : `Nothing sold for ${oddity.size} periods in a row. If the shelf was empty, mark those rows with --in-stock.`,
    );
  }
  const isNew =
    (record.rows > 0 && record.rows < FEWEST_ROWS) ||
    (decision.units > 0 && record.sales < FEWEST_SALES);
  if (isComplete && isNew) review.push('new');
  const safetyStock = (basis.batches ? levels.reorderPoint : orderUpTo) - coverDemand;
  return { units: decision.units, coverDemand, safetyStock, ...levels, notes, review };
}

export const NOT_WORTH_IT: OrderReasons = {
  units: 0,
  reorderPoint: 0,
  orderUpTo: 0,
  notes: [
    'No order would pay: too little is expected to sell, or a unit costs more than it is worth here.',
  ],
  review: [],
};

export const NO_PAST: OrderReasons = {
  ...NOT_WORTH_IT,
  notes: ['There is no demand to go by yet.'],
  review: ['new'],
};

function* stockNotes(
  placed: Placed,
  position: number,
  coverDemand: number,
  orderUpTo: number,
): Iterable<string> {
  const { lost, wasted } = placed.decision.projected;
  const matters = (units: number): boolean =>
    units > Math.max(WORTH_SAYING * coverDemand, placed.supplier.rules.packSize > 0 ? 0.5 : 0);
  if (placed.backlog > 0) yield `${figure(placed.backlog)} are owed to customers.`;
  if (matters(lost))
    yield `About ${figure(lost)} of the cover's demand will find no stock before the order arrives, and is not ordered.`;
  if (matters(wasted)) yield `About ${figure(wasted)} will expire unsold.`;
  if (coverDemand === 0) yield 'Nothing is expected to sell.';
  else if (position > TOO_MUCH * orderUpTo && position > placed.supplier.rules.smallest) {
    yield `There is stock for ${figure(position / placed.demand.mean)} periods, which is more than is needed.`;
  }
}

/** What made the order differ from the wish. */
function sizeNotes({ supplier: { rules }, decision, basis, isTrial }: Placed): string[] {
  const { wish, isPlaced, room, units } = decision;
  if (isTrial) return ['A trial order: with nothing to sell, the sales say nothing of demand.'];
  if (!isPlaced && units === 0) return [];
  const wanted = Math.max(wish, rules.smallest);
  if (units < wanted && wanted > room + ROUNDING * room && room < rules.largest)
    return [roomNote(rules, wanted)];
  if (wish > rules.largest) return [`Cut from ${figure(wish)} to the largest order allowed.`];
  if (
    Math.abs(units - wish) <=
    (rules.packSize > 0 ? Math.min(rules.packSize, 1) / 2 : ROUNDING * units)
  )
    return rules.orderCost > 0 && basis.cover.extraPeriods > 0
      ? ['Ordered ahead, to save on the order cost.']
      : [];
  if (rules.levels) return [`Moved from ${figure(wish)} to the nearest order allowed.`];
  if (wish < rules.smallest && rules.smallest > rules.packSize)
    return [`Raised to the least order of ${rules.smallest}.`];
  return [`Rounded from ${figure(wish)} to packs of ${rules.packSize}.`];
}

const roomNote = ({ storage, shelfSpace, leadTime }: SourceRules, wanted: number): string =>
  shelfSpace < storage
    ? `Cut from ${figure(wanted)} to fit the shelfSpace.`
    : `Cut from ${figure(wanted)} to fit the storage, which caps the service.` +
      (leadTime > 0
        ? ' It allows for nothing selling on the way. To count on expected sales, write shelfSpace in its place.'
        : '');

/** Whether some period before the next order arrives will probably go short by more than a trifle. */
function runsOut({ supplier, basis, demand, decision, inventory, backlog }: Placed): boolean {
  const { packSize } = supplier.rules;
  const wait = decision.units > 0 ? basis.leadTime : basis.mean.length;
  const arriving = new Float64Array(wait);
  for (const { due, units } of inventory.orders) if (due < wait) arriving[due] += units;
  let supply =
    sum(inventory.shelves.map(({ onHand }) => onHand)) -
    backlog +
    Math.max(demand.mean, Math.min(packSize, 1));
  return arriving.some(
    (units, s) =>
      lawOf(demand.moments(0, s + 1), basis.cover).at((supply += units)).tail > PROBABLY,
  );
}
