// Dantzig-Wolfe decomposition, as cutting planes on the prices within a moving box. Each cut is one
// way to play a cluster of groups, and the master's duals mix those ways into the plan.
import type { Vector } from '@recourse/core-learners';
import type { LpSolver } from '@recourse/lp-adapters';
import { around, beyond, distance, Master, type Cut, type MasterSolution } from './master.js';
import { addTo, dot, zeros } from './numbers.js';
import type { Play } from './plan-oracle.js';
import { solverFailure } from './solve-once.js';
import type { PeriodGroup } from './types.js';

export interface Pricing {
  readonly groups: readonly PeriodGroup[];
  readonly play: (group: PeriodGroup, prices: Vector) => Play;
  readonly solver: LpSolver;
  readonly tolerance: number;
  /** A typical price of each constraint, and the highest that it may reach. */
  readonly units: Vector;
  readonly caps: Vector;
  /** Each constraint's size in one period, and the mean excess that it is allowed. */
  readonly sizes: Vector;
  readonly allowed: Vector;
  readonly onRound?: (gap: number) => void;
}

export interface Mix {
  readonly prices: Vector;
  /** For each group. */
  readonly plays: readonly Play[];
  /** The mean excess beyond what is allowed, where even the highest price leaves one. */
  readonly violations: Vector;
}

/** Minus a cluster's part of the mean priced cost, as it is played in one way. */
interface Column extends Cut {
  readonly members: readonly number[];
  readonly plays: readonly Play[];
}

const CLUSTERS = 24;
/** With more groups than this, a sample of them finds the prices first. */
const MANY = 200;

export function mixPlays(pricing: Pricing, start = pricing.units, radius = 0.5): Mix {
  const { groups, units, solver } = pricing;
  if (groups.length > MANY) {
    const sample = deal(groups.length, 16)[0].map((g) => groups[g]);
    const tolerance = Math.max(pricing.tolerance, 1e-4);
    const { prices, violations } = mixPlays(
      { ...pricing, groups: sample, tolerance, onRound: undefined },
      start,
      radius,
    );
    // A sample may be infeasible where the whole is not, and its prices then say nothing.
    if (!violations.some(Boolean)) [start, radius] = [prices, 0.01];
  }
  const clusters = deal(groups.length, Math.min(groups.length, CLUSTERS));
  const master = new Master<Column>(solver, { units, parts: clusters.length });
  try {
    return ascend(pricing, master, clusters, start, radius);
  } finally {
    master.dispose();
  }
}

function ascend(
  pricing: Pricing,
  master: Master<Column>,
  clusters: readonly number[][],
  start: Vector,
  radius: number,
): Mix {
  const { groups, units, caps, sizes, tolerance, solver } = pricing;
  const box = { lower: zeros(units.length), upper: caps };
  const periods = groups.reduce((sum, group) => sum + group.periods, 0);
  const money = dot(units, sizes);
  const price = (k: number, prices: Vector): number => {
    const column = columnOf(pricing, clusters[k], periods, prices);
    master.add(column, prices, k);
    return column.intercept + dot(column.slope, prices);
  };
  const priceAll = (prices: Vector) => clusters.reduce((sum, _, k) => sum + price(k, prices), 0);
  let best = { prices: start, value: priceAll(start) };
  const solve = (): MasterSolution => {
    const solution = master.solve(around(best.prices, radius, units, box));
    if (typeof solution === 'string') throw solverFailure(solver, "the plan's prices");
    return solution;
  };

  for (let rounds = 300 + 100 * units.length; ; rounds--) {
    const solution = solve();
    const promised = best.value - solution.value;
    // An excess within rounding must not be charged at the highest price.
    const pressure = solution.pressure.map((push, i) =>
      Math.abs(push) > 1e-8 * sizes[i] ? push : 0,
    );
    const reach = beyond({ ...solution, pressure }, around(best.prices, radius, units, box), box);
    const gap = tolerance * Math.max(Math.abs(best.value), 1e-3 * money);
    pricing.onRound?.(((promised + reach) / gap) * tolerance);
    const held = pressure.some((push, i) => push < 0 && solution.point[i] < caps[i]);
    if ((promised + reach <= gap && !held) || rounds === 0) {
      const violations = pressure.map((push) => Math.max(0, -push));
      return { prices: best.prices, plays: mixOf(master, groups.length), violations };
    }
    if (reach > 0 && promised <= gap / 2) {
      radius *= 2;
      continue;
    }

    // Between full rounds each cluster answers to the latest prices, which mends the others' errors.
    if (groups.length > CLUSTERS && rounds % 2 === 0) {
      clusters.forEach((_, k) => price(k, k === 0 ? solution.point : solve().point));
      continue;
    }
    const value = priceAll(solution.point);
    const step = distance(solution.point, best.prices, units);
    const gain = best.value - value;
    if (gain > 0.5 * promised && step > 0.99 * radius) radius *= 4;
    else if (gain < -promised) radius = Math.max(step, radius / 2) / 2;
    if (gain > 0) best = { prices: solution.point, value };
  }
}

function columnOf(
  { groups, play, allowed }: Pricing,
  members: readonly number[],
  periods: number,
  prices: Vector,
): Column {
  const slope = zeros(prices.length);
  let intercept = 0;
  const plays = members.map((g) => {
    const played = play(groups[g], prices);
    const share = groups[g].periods / periods;
    intercept -= share * played.cost;
    addTo(slope, -share, played.excess);
    addTo(slope, share, allowed);
    return played;
  });
  return { intercept, slope, members, plays };
}

function mixOf(master: Master<Column>, groups: number): Play[] {
  const mixed = new Array<{ commitment: number[]; cost: number; excess: number[] }>(groups);
  for (const { cut, weight } of master.active()) {
    cut.plays.forEach(({ commitment, cost, excess }, n) => {
      const sum = (mixed[cut.members[n]] ??= {
        commitment: zeros(commitment.length),
        cost: 0,
        excess: zeros(excess.length),
      });
      addTo(sum.commitment, weight, commitment);
      addTo(sum.excess, weight, excess);
      sum.cost += weight * cost;
    });
  }
  return mixed;
}

/** Deals indices into hands that are alike. Each deal starts at another hand, to break up seasons. */
function deal(count: number, hands: number): number[][] {
  const dealt = Array.from({ length: hands }, (): number[] => []);
  for (let g = 0; g < count; g++) {
    const turn = Math.floor(((Math.floor(g / hands) * GOLDEN) % 1) * hands);
    dealt[(g + turn) % hands].push(g);
  }
  return dealt;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;
