import type { Vector } from '@recourse/core-learners';
import type { Dynamics, Evaluation, Shipping, Stock, StockStep } from '../problem/problem.js';
import { areWeekly } from '../problem/stock/order-days.js';

/** What a period did to the stock, and the stock that it began with. */
export type StockChange = StockStep & { readonly before: Stock };

/** The latest date, and whether any two rows have been less than a week apart. */
export interface Pace {
  readonly date: string;
  readonly isShort: boolean;
}

/** The loop's hold on the stock. The dynamics are pure, so this is the one place where it changes. */
export class Stockroom {
  state: Stock;
  pace?: Pace;

  constructor(
    readonly dynamics: Dynamics,
    readonly shipping: Shipping,
    /** Whether any source takes orders on some weekdays only. */
    private readonly hasOrderDays: boolean,
  ) {
    this.state = dynamics.opening;
  }

  /** Notes a row's date. A row of a week or more holds every weekday, and so every order day. */
  see(date?: string): void {
    const { pace } = this;
    if (!this.hasOrderDays || date === undefined || pace?.isShort) return;
    const isShort = pace !== undefined && !areWeekly([pace, { date }]);
    this.pace = { date, isShort };
    const { sources, backlog, elapsed } = this.state;
    if (pace) this.state = { sources, backlog, elapsed, ...(!isShort && { weekly: true }) };
  }

  /** Ships at the current prices, and moves on to the next period's stock. */
  ship(
    orders: Vector,
    outcome: Vector,
    prices: Vector,
    remaining: Vector,
    spread?: boolean,
  ): { evaluation: Evaluation; stock: StockChange } {
    const before = this.state;
    const evaluation = this.shipping.ship(before, orders, outcome, prices, remaining, spread);
    const { next, carried, wasted, cost } = evaluation.step;
    this.state = next;
    return { evaluation, stock: { next, carried, wasted, cost, before } };
  }
}
