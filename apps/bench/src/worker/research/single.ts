import type { Outcome } from '../../messages/research.js';
import type { Study } from './study.js';
import { historyOf, trial } from './trial.js';

export function singleRun(study: Study): Outcome {
  const { problem, request } = study;
  const history = historyOf(study, request.policy);
  const { run, decisions } = trial(study, {
    ...request,
    problem,
    history,
    step: ['Deciding', 0, 1],
  });
  return { run, decisions };
}
