import { adaHedge, exp3, hedge, ogd, scaleFreeOgd, trackingOgd } from '@recourse/core-learners';
import type { ExpertLearner, GradientLearner } from '@recourse/core-learners';
import { finiteCommitments, InputError, type StrategyContext } from '@recourse/two-stage-model';
import { expertSeat } from './expert-seat.js';
import { gradientSeat } from './gradient-seat.js';
import type { Seat } from './seat.js';

const LEARNERS = {
  'tracking-ogd': trackingOgd,
  'scale-free-ogd': scaleFreeOgd,
  ogd,
  hedge,
  'ada-hedge': adaHedge,
  exp3,
};

export type LearnerName = keyof typeof LEARNERS;
export type LearnerChoice = LearnerName | GradientLearner | ExpertLearner;

/** Each candidate costs a solve in each period, so a larger set is left to descent. */
const MOST_BY_DEFAULT = 256;
const MOST_CANDIDATES = 4096;

/** Seats the chosen learner, or says why it cannot work. By default, picks one that does. */
export function chooseSeat(context: StrategyContext, choice?: LearnerChoice): Seat {
  const { firstStage, slope } = context.problem;
  const learner = typeof choice === 'string' ? learnerNamed(choice) : choice;
  if (firstStage.variables.length === 0) return emptySeat;

  if (learner?.feedback === 'gradient') {
    if (slope === 'exact') return gradientSeat(context, learner);
    const cause = slope === 'none' ? 'this problem has none' : 'an integer second stage has none';
    throw new InputError(
      `The ${learner.name} learner follows a subgradient, and ${cause}. ` +
        'Leave the learner out, or give each commitment levels and use hedge.',
    );
  }
  // Forgetting follows a demand that moves, at the price of the regret bound.
  const steady = context.priceRule.bounded === true;
  const needed = learner !== undefined || slope === 'none';
  const candidates = finiteCommitments(firstStage, needed ? MOST_CANDIDATES : MOST_BY_DEFAULT);
  const suits = needed || slope !== 'exact' || firstStage.variables.some(({ levels }) => levels);
  if (candidates && suits) {
    return expertSeat(context, learner ?? adaHedge(steady ? {} : { memory: 50 }), candidates);
  }
  if (!needed) return gradientSeat(context, steady ? scaleFreeOgd() : trackingOgd());
  throw new InputError(
    `${learner ? `The ${learner.name} learner` : 'With no subgradient, DAL'} chooses from a finite ` +
      `set. Give each commitment levels, with at most ${MOST_CANDIDATES} combinations in all.`,
  );
}

/** With no first stage, only the prices are learnt. */
const emptySeat: Seat = {
  learner: 'none',
  init: () => null,
  warmUp: (state) => state,
  commit: () => [],
  update: (state) => state,
};

function learnerNamed(name: LearnerName): GradientLearner | ExpertLearner {
  if (Object.hasOwn(LEARNERS, name)) return LEARNERS[name]();
  const known = Object.keys(LEARNERS).join(', ');
  throw new InputError(`There is no learner "${name}". Choose from: ${known}.`);
}
