// A plan over every scenario of every period can take longer than the whole run, though it only gives
// the prices their start. So in a large one, each stretch of the horizon is planned on one prediction.
import { isLinear, type PeriodGroup, type Problem } from '@recourse/two-stage-model';

/** Scenarios times decisions. A plan of this size takes about as long as 100 of its periods. */
const MOST_DECISIONS = 400_000;
/** With fewer stretches than this, one odd period would sway the prices. */
const FEWEST_STRETCHES = 24;
/** Multiples of the golden ratio fall on no weekday more than on another. */
const GOLDEN = 0.6180339887498949;

interface Thinned {
  readonly groups: readonly PeriodGroup[];
  /** For each of the original groups, which of these stands for it. */
  readonly places: readonly number[];
}

export const unthinned = (groups: readonly PeriodGroup[]): Thinned => ({
  groups,
  places: [...groups.keys()],
});

export function thinned(problem: Problem, groups: readonly PeriodGroup[]): Thinned {
  const scenarios = groups.reduce((sum, group) => sum + group.scenarios.outcomes.length, 0);
  const share = MOST_DECISIONS / (scenarios * problem.responseVariables.length);
  const count = Math.max(FEWEST_STRETCHES, Math.ceil(share * groups.length));
  if (!isLinear(problem) || count >= groups.length) return unthinned(groups);

  const places = groups.map((_, g) => Math.floor((g * count) / groups.length));
  const stretches = Array.from({ length: count }, (): PeriodGroup[] => []);
  groups.forEach((group, g) => stretches[places[g]].push(group));
  return {
    groups: stretches.map((stretch, k) => standIn(stretch, ((k + 0.5) * GOLDEN) % 1)),
    places,
  };
}

/** All the periods of a stretch, with the prediction of the one that lies this `share` of the way in. */
function standIn(stretch: readonly PeriodGroup[], share: number): PeriodGroup {
  const periods = stretch.reduce((sum, group) => sum + group.periods, 0);
  let rest = share * periods;
  const { scenarios } = stretch.find((group) => (rest -= group.periods) < 0) ?? stretch[0];
  return { scenarios, periods };
}
