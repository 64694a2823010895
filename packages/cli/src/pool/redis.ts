// The connection to Redis, and what a run and its workers must agree on.
import { InputError, RecourseError } from '@recourse/two-stage-model';
import { Redis } from 'ioredis';
import { codeOf } from '../errors.js';
import { version } from '../version.js';

/** Each version has a queue of its own, as another's results could differ. */
export const QUEUE = { name: `v${version}`, prefix: 'recourse' };

/** A job's result is kept under its digest, apart from the job, so that Redis itself expires it. */
export const resultKey = (digest: string): string => `recourse:result:${digest}`;
export const RESULT_SECONDS = 24 * 60 * 60;

/** Every worker keeps this key alive, so that a run can tell when there is none. */
export const HEARTBEAT = { key: `recourse:heartbeat:${version}`, everyMs: 1000, lastsMs: 4000 };

const CONNECT_MS = 4000;

export interface Connection {
  readonly redis: Redis;
  /** The address with no user or password, for messages. */
  readonly address: string;
}

/** Connects at once or fails. A connection that is lost later is tried again for as long as it takes. */
export async function connect(url: string): Promise<Connection> {
  const address = addressOf(url);
  let connected = false;
  const redis = new Redis(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    disconnectTimeout: 100,
    retryStrategy: (attempts) => (connected ? Math.min(100 * attempts, 2000) : null),
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error('it does not answer')), CONNECT_MS);
      redis.on('error', reject);
      redis.connect().then(resolve, reject);
    });
    connected = true;
    return { redis, address };
  } catch (error) {
    redis.disconnect();
    throw new RecourseError(`Redis at ${address} cannot be reached: ${reasonOf(error)}`);
  } finally {
    clearTimeout(timer);
  }
}

function addressOf(text: string): string {
  const url = URL.parse(text);
  // A raw "/", "?" or "#" in a password would make the start of it pass for the host and port.
  const isWhole = url && /^(\/\d*)?$/.test(url.pathname) && !(url.search + url.hash).includes('@');
  if (!isWhole || !/^rediss?:$/.test(url.protocol) || !url.host || /%(?![\da-f]{2})/i.test(text)) {
    throw new InputError(
      '--queue takes redis://[[USER]:PASSWORD@]HOST[:PORT][/DB], or rediss:// for TLS. ' +
        'Percent-encode any punctuation in the password.',
    );
  }
  return `${url.protocol}//${url.host}${url.pathname}`;
}

/** The server's own words are left out, as some replies quote the command, password and all. */
function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : '';
  if (/WRONGPASS|NOAUTH|AUTH/.test(message)) return 'it needs another password. Check --queue.';
  if (/DB index/.test(message)) return 'it has no such database. Check --queue.';
  return `${codeOf(error) ?? 'it does not answer'}. Check that it is running, and the host and port in --queue.`;
}
