import type { GradientLearner, Vector } from '@recourse/core-learners';
import {
  checkNumbers,
  InputError,
  neighbours,
  project,
  type StrategyContext,
} from '@recourse/two-stage-model';
import type { CommitmentLearner } from './commitment-learner.js';
import { follow, unknownSize, type Typical } from './typical.js';

interface State {
  readonly learner: unknown;
  readonly sizes: readonly Typical[];
}

/** Moves the commitment along the subgradient of cost + prices · excess. */
export function byDescent(
  { problem, scales, random }: StrategyContext,
  learner: GradientLearner,
): CommitmentLearner<State> {
  const { variables, rows = [] } = problem.firstStage;
  const onto = (point: Vector, scale?: Vector): number[] =>
    project({ variables, rows }, point, scale);
  const discrete = variables.some(({ integer, levels }) => integer || levels);
  const widths = variables.map(({ lower, upper }) => upper - lower);

  const measure = (sizes: State['sizes'], outcome: Vector): Typical[] =>
    scales(outcome).commitment.map((size, k) => follow(sizes[k], size));

  return {
    name: learner.name,
    init: () => ({
      learner: learner.init(onto(variables.map(() => 0))),
      sizes: variables.map(() => unknownSize),
    }),
    warmUp: (state, history, { commitments }) => ({
      learner: learner.init(commitments[0]),
      sizes: history.reduce(measure, state.sizes),
    }),
    commit(state, { period }) {
      const point = learner.point(state.learner);
      checkNumbers(`The ${learner.name} learner`, 'point', point, variables.length);
      if (!discrete) return { commitment: point, state };
      // Rounding at random keeps the mean, so the subgradients still lead to the best mix.
      const draws = random('commit', period);
      const commitment = point.map((x, k) => {
        const [below, above] = neighbours(variables[k], x);
        return draws.next() * (above - below) < x - below ? above : below;
      });
      return { commitment, state };
    },
    update(state, { outcome, commitment, overruled, evaluation, stakes }) {
      const gradient = evaluation.subgradient;
      if (!gradient) throw new InputError('The problem promised a subgradient, and gave none.');
      const sizes = measure(state.sizes, outcome);
      const scale = sizes.map(({ size }, k) => Math.min(size, widths[k]));
      const from = overruled ? learner.moveTo(state.learner, onto(commitment)) : state.learner;
      return { learner: learner.update(from, { gradient, scale, stakes, project: onto }), sizes };
    },
  };
}
