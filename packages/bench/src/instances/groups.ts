import { random } from '@recourse/core-learners';
import { align, discretise, distributionAt } from '@recourse/two-stage-model';
import type { Distribution, PeriodGroup, ScenarioSet } from '@recourse/two-stage-model';
import type { Instance } from './instance.js';

/** Each period's scenarios. Periods that share a distribution share the set. */
export function scenariosByPeriod(
  { schedule, horizon }: Omit<Instance, 'problem'>,
  columns: readonly string[],
  count: number,
): ScenarioSet[] {
  const sets = new Map<Distribution, ScenarioSet>();
  return Array.from({ length: horizon }, (_, t) => {
    const distribution = distributionAt(schedule, t + 1);
    // One design throughout, so that equal distributions give equal scenarios.
    const set =
      sets.get(distribution) ??
      discretise(align(distribution, columns), count, random(0, 'scenarios'));
    sets.set(distribution, set);
    return set;
  });
}

/** Counts the periods of each set, in order of first appearance. */
export function groupsOf(sets: readonly ScenarioSet[]): PeriodGroup[] {
  const counts = new Map<ScenarioSet, number>();
  for (const set of sets) counts.set(set, (counts.get(set) ?? 0) + 1);
  return [...counts].map(([scenarios, periods]) => ({ scenarios, periods }));
}

/** One distribution for all the groups' periods, for a policy that cannot tell them apart. */
export function pooled(groups: readonly PeriodGroup[]): ScenarioSet {
  const horizon = groups.reduce((sum, { periods }) => sum + periods, 0);
  return {
    columns: groups[0].scenarios.columns,
    outcomes: groups.flatMap(({ scenarios }) => scenarios.outcomes),
    weights: groups.flatMap(({ scenarios, periods }) =>
      scenarios.weights.map((weight) => (weight * periods) / horizon),
    ),
  };
}
