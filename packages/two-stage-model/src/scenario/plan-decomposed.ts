// A horizon's plan by decomposition: the scales and caps of its prices, and what an unmet one means.
import type { Vector } from '@recourse/core-learners';
import { InputError } from '../problem/errors.js';
import type { Problem, Stages } from '../problem/problem.js';
import { evenlySpaced, typical, zeros } from './numbers.js';
import { noResponse, type Draft } from './plan-extensive.js';
import type { Oracle } from './plan-oracle.js';
import { mixPlays, type Mix, type Pricing } from './plan-prices.js';
import type { PeriodGroup, PlanOptions } from './types.js';
import { typicalScales } from './units.js';

/**
 * A constraint that is still broken at this many times a typical price cannot hold. A hard limit's
 * price may go higher, so that the nearest plan gives up a target first.
 */
const SOFT_CAP = 1e6;
const HARD_CAP = 1e8;

/** A period that is unbounded at some prices, though the horizon may not be. */
export class UnboundedPeriod extends InputError {}

export function planByPrices(
  problem: Problem,
  stages: Stages,
  oracle: Oracle,
  groups: readonly PeriodGroup[],
  sizes: Vector,
  { solver, tolerance, onProgress }: PlanOptions & { tolerance: number },
  mixOf: (pricing: Pricing) => Omit<Mix, 'mixed'> = mixPlays,
): Draft {
  const starts = new Map<PeriodGroup, Vector>();
  let latest: Vector | undefined;
  const play = (group: PeriodGroup, prices: Vector) => {
    const played = oracle.play(group.scenarios, prices, starts.get(group) ?? latest);
    if (played === 'infeasible') throw noResponse();
    if (played === 'unbounded') throw new UnboundedPeriod();
    starts.set(group, (latest = played.commitment));
    return played;
  };
  const outcomes = evenlySpaced(groups, 5).flatMap(({ scenarios }) =>
    evenlySpaced(scenarios.outcomes, 5),
  );
  const scales = typicalScales(stages, outcomes, 'prices');
  const costAt = (times: number) =>
    Math.abs(
      play(
        groups[0],
        sizes.map((size) => times / size),
      ).cost,
    );
  // Without rough prices, the unit of money is a period's cost at no price, or else at a huge one.
  const money =
    typical(scales.map((price, i) => price * sizes[i])) || costAt(0) || costAt(1e12) || 1;
  const units = sizes.map((size, i) => scales[i] || money / size);
  const most = Math.max(...units.map((unit, i) => unit * sizes[i]));
  const caps = sizes.map(
    (size, i) => ((problem.constraints[i].hard ? HARD_CAP : SOFT_CAP) * most) / size,
  );

  let round = 0;
  const onRound = (gap: number) => onProgress?.({ round: ++round, gap });
  const allowed = zeros(sizes.length);
  const pricing: Pricing = {
    groups,
    play,
    solver,
    tolerance,
    units,
    caps,
    sizes,
    allowed,
    onRound,
  };
  let mix = mixOf(pricing);
  let conflict: string[] = [];
  if (mix.violations.some(Boolean)) {
    const { prices, violations } = mix;
    conflict = problem.constraints
      .filter((_, i) => violations[i] > 0 || prices[i] * sizes[i] > 1e-3 * SOFT_CAP * most)
      .map(({ name }) => name);
    // Prices at their caps would be of no use, so plan again for what can be reached.
    mix = mixOf({ ...pricing, allowed: violations.map((by, i) => by && by + 1e-7 * sizes[i]) });
  }
  return {
    conflict,
    cost: mix.plays.reduce((sum, { cost }, g) => sum + groups[g].periods * cost, 0),
    prices: mix.prices,
    excess: mix.plays.map(({ excess }) => excess),
    commitments: mix.plays.map(({ commitment }) => commitment),
  };
}
