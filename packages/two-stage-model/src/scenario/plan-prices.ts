// Dantzig-Wolfe decomposition, as cutting planes on the prices within a moving box. Each cut is one
// way to play a cluster of groups, and the master's duals mix those ways into the plan.
import type { Vector } from '@recourse/core-learners';
import type { LpSolver } from '@recourse/lp-adapters';
import { distance, gainOutside, Master, nextRadius, trustRegion } from './master.js';
import type { Cut, MasterSolution } from './master.js';
import { addTo, dot, zeros } from './numbers.js';
import type { Play } from './plan-oracle.js';
import { deal, sampleOf } from './sample.js';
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
  /** The prices at which those plays were found. */
  readonly mixed: readonly Vector[];
  /** The mean excess beyond what is allowed, where even the highest price leaves one. */
  readonly violations: Vector;
}

/** Minus a cluster's part of the mean priced cost, as it is played in one way. */
interface Column extends Cut {
  readonly prices: Vector;
  readonly members: readonly number[];
  readonly plays: readonly Play[];
}

/** The groups are dealt into this many parts of the master. More parts take fewer rounds, but slower ones. */
const CLUSTERS = 24;
/** The first trust region, in typical prices. A sample's prices are already close. */
const FIRST_RADIUS = { cold: 0.5, sampled: 0.01 };

/** Where to begin: at a sample's prices, with the other prices whose plays it mixed. */
interface Start {
  readonly prices: Vector;
  readonly radius: number;
  readonly seeds: readonly Vector[];
}

export function mixPlays(pricing: Pricing): Mix {
  const { groups, units, solver } = pricing;
  const clusters = deal(groups.length, Math.min(groups.length, CLUSTERS));
  const start = startOf(pricing);
  const master = new Master<Column>(solver, { units, parts: clusters.length });
  try {
    return ascend(pricing, master, clusters, start);
  } finally {
    master.dispose();
  }
}

function startOf(pricing: Pricing): Start {
  const cold = { prices: pricing.units, radius: FIRST_RADIUS.cold, seeds: [] };
  const groups = sampleOf(pricing.groups);
  if (!groups) return cold;
  const tolerance = Math.max(pricing.tolerance, 1e-4);
  const rough = mixPlays({ ...pricing, groups, tolerance, onRound: undefined });
  // A sample may be infeasible where the whole is not, and its prices then say nothing.
  if (rough.violations.some(Boolean)) return cold;
  const seeds = pricing.groups.length > CLUSTERS ? [] : rough.mixed;
  return { prices: rough.prices, radius: FIRST_RADIUS.sampled, seeds };
}

/** Maximises the Lagrangian over the prices. The master minimises, so each value is negated. */
function ascend(
  pricing: Pricing,
  master: Master<Column>,
  clusters: readonly number[][],
  { prices: start, radius, seeds }: Start,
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
  for (const prices of seeds) {
    const value = priceAll(prices);
    if (value < best.value) best = { prices, value };
  }
  const solve = (): MasterSolution => {
    const solution = master.solve(trustRegion(best.prices, radius, units, box));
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
    const region = trustRegion(best.prices, radius, units, box);
    const outside = gainOutside({ ...solution, pressure }, region, box);
    const gap = tolerance * Math.max(Math.abs(best.value), 1e-3 * money);
    pricing.onRound?.(Math.min(1, ((promised + outside) / gap) * tolerance));
    // Some constraint is still broken, and its price may yet rise.
    const mayRise = pressure.some((push, i) => push < 0 && solution.point[i] < caps[i]);
    if ((promised + outside <= gap && !mayRise) || rounds === 0) {
      const violations = pressure.map((push) => Math.max(0, -push));
      return { prices: best.prices, ...mixOf(master, groups.length), violations };
    }
    if (outside > 0 && promised <= gap / 2) {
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
    radius = nextRadius(radius, { step, gain, promised }, promised);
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
  return { intercept, slope, prices, members, plays };
}

function mixOf(master: Master<Column>, groups: number): Pick<Mix, 'plays' | 'mixed'> {
  const active = master.active();
  const plays = new Array<{ commitment: number[]; cost: number; excess: number[] }>(groups);
  for (const { cut, weight } of active) {
    cut.plays.forEach(({ commitment, cost, excess }, n) => {
      const sum = (plays[cut.members[n]] ??= {
        commitment: zeros(commitment.length),
        cost: 0,
        excess: zeros(excess.length),
      });
      addTo(sum.commitment, weight, commitment);
      addTo(sum.excess, weight, excess);
      sum.cost += weight * cost;
    });
  }
  return { plays, mixed: [...new Set(active.map(({ cut }) => cut.prices))] };
}
