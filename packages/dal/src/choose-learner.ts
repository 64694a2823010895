import { adaHedge, learners, scaleFreeOgd, trackingOgd } from '@recourse/core-learners';
import type { ExpertLearner, GradientLearner } from '@recourse/core-learners';
import { finiteCommitments, InputError, type StrategyContext } from '@recourse/two-stage-model';
import { byDescent } from './by-descent.js';
import { byExperts } from './by-experts.js';
import { byLeader } from './by-leader.js';
import type { CommitmentLearner } from './commitment-learner.js';

export type LearnerName = keyof typeof learners;
export type LearnerChoice = LearnerName | GradientLearner | ExpertLearner;

/** Each candidate costs a solve in each period, so a larger set is left to descent. */
const MOST_BY_DEFAULT = 256;
/** The limit where descent is no option: the user chose experts, or there is no subgradient. */
const MOST_CANDIDATES = 4096;
/** In periods: long enough to rank the levels, and short enough to follow a season. */
const MEMORY = 50;

/** Puts the chosen learner to work, or says why it cannot work. By default, picks one that does. */
export function chooseLearner(context: StrategyContext, choice?: LearnerChoice): CommitmentLearner {
  const { firstStage, slope, dynamics } = context.problem;
  if (dynamics && choice !== undefined) {
    throw new InputError(
      'A learner sets one commitment for one period, so it cannot order stock that carries over. ' +
        'Leave the learner out.',
    );
  }
  if (dynamics) return byLeader(context);
  const learner = typeof choice === 'string' ? learnerNamed(choice) : choice;
  if (firstStage.variables.length === 0) return nothingToLearn;

  if (learner?.feedback === 'gradient') {
    if (slope === 'exact') return byDescent(context, learner);
    const cause = slope === 'none' ? 'this problem has none' : 'an integer second stage has none';
    throw new InputError(
      `The ${learner.name} learner follows a subgradient, and ${cause}. ` +
        'Leave the learner out, or give each commitment levels and use hedge.',
    );
  }
  // A learner that forgets can follow a demand that moves, but it would void a price rule's regret bound.
  const keepsBound = context.priceRule.bounded === true;
  const needsExperts = learner !== undefined || slope === 'none';
  const candidates = finiteCommitments(
    firstStage,
    needsExperts ? MOST_CANDIDATES : MOST_BY_DEFAULT,
  );
  const suitsExperts =
    needsExperts || slope !== 'exact' || firstStage.variables.some(({ levels }) => levels);
  if (candidates && suitsExperts) {
    return byExperts(
      context,
      learner ?? adaHedge(keepsBound ? {} : { memory: MEMORY }),
      candidates,
    );
  }
  if (!needsExperts) return byDescent(context, keepsBound ? scaleFreeOgd() : trackingOgd());
  throw new InputError(
    `${learner ? `The ${learner.name} learner` : 'With no subgradient, DAL'} chooses from a finite ` +
      `set. Give each commitment levels, with at most ${MOST_CANDIDATES} combinations in all.`,
  );
}

/** With no first stage, only the prices are learnt. */
const nothingToLearn: CommitmentLearner = {
  name: 'none',
  init: () => null,
  commit: (state) => ({ commitment: [], state }),
  update: (state) => state,
};

function learnerNamed(name: LearnerName): GradientLearner | ExpertLearner {
  if (Object.hasOwn(learners, name)) return learners[name]();
  const known = Object.keys(learners).join(', ');
  throw new InputError(`There is no learner "${name}". Choose from: ${known}.`);
}
