// The long-run cost of an ordering rule, on a problem with one source, one sink and whole units. To
// tell a tenth of a percent takes a very long run, so it is played here and not on the period loop.
import { random, type Vector } from '@recourse/core-learners';
import { stockStrategy, type DemandView } from '@recourse/stock';
import { createPolicy, discretise, nearestSize } from '@recourse/two-stage-model';
import type { SourceRules, Stock, Strategy } from '@recourse/two-stage-model';
import type { StockInstance } from '../instances/stock.js';

/** `units` are those on hand with 1, 2, … periods left, and then those that arrive in 1, 2, … periods. */
type OrderRule = (units: Vector, backlog: number) => number;

/** The entries of `units` that are on hand. */
const shelfSize = ({ shelfLife }: SourceRules): number => (shelfLife < Infinity ? shelfLife : 1);

/** As many scenarios as IAL takes of a distribution that repeats. */
const SCENARIOS = 1024;
/** Answers are kept up to this lead time. With a longer one, the same stock hardly ever comes twice. */
const REMEMBERED_LEAD = 4;

/**
 * What IAL orders when it is given the distribution. With no constraint to price, that depends on the
 * stock alone, so each answer is kept. A test holds this rule to the orders of `ial` itself.
 */
export function informedRule(
  { problem, source, demand }: StockInstance,
  horizon: number,
  seed: number,
): OrderRule {
  const prediction = discretise(demand, SCENARIOS, random(0, 'scenarios'));
  const view: DemandView = {
    settings: {},
    init: () => null,
    paths: () => undefined,
    steady: () => ({ prediction, lasts: horizon }),
    update: () => null,
  };
  let strategy: Strategy;
  createPolicy(
    problem,
    { horizon, seed },
    (context) => (strategy = stockStrategy('ial', context, view)),
  );
  const size = shelfSize(source);
  const order: OrderRule = (units, backlog) => {
    const sources = [{ onHand: units.slice(0, size), onOrder: [0, ...units.slice(size)] }];
    const stock: Stock = { sources, backlog: [backlog], elapsed: 0 };
    // From the second period on, the rule is fully tuned.
    const [wish] = strategy.commit({ period: 2, prices: [], remaining: [], stock });
    return nearestSize(source, wish, Infinity);
  };
  if (source.leadTime > REMEMBERED_LEAD) return order;
  const answers = new Map<string, number>();
  return (units, backlog) => {
    const key = String.fromCharCode(backlog, ...units);
    const answer = answers.get(key) ?? order(units, backlog);
    answers.set(key, answer);
    return answer;
  };
}

/** Each period's cost, from a start with no stock. */
export function periodCosts(
  { source, sink }: StockInstance,
  rule: OrderRule,
  demand: Vector,
): number[] {
  const { leadTime, shelfLife, issue, unitCost, holdingCost, wasteCost, orderCost } = source;
  const size = shelfSize(source);
  const units = new Array<number>(size + Math.max(0, leadTime - 1)).fill(0);
  let backlog = 0;
  return demand.map((asked) => {
    const order = Math.max(0, rule(units, backlog));
    if (leadTime > 0) units.push(order);
    else units[size - 1] += order;

    let unmet = asked + backlog;
    let cost = order > 0 ? orderCost : 0;
    for (let n = 0; n < size; n++) {
      const i = issue === 'oldest' ? n : size - 1 - n;
      const sold = Math.min(unmet, units[i]);
      units[i] -= sold;
      unmet -= sold;
      cost += unitCost * sold;
    }
    cost += unmet * (sink.backorderCost ?? sink.shortageCost ?? 0);
    backlog = sink.backorderCost === undefined ? 0 : unmet;

    if (shelfLife < Infinity) cost += (unitCost + wasteCost) * units[0];
    for (let i = shelfLife < Infinity ? 1 : 0; i < size; i++) cost += holdingCost * units[i];
    // Every unit grows a period older, or comes a period nearer.
    const oldest = units.shift() ?? 0;
    if (leadTime === 0) units.push(0);
    if (shelfLife === Infinity) units[0] += oldest;
    return cost;
  });
}
