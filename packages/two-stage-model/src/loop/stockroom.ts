import type { Vector } from '@recourse/core-learners';
import type { Dynamics, Evaluation, Shipping, Stock, StockStep } from '../problem/problem.js';

/** What a period did to the stock, and the stock that it began with. */
export type StockChange = StockStep & { readonly before: Stock };

/** The loop's hold on the stock. The dynamics are pure, so this is the one place where it changes. */
export class Stockroom {
  state: Stock;

  constructor(
    readonly dynamics: Dynamics,
    readonly shipping: Shipping,
  ) {
    this.state = dynamics.opening;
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
