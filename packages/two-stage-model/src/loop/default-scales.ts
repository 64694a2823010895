import type { Vector } from '@recourse/core-learners';
import type { Problem, Scales, Stages } from '../problem/problem.js';

/** Sizes for a problem that gives none: from its bounds, and the cost of a middling commitment. */
export function defaultScales(problem: Problem, stages: Stages): (outcome: Vector) => Scales {
  const { variables } = problem.firstStage;
  const free = problem.constraints.map(() => 0);
  return (outcome) => {
    const total = outcome.reduce((sum, x) => sum + Math.abs(x), 0);
    const commitment = variables.map(({ lower, upper }) =>
      Number.isFinite(upper - lower) ? upper - lower : total,
    );
    return {
      commitment,
      // Asked for in the first periods only, so the extra solve waits until then.
      get prices() {
        const middle = variables.map(({ lower, upper, levels }, k) => {
          const from = Number.isFinite(lower) ? lower : Math.min(0, upper - commitment[k]);
          return levels?.[levels.length >> 1] ?? from + commitment[k] / 2;
        });
        const trial = stages.respond(middle, outcome, free);
        if ('infeasible' in trial) return free;
        return trial.bound.map((bound, i) => {
          const size = Math.max(Math.abs(bound), Math.abs(trial.use[i]));
          return size > 0 ? Math.abs(trial.cost) / free.length / size : 0;
        });
      },
    };
  };
}
