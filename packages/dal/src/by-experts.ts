import type { ExpertLearner, Vector } from '@recourse/core-learners';
import { checkNumbers, pricedCost, type StrategyContext } from '@recourse/two-stage-model';
import type { CommitmentLearner } from './commitment-learner.js';

/** Draws the commitment from a finite set, each point of which is an expert. */
export function byExperts(
  { problem, horizon, stages, random }: StrategyContext,
  learner: ExpertLearner,
  candidates: readonly Vector[],
): CommitmentLearner {
  const draw = (state: unknown, period: number): number => {
    const weights = learner.weights(state);
    checkNumbers(`The ${learner.name} learner`, 'weights', weights, candidates.length);
    return random('commit', period).pick(weights);
  };

  /** The outcome is seen whatever was committed, so every candidate can be scored on it. */
  const scores = (outcome: Vector, prices: Vector): number[] => {
    const losses = candidates.map((commitment) => {
      const result = stages.respond(commitment, outcome, prices);
      return 'infeasible' in result ? Infinity : pricedCost(problem.constraints, result, prices);
    });
    const finite = losses.filter(Number.isFinite);
    if (finite.length === 0) return losses.map(() => 0);
    const [best, worst] = [Math.min(...finite), Math.max(...finite)];
    // A candidate with no response must rank below all the others, yet a learner needs it finite.
    const penalty = worst + candidates.length * (worst - best || Math.abs(worst) || 1);
    return losses.map((loss) => Math.min(loss, penalty));
  };

  return {
    name: learner.name,
    init: () => learner.init(candidates.length, horizon),
    warmUp(state, history, { prices }) {
      if (learner.feedback === 'bandit') return state;
      return history.reduce((now, outcome) => learner.update(now, scores(outcome, prices)), state);
    },
    commit: (state, { period }) => ({ commitment: candidates[draw(state, period)], state }),
    update(state, { period, outcome, prices, commitment, evaluation }) {
      const played = draw(state, period);
      if (learner.feedback === 'full')
        return learner.update(state, scores(outcome, prices), played);
      // A bandit learns nothing about its draw where something else was committed.
      if (candidates[played].some((x, k) => x !== commitment[k])) return state;
      const loss = pricedCost(problem.constraints, evaluation, prices);
      return learner.update(
        state,
        candidates.map((_, i) => (i === played ? loss : 0)),
        played,
      );
    },
  };
}
