// The model at one period's prices. Every cost is counted from the cost of replacing a unit, so a
// unit that is bought and sold costs nothing, and stock that is left at the end needs no credit.
import type { Vector } from '@recourse/core-learners';
import {
  constraintPlaces,
  type NetworkProblem,
  type SharedPrices,
  type StockRules,
} from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { groupsOf, sharesOf, type Member, type SourceGroup } from './groups.js';

export interface Supplier extends Member {
  /** What its unit costs beyond the cost of replacing one. */
  readonly premium: number;
}

/** A sink, as one group sees it. */
export interface Customer {
  /** Its place among the model's sinks, and that of its demand in an outcome. */
  readonly sink: number;
  readonly column: number;
  /** The share of its demand that the group orders for. */
  readonly share: number;
  /** That share's mean in a period: now, and in the long run. */
  readonly mean: number;
  readonly usual: number;
  /** Whether it has a target of its own, and whether it has one or its range does. */
  readonly hasTarget: boolean;
  readonly isPromised: boolean;
  readonly waits: boolean;
  readonly backorderCost: number;
  /** What a unit that is not served at once costs, before any price. */
  readonly margin: number;
  /** The prices of a unit short, and of a period with a shortage. */
  readonly fillPrice: number;
  readonly inStockPrice: number;
}

/** One group at given prices. */
export interface SupplyChain {
  /** In the order in which they decide: the quickest first, and of those the cheapest. */
  readonly suppliers: readonly Supplier[];
  /** The suppliers, and then the group's sources that can order no more but may still have stock. */
  readonly stores: readonly Member[];
  /** Those that are worth serving, the most valuable first. */
  readonly customers: readonly Customer[];
  /** The cost of replacing a unit. */
  readonly replacement: number;
  /** The price of all the shortage that the targets allow in an average period. */
  readonly allowance: number;
}

/** `levels` are by column. `remaining` is what is left of each hard limit. */
type SupplyChains = (
  prices: Vector,
  levels: { readonly means: Vector; readonly usual: Vector },
  remaining?: Vector,
  shared?: SharedPrices,
) => SupplyChain[];

export function chainsOf(problem: NetworkProblem, rules: StockRules): SupplyChains {
  const groups = groupsOf(problem, rules);
  const places = constraintPlaces(problem);
  const whole = groups.map(({ freight }) => freight.map((cost) => Number(cost < Infinity)));

  return (prices, { means, usual }, remaining, shared) => {
    const demand = problem.layout.sinks.map(({ column }) => means[column]);
    const price = (i: number): number => (i < 0 ? 0 : prices[i]);
    const usedUp = (i: number): boolean => i >= 0 && (remaining?.[i] ?? 1) <= 0;
    const isSpent = ({ index }: Member): boolean => usedUp(places.budget[index]);
    const costOf = (member: Member): number =>
      statedCost(member) + price(places.budget[member.index]);

    const chainOf = (
      { members, freight }: SourceGroup,
      spent: readonly Member[],
      share: Vector,
    ) => {
      const replacement = marginalCost(members, costOf, sum(demand.map((d, j) => d * share[j])));
      const dearest = members.reduce((most, one) => Math.max(most, statedCost(one)), -Infinity);
      const paid = Math.min(replacement, dearest);
      const customers: Customer[] = [];
      let allowance = 0;
      for (let sink = 0; sink < demand.length; sink++) {
        const { spec, column } = problem.layout.sinks[sink];
        const { waits, backorderCost, worth } = rules.sinks[sink];
        // An item's own floor adds to its range's price only what that leaves short.
        const fillPrice = Math.max(price(places.fillRate[sink]), shared?.shortage ?? 0);
        const inStockPrice = price(places.inStockRate[sink]);
        // A target's price pays for safety stock only: its demand is worth what it costs to buy.
        const hasTarget = (spec.fillRate ?? spec.inStockRate) !== undefined;
        const promised = hasTarget || rules.inRange === true;
        const value =
          Math.max(worth - freight[sink], promised ? paid : -Infinity) - price(places.cap[sink]);
        const margin = waits ? (spec.shortageCost ?? 0) : value - replacement;
        const gain = margin + fillPrice + inStockPrice / (demand[sink] || 1);
        const worthServing = waits || gain > 0 || (gain === 0 && promised);
        if (share[sink] === 0 || !worthServing || usedUp(places.cap[sink])) continue;
        allowance +=
          fillPrice * (1 - (spec.fillRate ?? 1)) * demand[sink] * share[sink] +
          inStockPrice * (1 - (spec.inStockRate ?? 1));
        customers.push({
          sink,
          column,
          share: share[sink],
          mean: share[sink] * means[column],
          usual: share[sink] * usual[column],
          hasTarget,
          isPromised: promised,
          waits,
          backorderCost,
          margin,
          fillPrice,
          inStockPrice,
        });
      }
      const suppliers = members
        .map((member) => supplierOf(member, costOf(member) - replacement, shared))
        .sort((a, b) => a.rules.leadTime - b.rules.leadTime || a.premium - b.premium);
      return {
        suppliers,
        stores: spent.length > 0 ? [...suppliers, ...spent] : suppliers,
        customers: customers.sort((a, b) => urgency(b) - urgency(a)),
        replacement,
        allowance,
      };
    };

    const open = groups.map((group) =>
      group.members.some(isSpent)
        ? { members: group.members.filter((member) => !isSpent(member)), freight: group.freight }
        : group,
    );
    const cheapest = ({ members }: SourceGroup): number => Math.min(...members.map(costOf));
    const shares = groups.length > 1 ? sharesOf(open, open.map(cheapest), demand) : whole;
    const chains: SupplyChain[] = [];
    for (let p = 0; p < groups.length; p++) {
      if (open[p].members.length === 0) continue;
      const chain = chainOf(open[p], groups[p].members.filter(isSpent), shares[p]);
      if (chain.customers.length > 0) chains.push(chain);
    }
    return chains;
  };
}

/** What a unit short costs. */
export const urgency = (c: Customer): number => c.margin + c.fillPrice + c.backorderCost;

const statedCost = ({ rules, extraFreight }: Member): number => rules.unitCost + extraFreight;

/** A range charges for the money that a unit ties up, and for the money that it takes now. */
function supplierOf(
  { index, rules, extraFreight, capacity }: Member,
  premium: number,
  shared?: SharedPrices,
): Supplier {
  const { holding = 0, spend = 0 } = shared ?? {};
  const { unitCost, holdingCost } = rules;
  return {
    index,
    extraFreight,
    capacity,
    rules: holding > 0 ? { ...rules, holdingCost: holdingCost + holding * unitCost } : rules,
    premium: spend === Infinity ? spend : premium + spend * unitCost,
  };
}

/** The cost of the cheapest source that still has room once the mean demand is met. */
function marginalCost(
  members: readonly Member[],
  costOf: (member: Member) => number,
  demand: number,
): number {
  if (members.length === 1) return costOf(members[0]);
  const byCost = members.toSorted((a, b) => costOf(a) - costOf(b));
  let left = demand;
  return costOf(byCost.find(({ capacity }) => (left -= capacity) < 0) ?? byCost[byCost.length - 1]);
}
