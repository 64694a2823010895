import { availableParallelism } from 'node:os';
import { failureOf } from '../errors.js';
import type { WorkerFlags } from '../flags.js';
import { withProgress, type Progress } from '../progress.js';
import { warn } from '../terminal.js';
import type { Job, Outcome, Workers, ResultOf } from './job.js';

interface Batch<J extends Job> {
  /** What its progress calls the jobs. */
  readonly name: string;
  readonly count: number;
  /** Builds a job only when there is room for it, so that few are in memory at once. If it throws, that job fails. */
  jobAt(index: number): J;
  /** Called in the order in which jobs finish. If it throws, the batch is given up. */
  onOutcome(outcome: Outcome<ResultOf<J>>, index: number): void;
}

/** Does every job of a batch, on threads or through the queue. */
export async function runBatch<J extends Job>(flags: WorkerFlags, batch: Batch<J>): Promise<void> {
  const { name, count } = batch;
  const crew = await openWorkers(flags, count);
  let next = 0;
  let done = 0;
  let stopped = false;
  const attempt = (index: number): Outcome | Promise<Outcome> => {
    let job: J;
    try {
      job = batch.jobAt(index);
    } catch (error) {
      return failureOf(error);
    }
    return crew.run(job);
  };
  const lane = async (progress: Progress): Promise<void> => {
    while (next < count) {
      const index = next++;
      const outcome = await attempt(index);
      if (stopped) return;
      batch.onOutcome(outcome as Outcome<ResultOf<J>>, index);
      progress(name, ++done, count);
    }
  };
  try {
    await withProgress((progress) =>
      Promise.all(Array.from({ length: crew.capacity }, () => lane(progress))),
    );
  } finally {
    stopped = true;
    await crew.close();
  }
}

async function openWorkers({ queue, workers }: WorkerFlags, jobs: number): Promise<Workers> {
  if (queue === undefined) {
    const { threadWorkers } = await import('./threads.js');
    return threadWorkers(Math.max(1, Math.min(jobs, workers ?? availableParallelism())));
  }
  if (workers !== undefined) {
    warn(['--workers is not used with --queue. Give it to each recourse worker instead.']);
  }
  const { queueWorkers } = await import('./queue.js');
  return queueWorkers(queue);
}
