import { decisionsHeader, decisionsLine } from '@recourse/formats';
import type { Outcome } from '../messages.js';
import type { Study } from './study.js';
import { historyOf, trial } from './trial.js';

export function singleRun(study: Study): Outcome {
  const { title, problem, rows, request } = study;
  const lines = [decisionsHeader(problem, { dated: rows[0].date !== undefined })];
  const { result, trace } = trial(study, {
    ...request,
    problem,
    history: historyOf(study, request.policy),
    step: ['Deciding', 0, 1],
    onPeriod: (record) => lines.push(decisionsLine(record)),
  });
  return {
    run: { title, problem: { firstStage: problem.firstStage }, result, trace },
    decisions: new Blob(lines, { type: 'text/csv' }),
  };
}
