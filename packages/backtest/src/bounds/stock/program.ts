// A whole horizon with stock as one linear program. It knows `min`, `max` and `storage`, but an order
// cost only as a share of the largest order. `issue`, packs and levels are left out.
import type { LinearProgram, LpRow } from '@recourse/lp-adapters';
import { sum } from '@recourse/two-stage-model/internal';
import { mindsDelay, type Customer, type Horizon, type Supplier } from './horizon.js';

type Term = readonly [variable: number, coefficient: number];

class Builder {
  readonly cost: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly rows: LpRow[] = [];
  /** The cost that no decision changes. */
  offset = 0;

  variable(cost: number, upper = Infinity, lower = 0): number {
    this.lower.push(lower);
    this.upper.push(upper);
    return this.cost.push(cost) - 1;
  }

  row(terms: readonly Term[], lower: number, upper: number): void {
    const [columns, values] = [terms.map(([j]) => j), terms.map(([, value]) => value)];
    this.rows.push({ columns, values, lower, upper });
  }
}

const times = (coefficient: number, variables: readonly (number | undefined)[]): Term[] =>
  variables.flatMap((j) => (j === undefined ? [] : [[j, coefficient] as const]));

/** The last rows are the long-term constraints, each as `excess ≤ 0`. */
export function stockProgram(horizon: Horizon): LinearProgram & { readonly offset: number } {
  const { periods, suppliers, customers, constraints, bounds } = horizon;
  const lp = new Builder();
  const uses = constraints.map((): Term[] => []);
  const shipped = suppliers.map(() => Array.from({ length: periods }, (): number[] => []));
  for (const customer of customers) addCustomer(lp, customer, suppliers, shipped, uses);
  suppliers.forEach((supplier, k) => addSupplier(lp, supplier, shipped[k], uses));
  constraints.forEach(({ direction }, i) => {
    const sign = direction === 'atMost' ? 1 : -1;
    const terms = uses[i].map(([j, value]): Term => [j, sign * value]);
    lp.row(terms, -Infinity, sign * bounds[i]);
  });
  return lp;
}

function addCustomer(
  lp: Builder,
  customer: Customer,
  suppliers: readonly Supplier[],
  shipped: number[][][],
  uses: Term[][],
): void {
  const { links, waits, places, shortageCost, backorderCost } = customer;
  let backlog: number | undefined;
  customer.demand.forEach((demand, t) => {
    if (demand === 0 && !waits) return;
    const flows = links.map(({ source, cost }) => {
      const flow = lp.variable(suppliers[source].unitCost + cost, waits ? Infinity : demand);
      shipped[source][t].push(flow);
      return flow;
    });
    let onTime = flows;
    if (waits) {
      // backlog after = backlog before + demand − flows
      const owed = demand + (t === 0 ? customer.backlog : 0);
      const before = times(-1, [backlog]);
      backlog = lp.variable(backorderCost);
      lp.row([...before, ...times(1, [backlog, ...flows])], owed, owed);
      onTime = mindsDelay(customer) && demand > 0 ? [lp.variable(0, demand)] : [];
      if (onTime.length > 0) lp.row([...times(1, onTime), ...times(-1, flows)], -Infinity, 0);
    } else if (flows.length > 1) lp.row(times(1, flows), -Infinity, demand);

    lp.offset += shortageCost * demand;
    for (const j of onTime) lp.cost[j] -= shortageCost;
    uses[places.fillRate]?.push(...times(1, onTime));
    uses[places.inStockRate]?.push(...times(1 / demand, onTime));
    uses[places.cap]?.push(...times(1, flows));
  });
}

function addSupplier(lp: Builder, supplier: Supplier, shipped: number[][], uses: Term[][]): void {
  const { unitCost, wasteCost, orderCost, shelfLife, leadTime, batches, alwaysOrders } = supplier;
  const opening = (counts: (arrives: number, last: number) => boolean): number =>
    sum(batches.map(({ units, arrives, last }) => (counts(arrives, last) ? units : 0)));
  if (alwaysOrders) lp.offset += orderCost * supplier.orderDays;
  const orderCostOfUnit = alwaysOrders ? 0 : orderCost / supplier.largest;
  const least = alwaysOrders ? supplier.smallest : 0;
  // By the period in which they arrive.
  const orders = supplier.delivers.map((delivers) =>
    delivers ? lp.variable(orderCostOfUnit, supplier.largest, least) : undefined,
  );
  for (const term of times(1, orders)) uses[supplier.budget]?.push(term);
  const ordered = (from: number, to: number) => orders.slice(Math.max(0, from), to + 1);
  // A best plan lets its own orders expire only if it must place them, or if their salvage pays.
  const wastesOrders = alwaysOrders || unitCost + wasteCost < 0;
  const storage = Math.max(
    supplier.storage,
    opening(() => true),
  );

  const carried: number[] = [];
  shipped.forEach((flows, t) => {
    carried[t] = lp.variable(supplier.holdingCost, shelfLife > 1 ? Infinity : 0);
    const expiring = opening((_, last) => last === t);
    const oldest = wastesOrders ? orders[t + 1 - shelfLife] : undefined;
    const wasted = lp.variable(unitCost + wasteCost, oldest === undefined ? expiring : Infinity);
    if (oldest !== undefined) lp.row([[wasted, 1], ...times(-1, [oldest])], -Infinity, expiring);

    // carried + wasted + shipped = carried before + arrivals
    const due = opening((arrives) => arrives === t);
    const supply = times(-1, [carried[t - 1], orders[t]]);
    lp.row([...times(1, [carried[t], wasted, ...flows]), ...supply], due, due);

    // Only units with a period left can be carried.
    if (shelfLife > 1 && shelfLife < Infinity) {
      const fresh = opening((arrives, last) => arrives <= t && last > t);
      lp.row([[carried[t], 1], ...times(-1, ordered(t + 2 - shelfLife, t))], -Infinity, fresh);
    }
    // An order must fit even if nothing is sold until it arrives. Where units may expire before
    // then, only the shelf after the arrival is checked.
    if (storage < Infinity && orders[t] !== undefined) {
      const from = shelfLife === Infinity ? t - leadTime : t;
      const room = storage - opening((arrives) => arrives >= from && arrives <= t);
      lp.row(times(1, [carried[from - 1], ...ordered(from, t)]), -Infinity, room);
    }
  });
}
