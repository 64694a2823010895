// Sample-average approximation, with the bounds of Mak, Morton and Wood (1999).
import { random, type Random } from '@recourse/core-learners';
import {
  discrete,
  isScenarioSet,
  type Distribution,
  type Sampler,
  type ScenarioSet,
  type Vector,
} from '@recourse/two-stage-model';
import type { Costs } from './costs.js';

/** A mean, with its 95% confidence interval. */
export interface Estimate {
  readonly estimate: number;
  readonly low: number;
  readonly high: number;
}

/** In costs. An estimate is null where it is not finite. */
interface Sampled {
  readonly status: 'optimal';
  readonly commitment: Vector;
  /** The samples' own optima, whose mean is at most the true one. */
  readonly optimistic: Estimate | null;
  /** The commitment's cost on fresh samples, whose mean is at least the true optimum. */
  readonly achieved: Estimate | null;
  readonly evpi: Estimate | null;
  readonly vss: Estimate | null;
}

/** How many independent samples each estimate and its interval come from. */
export const REPLICATIONS = 10;
/** Student's t at 97.5%, for one degree of freedom less. */
const T_QUANTILE = 2.2622;
/** Foresight takes a whole solve for each scenario, so its samples are smaller. */
const FORESEEN_SHARE = 0.2;

export function solveSampled(
  costs: Costs,
  distribution: Distribution,
  meanDecision: Vector | undefined,
  { samples, seed }: { readonly samples: number; readonly seed: number },
): Sampled | { readonly status: 'infeasible' | 'unbounded'; readonly sample: ScenarioSet } {
  const sampler = samplerOf(distribution);
  const sample = (purpose: string, index: number, count = samples): ScenarioSet =>
    latinSample(sampler, count, random(seed, 'solve', purpose, index));
  const batches = (purpose: string, count = samples): ScenarioSet[] =>
    Array.from({ length: REPLICATIONS }, (_, index) => sample(purpose, index, count));

  // 1. Solve each sample, and keep the decision that does best on one more.
  const screen = sample('screen', 0);
  const candidates = [];
  for (const scenarios of batches('decide')) {
    const found = costs.decide(scenarios);
    if (found.status !== 'optimal') return { status: found.status, sample: scenarios };
    const { commitment } = found;
    candidates.push({
      commitment,
      own: costs.expected(commitment, scenarios),
      screened: costs.expected(commitment, screen),
    });
  }
  const { commitment } = candidates.reduce((best, other) =>
    other.screened < best.screened ? other : best,
  );

  // 2. Judge it on fresh samples, as those that chose it would flatter it.
  const fresh = batches('evaluate');
  const achieved = fresh.map((scenarios) => costs.expected(commitment, scenarios));
  const gains = batches('foresee', Math.ceil(FORESEEN_SHARE * samples)).map(
    (scenarios) => costs.expected(commitment, scenarios) - costs.foreseen(scenarios),
  );
  const losses =
    meanDecision &&
    fresh.map((scenarios, k) => costs.expected(meanDecision, scenarios) - achieved[k]);
  return {
    status: 'optimal',
    commitment,
    optimistic: estimateOf(candidates.map(({ own }) => own)),
    achieved: estimateOf(achieved),
    evpi: estimateOf(gains),
    vss: losses ? estimateOf(losses) : null,
  };
}

function estimateOf(values: Vector): Estimate | null {
  const estimate = values.reduce((sum, value) => sum + value, 0) / REPLICATIONS;
  if (!Number.isFinite(estimate)) return null;
  const squares = values.reduce((sum, value) => sum + (value - estimate) ** 2, 0);
  const margin = T_QUANTILE * Math.sqrt(squares / (REPLICATIONS * (REPLICATIONS - 1)));
  return { estimate, low: estimate - margin, high: estimate + margin };
}

function samplerOf(distribution: Distribution): Sampler {
  if (!isScenarioSet(distribution)) return distribution;
  const { columns, outcomes, weights } = distribution;
  const pick = discrete([...outcomes.keys()], weights);
  return { columns, dimension: 1, outcome: ([p]) => outcomes[pick(p)] };
}

/** A Latin hypercube at random points of its strata. The bounds need it unbiased, as `discretise` is not. */
function latinSample(sampler: Sampler, count: number, stream: Random): ScenarioSet {
  const { columns, dimension = columns.length } = sampler;
  const axes = Array.from({ length: dimension }, () =>
    Array.from({ length: count }, (_, i) => ({
      p: (i + stream.next()) / count,
      place: stream.next(),
    })).sort((a, b) => a.place - b.place),
  );
  const outcomes = Array.from({ length: count }, (_, s) =>
    sampler.outcome(axes.map((axis) => axis[s].p)),
  );
  return { columns, outcomes, weights: outcomes.map(() => 1 / count) };
}
