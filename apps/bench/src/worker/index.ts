// The worker. It does every computation, so that the page stays quick and can stop it.
import type { Reply, Request } from '../messages/index.js';
import { faultOf } from './faults.js';
import { answerOrders } from './orders/answer.js';
import { answerResearch } from './research/answer.js';

/** Milliseconds between two reports of the same task's progress. */
const PROGRESS_EVERY = 50;

let last = { task: '', time: 0 };

function send(reply: Reply): void {
  if (reply.type === 'progress') {
    const time = performance.now();
    if (reply.task === last.task && time - last.time < PROGRESS_EVERY) return;
    last = { task: reply.task, time };
  }
  postMessage(reply);
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  (data.job === 'research' ? answerResearch(data, send) : answerOrders(data, send))
    .catch((error: unknown) => send({ type: 'fault', fault: faultOf(error) }))
    .finally(() => send({ type: 'done' }));
});
