import type { PriceRule } from '@recourse/core-learners';
import { createPolicy, type Policy, type Problem } from '@recourse/two-stage-model';
import type { PolicySettings } from './build-policy.js';
import type { OpeningStock } from './opening-stock.js';

/** Decisions that were made elsewhere, as a range makes its items'. Each list has period after period. */
export interface Decisions {
  readonly orders: readonly number[];
  /** Of the problem's own constraints. They say who is served first. */
  readonly prices: readonly number[];
  readonly openingStock?: OpeningStock;
}

/** A policy that takes these decisions, and keeps the books on them. */
export function following(
  problem: Problem,
  horizon: number,
  { orders, prices }: Decisions,
  { policy: name = 'ial', prices: rule = 'debt', seed, solver }: PolicySettings,
): Policy {
  const part = (list: readonly number[], period: number): number[] =>
    list.slice((period * list.length) / horizon, ((period + 1) * list.length) / horizon);
  const told: PriceRule<number> = {
    name: 'given',
    spreads: rule === 'debt',
    init: () => 0,
    anchor: (period) => period,
    prices: (period) => part(prices, period),
    update: (period) => period + 1,
    renew: () => 0,
  };
  const policy = createPolicy(problem, { horizon, seed, solver, prices: told }, () => ({
    name,
    commit: ({ period }) => part(orders, period - 1),
  }));
  // An order stands as it was made, even where a range's spend cut it below its source's least.
  const respond = policy.vectors.respond.bind(policy.vectors);
  policy.vectors.respond = (row) => respond(row, part(orders, policy.periods));
  return policy;
}
