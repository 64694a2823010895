import { LpError } from '@recourse/lp-adapters';
import { RecourseError } from '@recourse/two-stage-model';
import type { Answer, Reply, Request } from '../messages.js';
import { comparePolicies } from './compare.js';
import { costOfService } from './service.js';
import { singleRun } from './single.js';
import { loadStudy } from './study.js';

const views = { backtest: singleRun, compare: comparePolicies, service: costOfService };

const send = (reply: Reply): void => postMessage(reply);

async function answer(request: Request): Promise<Answer> {
  const study = await loadStudy(request, send);
  const outcome = views[request.view](study);
  return { type: 'answer', title: study.title, warnings: study.warnings, outcome };
}

function messageOf(error: unknown): string {
  if (error instanceof RecourseError || error instanceof LpError) return error.message;
  if (error instanceof DOMException && /^Not(Readable|Found)Error$/.test(error.name)) {
    return 'The file has changed or moved since you chose it. Drop it again.';
  }
  return `This is a fault in Recourse. ${String(error)}`;
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  answer(data).then(send, (error: unknown) => send({ type: 'error', message: messageOf(error) }));
});
