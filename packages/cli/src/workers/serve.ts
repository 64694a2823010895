import { availableParallelism } from 'node:os';
import { Worker } from 'bullmq';
import { counted } from '../layout.js';
import { note, warn } from '../terminal.js';
import { Inbox } from './inbox.js';
import { bodyKey, BUILD, compress, HEARTBEAT, QUEUE, RESULT_SECONDS } from './protocol.js';
import { resultKey, type Ticket } from './protocol.js';
import { connect } from './redis.js';
import { threadWorkers } from './threads.js';

/**
 * Jobs run on threads, so the main one is always free to renew a short lock, and a lost worker's
 * job is handed on within seconds. To do a job twice is harmless: it gives the same result.
 */
const RECOVERY = { lockDuration: 4000, stalledInterval: 1000, maxStalledCount: 10 };

/** Does the queue's jobs until a signal comes, and then finishes those in hand. */
export async function serve(url: string, threads = availableParallelism()): Promise<void> {
  const { redis, address } = await connect(url);
  const crew = threadWorkers(threads);
  const inbox = new Inbox(redis, () =>
    warn(['A job was dropped, as its data does not match its id.']),
  );
  let done = 0;
  const worker = new Worker<Ticket>(
    QUEUE.name,
    async ({ id = '', data }) => {
      const parcel = await inbox.open(id, data);
      if (!parcel) return;
      const outcome = await crew.deliver(parcel);
      if ('error' in outcome && outcome.status === 1) warn([`A job failed: ${outcome.error}`]);
      await redis.set(resultKey(id), compress(JSON.stringify(outcome)), 'EX', RESULT_SECONDS);
      await redis.del(bodyKey(id));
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
  note(`Recourse ${BUILD} is taking jobs from ${address} on ${counted(threads, 'thread')}.`);

  await stopped;
  clearInterval(heartbeat);
  note('Finishing the jobs in hand. Interrupt again to stop at once.');
  await worker.close(redis.status !== 'ready');
  redis.disconnect();
  await crew.close();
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
