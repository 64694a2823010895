import { setTimeout as sleep } from 'node:timers/promises';
import { RecourseError } from '@recourse/two-stage-model';
import { Queue } from 'bullmq';
import { note } from '../terminal.js';
import type { Job, Outcome, Workers } from './job.js';
import { letterOf, Outbox, type Letter } from './outbox.js';
import { pack } from './parcel.js';
import { BUILD, expand, HEARTBEAT, LEASE_SECONDS, QUEUE, RESULT_SECONDS } from './protocol.js';
import { resultKey, type Ticket } from './protocol.js';
import { connect, type Connection } from './redis.js';

const POLL_MS = 50;
/** With no result for this long, the queue is looked at for what holds it up. */
const QUIET_MS = 1000;
const OUTAGE_MS = 20_000;
/** A lease is renewed early enough to outlast an outage. */
const RENEW_MS = (1000 * LEASE_SECONDS) / 4;

interface Request {
  readonly job: Job;
  readonly settle: (outcome: Outcome) => void;
}

/** Does jobs on any `recourse worker` that listens to this Redis. */
export const queueWorkers = async (url: string): Promise<Workers> =>
  new QueueWorkers(await connect(url));

/**
 * A job's id is a digest of its data and of our code, so a restarted run finds the results of the
 * last one. Results are polled for, since an event sent while the connection is down would be lost.
 */
class QueueWorkers implements Workers {
  readonly capacity = 256;
  private readonly queue: Queue<Ticket>;
  private readonly outbox: Outbox;
  private readonly unsent: Request[] = [];
  /** By id: equal jobs are sent as one. */
  private readonly sent = new Map<string, Request[]>();
  private readonly rejecters = new Set<(error: unknown) => void>();
  private readonly watchdog: NodeJS.Timeout;
  private closed = false;
  private saidWaiting = false;
  private reused = 0;

  constructor(private readonly connection: Connection) {
    const { redis } = connection;
    // Nothing reads BullMQ's log of events, which never expires.
    const streams = { events: { maxLen: 1 } };
    this.queue = new Queue(QUEUE.name, { prefix: QUEUE.prefix, connection: redis, streams });
    this.outbox = new Outbox(redis);
    // The watchdog reports a lost connection, once.
    this.queue.on('error', () => undefined);
    this.watchdog = setTimeout(() => {
      this.fail(new Error(`no answer for ${OUTAGE_MS / 1000} seconds`));
    }, OUTAGE_MS);
    this.poll().catch((error: unknown) => this.fail(error));
  }

  run(job: Job): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.rejecters.add(reject);
      const settle = (outcome: Outcome): void => {
        this.rejecters.delete(reject);
        resolve(outcome);
      };
      this.unsent.push({ job, settle });
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.watchdog);
    if (this.reused > 0) note(`Skipped ${this.reused} that an earlier run had finished.`);
    this.connection.redis.disconnect();
    await this.queue.close();
  }

  private async poll(): Promise<void> {
    let heard = Date.now();
    let renewed = Date.now();
    while (!this.closed) {
      await sleep(POLL_MS);
      await this.send();
      if (await this.collect()) heard = Date.now();
      else if (Date.now() - heard > QUIET_MS) {
        await this.inspect();
        heard = Date.now();
      }
      if (Date.now() - renewed > RENEW_MS) {
        await this.outbox.renew();
        renewed = Date.now();
      }
      this.noteAnswer();
    }
  }

  /** Sends the jobs that there is room for, unless an earlier run has left their results. */
  private async send(): Promise<void> {
    const sending: Promise<void>[] = [];
    while (!this.outbox.isFull) {
      const request = this.unsent.shift();
      if (!request) break;
      const letter = letterOf(pack(request.job));
      const twins = this.sent.get(letter.id);
      this.sent.set(letter.id, [...(twins ?? []), request]);
      if (twins) continue;
      this.outbox.hold(letter);
      sending.push(this.submit(letter).then(() => this.noteAnswer()));
    }
    await Promise.all(sending);
  }

  private async submit(letter: Letter): Promise<void> {
    const { redis } = this.connection;
    const earlier = outcomeOf(await redis.getBuffer(resultKey(letter.id)));
    if (earlier && 'result' in earlier) {
      this.reused++;
      return this.settle(letter.id, earlier);
    }
    // An earlier failure is never reported again: its cause may have been mended.
    await redis.del(resultKey(letter.id));
    if ((await this.queue.getJobState(letter.id)) === 'failed') await this.queue.remove(letter.id);
    await this.add(letter);
  }

  /** Adding a job that is already there does nothing. */
  private async add(letter: Letter): Promise<void> {
    await this.outbox.store(letter);
    await this.queue.add('job', letter.ticket, {
      jobId: letter.id,
      removeOnComplete: true,
      removeOnFail: { age: RESULT_SECONDS, count: 1000 },
    });
  }

  /** Settles the jobs that have an outcome, and says whether there were any. */
  private async collect(): Promise<boolean> {
    const ids = [...this.sent.keys()];
    if (ids.length === 0) return false;
    const outcomes = (await this.connection.redis.mgetBuffer(ids.map(resultKey))).map(outcomeOf);
    outcomes.forEach((outcome, i) => outcome && this.settle(ids[i], outcome));
    return outcomes.some(Boolean);
  }

  /** Reports jobs that failed, adds again those that were lost, and notices a lack of workers. */
  private async inspect(): Promise<void> {
    const { redis, address } = this.connection;
    const states = [...this.outbox.letters].map(async ([id, letter]) => {
      const state = await this.queue.getJobState(id);
      if (state === 'failed') {
        const failed = await this.queue.getJob(id);
        await failed?.remove();
        if (failed) this.settle(id, { error: failed.failedReason, status: 1, code: 'system' });
      } else if (state === 'unknown' && !outcomeOf(await redis.getBuffer(resultKey(id)))) {
        await this.add(letter);
      }
    });
    await Promise.all(states);
    const isIdle = this.sent.size > 0 && !(await redis.exists(HEARTBEAT.key));
    if (isIdle && !this.saidWaiting) {
      const command = `recourse worker --queue ${address}`;
      note(`Waiting for a worker of version ${BUILD}. Start one with: ${command}`);
    }
    this.saidWaiting = isIdle;
  }

  private settle(id: string, outcome: Outcome): void {
    this.sent.get(id)?.forEach(({ settle }) => settle(outcome));
    this.sent.delete(id);
    this.outbox.forget(id);
  }

  private noteAnswer(): void {
    if (!this.closed) this.watchdog.refresh();
  }

  private fail(cause: unknown): void {
    const error = new RecourseError(
      `Redis at ${this.connection.address} failed: ${cause instanceof Error ? cause.message : String(cause)}. ` +
        'Fix it and run the same command again, which skips what is finished.',
    );
    for (const reject of this.rejecters) reject(error);
  }
}

function outcomeOf(stored: Buffer | null): Outcome | undefined {
  const json = expand(stored);
  return json && (JSON.parse(json.toString()) as Outcome);
}
