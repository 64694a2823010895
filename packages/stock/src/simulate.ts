// Plays the rule through a long run of one group's demand. This is the inner loop of tuning.
import { Inventory, ROUNDING } from '@recourse/two-stage-model/internal';
import type { OrderBasis } from './basis.js';
import type { SupplyChain } from './chains.js';
import type { PathDemand } from './path-demand.js';
import { Decision, type Tuning } from './rule.js';

/** For each supplier, its basis in each period of a cycle that repeats; none if it takes no order. */
export type Basiss = readonly (readonly (OrderBasis | undefined)[])[];

/** Means over a period. */
interface Result {
  /** All but the prices of the targets. */
  readonly cost: number;
  /** The shortage, at the prices of the targets. */
  readonly shortage: number;
  /** By supplier. */
  readonly ordered: readonly number[];
}

/** The run starts with no stock, so its first periods are not counted: this many times the reach. */
const WARM_UP = 4;

/** Plays the first `steps` of the demand. `tunings` are by the model's sources. */
export function simulate(
  chain: SupplyChain,
  bases: Basiss,
  tunings: readonly Tuning[],
  demand: PathDemand,
  steps = demand.steps,
): Result {
  const run = new Run(chain, bases, tunings, demand);
  const warmUp = WARM_UP * run.reach;
  for (let t = 0; t < warmUp; t++) run.period(t);
  run.cost = run.shortage = 0;
  run.ordered.fill(0);
  for (let t = warmUp; t < warmUp + steps; t++) run.period(t);
  return {
    cost: run.cost / steps,
    shortage: run.shortage / steps,
    ordered: Array.from(run.ordered, (units) => units / steps),
  };
}

class Run {
  cost = 0;
  shortage = 0;
  readonly ordered: Float64Array;
  readonly reach: number;
  private readonly inventory: Inventory;
  private readonly byIssue: readonly number[];
  /** The demand that waits, by customer and in all. */
  private readonly queues: Float64Array;
  private backlog = 0;
  private readonly decision = new Decision();

  constructor(
    private readonly chain: SupplyChain,
    private readonly bases: Basiss,
    private readonly tunings: readonly Tuning[],
    private readonly demand: PathDemand,
  ) {
    this.reach = Math.max(...bases.flat().map((basis) => basis?.mean.length ?? 1));
    const rules = chain.suppliers.map((supplier) => supplier.rules);
    this.inventory = new Inventory(rules);
    // What spoils soonest is shipped first, and then what is dearest to hold.
    this.byIssue = [...rules.keys()].sort(
      (a, b) =>
        rules[a].shelfLife - rules[b].shelfLife || rules[b].holdingCost - rules[a].holdingCost,
    );
    this.ordered = new Float64Array(rules.length);
    this.queues = new Float64Array(chain.customers.length);
  }

  period(t: number): void {
    const { inventory, byIssue, bases, demand, chain } = this;
    const { shelves, rules } = inventory;
    const step = t % demand.steps;
    for (let k = 0; k < shelves.length; k++) {
      const basis = bases[k][t % bases[k].length];
      if (basis) this.order(k, basis);
    }
    inventory.receive();
    let short = this.backlog + demand.at(step);
    for (let k = 0; k < byIssue.length; k++) short -= inventory.ship(byIssue[k], short);
    if (short > 0 || this.backlog > 0) this.shareOut(short, step);
    for (let k = 0; k < shelves.length; k++) {
      this.cost += inventory.expire(k) * (chain.replacement + rules[k].wasteCost);
      this.cost += shelves[k].onHand * rules[k].holdingCost;
    }
    inventory.advance();
  }

  private order(k: number, basis: OrderBasis): void {
    const { index, rules, premium } = this.chain.suppliers[k];
    const { inventory } = this;
    const { units } = this.decision.make(basis, this.tunings[index], inventory, k, this.backlog);
    if (units <= 0) return;
    inventory.order(k, units);
    this.cost += rules.orderCost + premium * units;
    this.ordered[k] += units;
  }

  /** A shortage falls on the least valuable customers, and on their newest demand. */
  private shareOut(shortage: number, step: number): void {
    const { queues, demand } = this;
    const { customers } = this.chain;
    let short = shortage;
    this.backlog = 0;
    for (let j = customers.length - 1; j >= 0; j--) {
      if (short === 0 && queues[j] === 0) continue;
      const customer = customers[j];
      const asked = demand.of(customer, step);
      const unmet = Math.min(short, asked + queues[j]);
      const late = Math.min(unmet, asked);
      short -= unmet;
      this.cost += late * customer.margin + unmet * customer.backorderCost;
      if (late > ROUNDING * asked)
        this.shortage += late * customer.fillPrice + customer.inStockPrice;
      if (customer.waits) this.backlog += queues[j] = unmet;
    }
  }
}
