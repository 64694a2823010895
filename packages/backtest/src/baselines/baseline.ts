import type { Sense } from '@recourse/two-stage-model';
import type { Standing } from '../bounds/standings.js';

export interface Baseline {
  readonly name: string;
  readonly objective: number;
  readonly constraints: readonly Standing[];
  /** It was chosen with every row in view, so no planner could have run it. */
  readonly hindsight?: boolean;
}

/**
 * The order in which to show baselines: the rules that a planner could run, then those of hindsight,
 * each from the best total to the worst. A rule that misses targets may lead, as that flatters least.
 */
export function strongestFirst<Each extends Pick<Baseline, 'objective' | 'hindsight'>>(
  baselines: readonly Each[],
  sense: Sense,
): Each[] {
  const sign = sense === 'maximize' ? -1 : 1;
  return baselines.toSorted(
    (a, b) =>
      Number(a.hindsight ?? false) - Number(b.hindsight ?? false) ||
      sign * (a.objective - b.objective),
  );
}

/** A result with only the fields of a baseline. */
export const baselineOf = (
  name: string,
  { objective, constraints }: Pick<Baseline, 'objective' | 'constraints'>,
  { hindsight = false } = {},
): Baseline => ({
  name,
  objective,
  constraints: constraints.map(({ name, target, achieved, met, direction, form }) => ({
    name,
    target,
    achieved,
    met,
    direction,
    form,
  })),
  hindsight,
});
