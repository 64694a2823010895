import { excessOf, InputError, play } from '@recourse/two-stage-model';
import type { PeriodRecord, Policy, RowSource, Summary, Vector } from '@recourse/two-stage-model';
import type { Estimate } from '../experiments/types.js';
import { drawInstance, type Instance } from '../instances/instance.js';
import { fluidOptimum, sampleOptimum } from './fluid.js';
import { estimate } from './statistics.js';

/** A policy, built afresh for each replication. */
export type Entrant = (seed: number) => Policy;

/** A finished horizon, with each long-term constraint's total excess. */
interface Run extends Summary {
  readonly excess: Vector;
}

/** How one run compares with the optimum. */
export interface Score<Figure = number> {
  /** How much worse than the optimum, in the model's units. A missed target can make it negative. */
  readonly regret: Figure;
  /** The same, as a share of the optimum. */
  readonly relativeRegret: Figure;
  /** What is left unmet of the long-term constraints, at the optimal prices. */
  readonly violation: Figure;
  /** The worst miss: in shares for a fill rate, and otherwise as a share of the target. */
  readonly shortfall: Figure;
}

/** Plays a policy to the end of its rows, and disposes of it. */
export function runPolicy(
  policy: Policy,
  rows: Iterable<RowSource>,
  onPeriod?: (record: PeriodRecord) => void,
): Run {
  const { constraints } = policy.problem;
  const excess = constraints.map(() => 0);
  try {
    for (const record of play(policy, rows)) {
      excessOf(constraints, record).forEach((amount, i) => (excess[i] += amount));
      onPeriod?.(record);
    }
    return { ...policy.summary(), excess };
  } finally {
    policy.dispose();
  }
}

export function scoreOf(run: Run, optimum: number, prices: Vector): Score {
  const regret = run.sense === 'maximize' ? optimum - run.objective : run.objective - optimum;
  return {
    regret,
    relativeRegret: regret / (Math.abs(optimum) || 1),
    violation: run.excess.reduce((sum, amount, i) => sum + prices[i] * Math.max(0, amount), 0),
    shortfall: worstShortfall(run.constraints),
  };
}

export const worstShortfall = (
  constraints: readonly Omit<Summary['constraints'][number], 'price'>[],
): number =>
  constraints.reduce((worst, { met, target, achieved, form }) => {
    const whole = form === 'share' ? 1 : Math.abs(target) || 1;
    return met ? worst : Math.max(worst, Math.abs(target - achieved) / whole);
  }, 0);

/** Solves for the optimum once. Each call then scores every entrant on that seed's outcomes. */
export function scorer(
  instance: Instance,
  entrants: readonly Entrant[],
): (seed: number) => Score[] {
  // The optimum need be no finer than the noise of a run, which falls with the horizon.
  const scenarios = Math.min(1000, Math.max(50, Math.ceil(instance.horizon / 10)));
  const fluid = fluidOptimum(instance, { scenarios });
  return (seed) => {
    const rows = drawInstance(instance, seed);
    const optimum = sampleOptimum(instance, fluid, rows);
    return entrants.map((entrant) =>
      scoreOf(runPolicy(entrant(seed), rows), optimum, fluid.prices),
    );
  };
}

/**
 * Each policy's regret against OPT over seeds 1 to `seeds`, with 95% intervals. All meet the same
 * outcomes, and OPT is taken on each sample as its Lagrangian at the optimal prices.
 */
export function measureRegret<Name extends string>(
  instance: Instance,
  policies: Readonly<Record<Name, Entrant>>,
  { seeds = 20 }: { readonly seeds?: number } = {},
): Record<Name, Score<Estimate>> {
  if (!Number.isInteger(seeds) || seeds < 2) {
    throw new InputError(`An interval needs a whole number of seeds from 2 up, not ${seeds}.`);
  }
  const score = scorer(instance, Object.values(policies));
  const samples = Array.from({ length: seeds }, (_, k) => score(k + 1));
  const entries = Object.keys(policies).map((name, p) => {
    const over = (key: keyof Score): Estimate => estimate(samples.map((scores) => scores[p][key]));
    const figures: Score<Estimate> = {
      regret: over('regret'),
      relativeRegret: over('relativeRegret'),
      violation: over('violation'),
      shortfall: over('shortfall'),
    };
    return [name, figures];
  });
  return Object.fromEntries(entries) as Record<Name, Score<Estimate>>;
}
