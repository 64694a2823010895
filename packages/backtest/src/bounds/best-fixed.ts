// The best single commitment for all periods, chosen in hindsight within a limit on the work.
import type { Vector } from '@recourse/core-learners';
import { simplex, type LpSolver } from '@recourse/lp-adapters';
import { InputError, isLinear, isNetwork } from '@recourse/two-stage-model';
import type { PlanOptions, Problem, Row } from '@recourse/two-stage-model';
import { distinct, oneByOne, solve, type Hindsight } from './hindsight.js';
import { continuous, fixedCandidates, pinned } from './pinned.js';
import { bestOf } from './standings.js';

/** Relative gaps. A baseline needs fewer digits than a bound, and they cost it far more time. */
const TOLERANCE = { baseline: 2e-5, large: 3e-4 };
/**
 * How much the search for a fixed commitment may solve, in rows times decisions times candidates.
 * It is a count and not a time, so that a run gives the same result on any machine.
 */
const MOST_WORK = 150_000;
/** One discrete variable has this many candidates, and in a network they are always tried. */
const NEIGHBOURS = 2;

/**
 * The best single commitment for every period, with the responses also chosen in hindsight. There
 * is none where no one commitment has a response to every row and keeps within the hard limits.
 * Where the discrete commitments are too many to try, it is their best mix, marked as `relaxed`.
 */
export function bestFixed(
  problem: Problem,
  rows: readonly Row[],
  solver: LpSolver = simplex(),
  onProgress?: PlanOptions['onProgress'],
): (Hindsight & { readonly commitment: Vector }) | undefined {
  const kinds = distinct(problem, rows);
  const scenarios = {
    columns: problem.columns,
    outcomes: kinds.map(({ values }) => values),
    weights: kinds.map(({ periods }) => periods / rows.length),
  };
  const work = kinds.length * problem.responseVariables.length;
  const tolerance = work > MOST_WORK ? TOLERANCE.large : TOLERANCE.baseline;
  // A network has quick ways of its own, both to search its levels and to plan for a fixed order.
  const isGeneral = isLinear(problem) && !isNetwork(problem);
  const attempt = (variant: Problem): ReturnType<typeof solve> | undefined => {
    // With nothing left to commit, the rows meet only in the prices, and are solved apart.
    const isApart = isGeneral && variant.firstStage.variables.every((v) => v.lower === v.upper);
    const groups = isApart ? oneByOne(problem, kinds) : [{ scenarios, periods: rows.length }];
    try {
      return solve(variant, rows, groups, { solver, tolerance, onProgress });
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  // A plan may mix discrete commitments, or lie between them, so each likely one is then tried alone.
  const mixed = attempt(isGeneral ? continuous(problem) : problem);
  const candidates = mixed && fixedCandidates(problem, mixed.commitment);
  // Any other model needs more rounds for a candidate with each price that it has to find.
  const most = isGeneral
    ? MOST_WORK / (work * Math.max(1, problem.constraints.length))
    : Math.max(NEIGHBOURS, MOST_WORK / work);
  if (mixed && candidates && candidates.length > most) return { ...mixed, relaxed: true };
  const allowed = (candidates?.map((commitment) => attempt(pinned(problem, commitment))) ?? [mixed])
    .filter((result) => result !== undefined)
    .filter(({ constraints }) =>
      constraints.every(({ met }, i) => met || !problem.constraints[i].hard),
    );
  return allowed.length > 0 ? bestOf(allowed, problem.sense) : undefined;
}
