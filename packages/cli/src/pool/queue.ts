import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { RecourseError } from '@recourse/two-stage-model';
import { Queue } from 'bullmq';
import { note } from '../terminal.js';
import { version } from '../version.js';
import type { Job, Outcome, Pool } from './job.js';
import { connect, HEARTBEAT, QUEUE, RESULT_SECONDS, resultKey, type Connection } from './redis.js';

const POLL_MS = 50;
/** With no result for this long, the queue is looked at for what holds it up. */
const QUIET_MS = 1000;
const OUTAGE_MS = 20_000;

interface Pending {
  readonly job: Job;
  readonly settlers: ((outcome: Outcome) => void)[];
}

/** Does jobs on any `recourse worker` that listens to this Redis. */
export const queuePool = async (url: string): Promise<Pool> => new QueuePool(await connect(url));

/**
 * A job's name is its digest, so a restarted run finds the results of the last one. Results are
 * polled for, since an event sent while the connection is down would be lost.
 */
class QueuePool implements Pool {
  readonly capacity = 256;
  private readonly queue: Queue<Job>;
  private readonly pending = new Map<string, Pending>();
  private readonly rejecters = new Set<(error: unknown) => void>();
  private readonly watchdog: NodeJS.Timeout;
  private closed = false;
  private saidWaiting = false;
  private reused = 0;

  constructor(private readonly connection: Connection) {
    this.queue = new Queue(QUEUE.name, { prefix: QUEUE.prefix, connection: connection.redis });
    // The watchdog reports a lost connection, once.
    this.queue.on('error', () => undefined);
    this.watchdog = setTimeout(() => {
      this.fail(new Error(`no answer for ${OUTAGE_MS / 1000} seconds`));
    }, OUTAGE_MS);
    this.poll().catch((error: unknown) => this.fail(error));
  }

  run(job: Job): Promise<Outcome> {
    const digest = createHash('sha256').update(version).update(JSON.stringify(job)).digest('hex');
    return new Promise((resolve, reject) => {
      this.rejecters.add(reject);
      const settle = (outcome: Outcome): void => {
        this.rejecters.delete(reject);
        resolve(outcome);
      };
      this.submit(digest, job, settle).catch((error: unknown) => this.fail(error));
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.watchdog);
    if (this.reused > 0) note(`Skipped ${this.reused} that an earlier run had finished.`);
    this.connection.redis.disconnect();
    await this.queue.close();
  }

  private async submit(digest: string, job: Job, settle: Pending['settlers'][0]): Promise<void> {
    const stored = await this.connection.redis.getBuffer(resultKey(digest));
    if (stored) {
      this.reused++;
      return settle(unpack(stored));
    }
    await this.add(digest, job);
    const settlers = this.pending.get(digest)?.settlers ?? [];
    this.pending.set(digest, { job, settlers: [...settlers, settle] });
  }

  /** Adding a job that is already there does nothing. */
  private async add(digest: string, job: Job): Promise<void> {
    await this.queue.add(job.kind, job, {
      jobId: digest,
      removeOnComplete: true,
      removeOnFail: { age: RESULT_SECONDS, count: 1000 },
    });
  }

  private async poll(): Promise<void> {
    let heard = Date.now();
    while (!this.closed) {
      await sleep(POLL_MS);
      if (await this.collect()) heard = Date.now();
      else if (Date.now() - heard > QUIET_MS) {
        await this.inspect();
        heard = Date.now();
      }
      if (!this.closed) this.watchdog.refresh();
    }
  }

  /** Settles the jobs that have a result, and says whether there were any. */
  private async collect(): Promise<boolean> {
    const digests = [...this.pending.keys()];
    if (digests.length === 0) return false;
    const results = await this.connection.redis.mgetBuffer(digests.map(resultKey));
    results.forEach((stored, i) => stored && this.settle(digests[i], unpack(stored)));
    return results.some(Boolean);
  }

  /** Reports jobs that failed, adds again those that Redis has lost, and notices a lack of workers. */
  private async inspect(): Promise<void> {
    const states = [...this.pending].map(async ([digest, { job }]) => {
      const state = await this.queue.getJobState(digest);
      if (state === 'failed') {
        const failed = await this.queue.getJob(digest);
        await failed?.remove();
        if (failed) this.settle(digest, { error: failed.failedReason, status: 1 });
      } else if (state === 'unknown' && !(await this.connection.redis.exists(resultKey(digest)))) {
        await this.add(digest, job);
      }
    });
    await Promise.all(states);
    const isIdle = this.pending.size > 0 && !(await this.connection.redis.exists(HEARTBEAT.key));
    if (isIdle && !this.saidWaiting) {
      const command = `recourse worker --queue ${this.connection.address}`;
      note(`Waiting for a worker of version ${version}. Start one with: ${command}`);
    }
    this.saidWaiting = isIdle;
  }

  private settle(digest: string, outcome: Outcome): void {
    this.pending.get(digest)?.settlers.forEach((settle) => settle(outcome));
    this.pending.delete(digest);
  }

  private fail(cause: unknown): void {
    const error = new RecourseError(
      `Redis at ${this.connection.address} failed: ${cause instanceof Error ? cause.message : String(cause)}. ` +
        'Mend it and run the same command again, which skips what is finished.',
    );
    for (const reject of this.rejecters) reject(error);
  }
}

const unpack = (stored: Buffer): Outcome => JSON.parse(gunzipSync(stored).toString()) as Outcome;
