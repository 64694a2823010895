import type { Vector } from '@recourse/core-learners';
import { finiteCommitments, isLinear, isNetwork, neighbours } from '@recourse/two-stage-model';
import type { LinearProblem, Problem } from '@recourse/two-stage-model';

/** A value for each discrete variable, and undefined for each continuous one. */
type Pins = readonly (number | undefined)[];

/** Each candidate costs a plan of the whole horizon. */
const MOST_CANDIDATES = 32;

/**
 * The discrete commitments worth trying as the one fixed commitment: all of them where there are
 * few, and otherwise those around the best mix. Undefined where nothing is discrete.
 */
export function fixedCandidates(problem: Problem, mix: Vector): Pins[] | undefined {
  const { firstStage } = problem;
  const sides = firstStage.variables.map((variable, k) =>
    variable.integer || variable.levels ? [...new Set(neighbours(variable, mix[k]))] : [undefined],
  );
  if (sides.every(([value]) => value === undefined)) return undefined;
  let around: Pins[] = [[]];
  for (const values of sides) {
    // Rounding up is kept when the list is cut, as it is the likelier to meet the targets.
    around = around
      .flatMap((pins) => values.map((value) => [...pins, value]))
      .slice(-MOST_CANDIDATES);
  }
  // A network's cost is convex, so with one source the best level is next to the best mix.
  if (isNetwork(problem) && sides.length === 1) return around;
  return finiteCommitments(firstStage, MOST_CANDIDATES) ?? around;
}

/** The same problem with commitments of any size between their bounds. */
export function continuous(problem: Problem): Problem {
  const variables = problem.firstStage.variables.map(({ name, lower, upper }) => ({
    name,
    lower,
    upper,
  }));
  return { ...problem, firstStage: { ...problem.firstStage, variables } };
}

/** The same problem with some commitment variables held still. */
export function pinned(problem: Problem, pins: Pins): Problem {
  const variables = problem.firstStage.variables.map((variable, k) => {
    const value = pins[k];
    return value === undefined ? variable : { name: variable.name, lower: value, upper: value };
  });
  const held: Problem = {
    ...problem,
    firstStage: { ...problem.firstStage, variables },
    open: (context) => {
      const stages = problem.open(context);
      // The closed form knows only the old bounds.
      return stages.commit
        ? { ...stages, commit: () => variables.map(({ lower }) => lower) }
        : stages;
    },
  };
  if (!isLinear(problem)) return held;
  const form: LinearProblem['form'] = {
    ...problem.form,
    variables: problem.form.variables.map((variable, k) => {
      const value = pins[k];
      if (value === undefined) return variable;
      const level = { times: value, column: -1 };
      return { ...variable, lower: level, upper: level, integer: false };
    }),
  };
  return Object.assign(held, { form });
}
