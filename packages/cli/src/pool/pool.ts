import { availableParallelism } from 'node:os';
import { failureOf } from '../errors.js';
import type { PoolFlags } from '../flags.js';
import { withProgress, type Progress } from '../progress.js';
import { warn } from '../terminal.js';
import type { Job, Outcome, Pool, ResultOf } from './job.js';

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
export async function runBatch<J extends Job>(flags: PoolFlags, batch: Batch<J>): Promise<void> {
  const { name, count } = batch;
  const pool = await openPool(flags, count);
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
    return pool.run(job);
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
      Promise.all(Array.from({ length: pool.capacity }, () => lane(progress))),
    );
  } finally {
    stopped = true;
    await pool.close();
  }
}

async function openPool({ queue, workers }: PoolFlags, jobs: number): Promise<Pool> {
  if (queue === undefined) {
    const { threadPool } = await import('./threads.js');
    return threadPool(Math.max(1, Math.min(jobs, workers ?? availableParallelism())));
  }
  if (workers !== undefined) {
    warn(['--workers is not used with --queue. Give it to each recourse worker instead.']);
  }
  const { queuePool } = await import('./queue.js');
  return queuePool(queue);
}
