// The stock kernel: all that stock ever does. The period loop, the tuner and the rivals move units
// with it alone. In each period they call, in this order:
//   order      a purchase from outside, which is due after the place's lead time
//   receive    what has come goes on the shelf, and a purchase's life begins
//   transfer   units leave one place for another, and age on the road
//   ship       units go to customers, in the order of issue
//   expire     units in their last period are thrown away
//   advance    the next period begins
import type { Vector } from '@recourse/core-learners';
import { Shelf } from './shelf.js';
import type { SourceStock } from './state.js';
import type { SourceRules } from './types.js';

/** Where a purchase comes from. */
const OUTSIDE = -1;

/** Units on their way. Periods count from the one in which the inventory was loaded. */
interface OpenOrder {
  readonly from: number;
  readonly to: number;
  readonly units: number;
  readonly placed: number;
  /** What was promised. When it really comes is known only to whoever calls `receive`. */
  readonly due: number;
  /** Its last period of sale: for a purchase, if it comes when it is due. */
  readonly last: number;
}

/** The shelves of some places and the orders on their way to them. It changes in place. */
export class Inventory {
  now = 0;
  readonly shelves: readonly Shelf[];
  /** In the order in which they were placed. */
  private readonly book: OpenOrder[] = [];
  /** For each place, the units in the book. */
  private readonly coming: Float64Array;

  constructor(
    readonly rules: readonly SourceRules[],
    stock: readonly SourceStock[] = [],
  ) {
    this.shelves = rules.map((source) => new Shelf(source));
    this.coming = new Float64Array(rules.length);
    this.load(stock);
  }

  get orders(): readonly OpenOrder[] {
    return this.book;
  }

  /** Starts again from some stock, in period 0. */
  load(stock: readonly SourceStock[]): this {
    this.now = this.book.length = 0;
    this.coming.fill(0);
    for (let place = 0; place < this.shelves.length; place++) {
      this.shelves[place].clear();
      if (place >= stock.length) continue;
      const { onHand, onOrder } = stock[place];
      for (let last = 0; last < onHand.length; last++) this.shelves[place].put(onHand[last], last);
      for (let due = 0; due < onOrder.length; due++)
        this.buy(place, onOrder[due], due - this.rules[place].leadTime);
    }
    return this;
  }

  /** A place's stock as plain JSON. An order that is overdue is shown as due now. */
  stockAt(place: number): SourceStock {
    const onOrder: number[] = [];
    for (let wait = 0; wait < this.rules[place].leadTime; wait++) onOrder.push(0);
    for (const { to, units, due } of this.book) {
      if (to !== place) continue;
      const wait = Math.max(0, due - this.now);
      while (onOrder.length <= wait) onOrder.push(0);
      onOrder[wait] += units;
    }
    return { onHand: this.lotsAt(place), onOrder };
  }

  /** The units with 1, 2, … periods left. Stock that keeps forever has one entry. */
  lotsAt(place: number): Vector {
    const shelf = this.shelves[place];
    if (shelf.life === 0) return [shelf.onHand];
    const lots: number[] = [];
    for (let left = 0; left < shelf.life; left++) lots.push(shelf.lot(this.now + left));
    return lots;
  }

  /** The inventory position: what is on hand and on order. */
  position(place: number): number {
    return this.shelves[place].onHand + this.coming[place];
  }

  /**
   * The largest order that the storage takes, if nothing is sold and units leave only by expiring.
   * An open order that is due later than this one must still find room.
   */
  room(place: number): number {
    const { storage, leadTime, shelfLife } = this.rules[place];
    if (storage === Infinity) return storage;
    const arrival = this.now + leadTime;
    let held = this.heldIn(place, arrival);
    for (const { to, due } of this.book) {
      if (to === place && due > arrival && due < arrival + shelfLife)
        held = Math.max(held, this.heldIn(place, due));
    }
    return Math.max(0, storage - held);
  }

  order(to: number, units: number): void {
    this.buy(to, units, this.now);
  }

  /** Sends as much of `wanted` as can arrive unexpired, and says how much that was. */
  transfer(from: number, to: number, wanted: number): number {
    const [shelf, { now }] = [this.shelves[from], this];
    const due = now + this.rules[to].leadTime;
    const send = (units: number, last: number): number => {
      if (due === now) this.shelves[to].put(units, last);
      else this.enter({ from, to, units, placed: now, due, last });
      return units;
    };
    if (shelf.life === 0) return send(shelf.take(wanted), Infinity);
    const [first, end] = [due, now + shelf.life - 1];
    let sent = 0;
    for (let n = 0; n <= end - first && sent < wanted; n++) {
      const last = this.rules[from].issue === 'oldest' ? first + n : end - n;
      sent += send(shelf.takeFrom(last, wanted - sent), last);
    }
    return sent;
  }

  /** `delayOf` says how many periods late a purchase is. It stays in the book until it comes. */
  receive(delayOf?: (order: OpenOrder) => number): void {
    const { book, now } = this;
    let kept = 0;
    this.coming.fill(0);
    for (let i = 0; i < book.length; i++) {
      const order = book[i];
      const { from, to, units, due, last } = order;
      if (due > now || (delayOf && from === OUTSIDE && due + delayOf(order) > now)) {
        book[kept++] = order;
        this.coming[to] += units;
      } else this.shelves[to].put(units, last + now - due);
    }
    while (book.length > kept) book.pop();
  }

  /** Ships as much of `wanted` as there is, and says how much that was. */
  ship(place: number, wanted: number): number {
    return this.shelves[place].take(wanted);
  }

  /** Says how many units were thrown away. */
  expire(place: number): number {
    return this.shelves[place].expire(this.now);
  }

  advance(): void {
    this.now++;
  }

  private buy(to: number, units: number, placed: number): void {
    const { leadTime, shelfLife } = this.rules[to];
    const due = placed + leadTime;
    this.enter({ from: OUTSIDE, to, units, placed, due, last: due + shelfLife - 1 });
  }

  private enter(order: OpenOrder): void {
    if (!(order.units > 0)) return;
    this.book.push(order);
    this.coming[order.to] += order.units;
  }

  /** What would be on hand after the arrivals of a period, if nothing were sold until then. */
  private heldIn(place: number, period: number): number {
    const shelf = this.shelves[place];
    let held = shelf.life === 0 ? shelf.onHand : 0;
    for (let last = period; last < this.now + shelf.life; last++) held += shelf.lot(last);
    for (const { to, units, due, last } of this.book)
      if (to === place && due <= period && last >= period) held += units;
    return held;
  }
}
