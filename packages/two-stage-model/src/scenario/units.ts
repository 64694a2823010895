// Typical sizes, read from the data alone, so that no step or tolerance has a unit of its own.
import type { Vector } from '@recourse/core-learners';
import type { Problem, Scales, Stages } from '../problem.js';
import { spread, typical } from './numbers.js';

/** The medians of `Stages.scales` over a few outcomes. Zero where they do not tell. */
export function typicalScales(
  stages: Stages,
  outcomes: readonly Vector[],
  kind: keyof Scales,
): Vector {
  const seen = spread(outcomes, 5).map((outcome) => stages.scales?.(outcome)[kind] ?? []);
  return seen[0].map((_, j) => typical(seen.map((scales) => scales[j])));
}

export function commitmentUnits(
  { firstStage }: Problem,
  stages: Stages,
  outcomes: readonly Vector[],
): Vector {
  const scales = typicalScales(stages, outcomes, 'commitment');
  return firstStage.variables.map(
    ({ lower, upper }, j) =>
      typical([Math.min(scales[j] || Infinity, upper - lower)]) ||
      typical(spread(outcomes, 5).flat()) ||
      typical([lower, upper]) ||
      1,
  );
}
