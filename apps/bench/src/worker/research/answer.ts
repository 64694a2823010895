// The work of the Research tab: one of three views of a study.
import type { Notify } from '../../messages/index.js';
import type { ResearchRequest } from '../../messages/research.js';
import { comparePolicies } from './compare.js';
import { costOfService } from './service.js';
import { singleRun } from './single.js';
import { loadStudy } from './study.js';

const views = { backtest: singleRun, compare: comparePolicies, service: costOfService };

export async function answerResearch(request: ResearchRequest, notify: Notify): Promise<void> {
  const study = await loadStudy(request, notify);
  const { title, warnings } = study;
  notify({ type: 'answer', title, warnings, outcome: views[request.view](study) });
}
