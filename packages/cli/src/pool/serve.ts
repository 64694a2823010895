import { availableParallelism } from 'node:os';
import { gzipSync } from 'node:zlib';
import { Worker } from 'bullmq';
import { counted } from '../layout.js';
import { note, warn } from '../terminal.js';
import { version } from '../version.js';
import type { Job } from './job.js';
import { connect, HEARTBEAT, QUEUE, RESULT_SECONDS, resultKey } from './redis.js';
import { threadPool } from './threads.js';

/**
 * Jobs run on threads, so the main one is always free to renew a short lock, and a lost worker's
 * job is handed on within seconds. To do a job twice is harmless: it gives the same result.
 */
const RECOVERY = { lockDuration: 4000, stalledInterval: 1000, maxStalledCount: 10 };

/** Does the queue's jobs until a signal comes, and then finishes those in hand. */
export async function serve(url: string, threads = availableParallelism()): Promise<void> {
  const { redis, address } = await connect(url);
  const pool = threadPool(threads);
  let done = 0;
  const worker = new Worker<Job>(
    QUEUE.name,
    async ({ id = '', data }) => {
      const outcome = await pool.run(data);
      // Bad input fails the same way each time. Anything else is worth another run's try.
      if ('error' in outcome && outcome.status === 1) throw new Error(outcome.error);
      const packed = gzipSync(JSON.stringify(outcome), { level: 1 });
      await redis.set(resultKey(id), packed, 'EX', RESULT_SECONDS);
      done++;
    },
    { prefix: QUEUE.prefix, connection: redis, concurrency: threads, ...RECOVERY },
  );
  const trouble = troubleReporter(address);
  const beat = (): void => {
    if (redis.status !== 'ready') return;
    redis.set(HEARTBEAT.key, 1, 'PX', HEARTBEAT.lastsMs).catch(trouble);
  };
  const heartbeat = setInterval(beat, HEARTBEAT.everyMs);
  beat();
  worker.on('error', trouble);
  worker.on('failed', (_, { message }) => warn([`A job failed: ${message}`]));
  const stopped = signalled();
  note(`Recourse ${version} is taking jobs from ${address} on ${counted(threads, 'thread')}.`);

  await stopped;
  clearInterval(heartbeat);
  note('Finishing the jobs in hand. Interrupt again to stop at once.');
  await worker.close(redis.status !== 'ready');
  redis.disconnect();
  await pool.close();
  note(`Stopped after ${counted(done, 'job')}.`);
}

/** An outage fails every attempt to reconnect, so it is mentioned only now and then. */
function troubleReporter(address: string): (error: Error) => void {
  let last = 0;
  return ({ message }) => {
    if (Date.now() - last < 30_000) return;
    last = Date.now();
    warn([`Redis at ${address}: ${message}. Trying again.`]);
  };
}

/** Waits for the first signal only, so that a second one ends the process as usual. */
const signalled = (): Promise<void> =>
  new Promise((resolve) => {
    const stop = (): void => {
      process.off('SIGINT', stop).off('SIGTERM', stop);
      resolve();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });
