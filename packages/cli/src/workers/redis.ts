import { RecourseError } from '@recourse/two-stage-model';
import { Redis } from 'ioredis';
import { codeOf } from '../errors.js';
import { addressOf } from './address.js';

const CONNECT_MS = 4000;

export interface Connection {
  readonly redis: Redis;
  /** The address with no user or password, for messages. */
  readonly address: string;
}

/** Connects at once or fails. A connection that is lost later is tried again for as long as it takes. */
export async function connect(url: string): Promise<Connection> {
  const { options, shown: address } = addressOf(url);
  let connected = false;
  const redis = new Redis({
    ...options,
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
      redis
        .connect()
        .then(() => refuseCluster(redis))
        .then(resolve, reject);
    });
    connected = true;
    return { redis, address };
  } catch (error) {
    redis.disconnect();
    if (isCluster(error)) {
      throw new RecourseError(
        `Redis at ${address} is in cluster mode, which the queue cannot use. Give --queue a single server, with cluster mode off.`,
      );
    }
    throw new RecourseError(`Redis at ${address} cannot be reached: ${reasonOf(error)}`);
  } finally {
    clearTimeout(timer);
  }
}

/** A cluster keeps these keys apart, so it refuses them together, even where a proxy hides what it is. */
async function refuseCluster(redis: Redis): Promise<void> {
  try {
    await redis.mget('recourse:a', 'recourse:b');
  } catch (error) {
    if (isCluster(error)) throw error;
  }
}

const isCluster = (error: unknown): boolean =>
  error instanceof Error && /^(CROSSSLOT|MOVED|CLUSTERDOWN)|in cluster mode/.test(error.message);

/** The server's own words are left out, as some replies quote the command, password and all. */
function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : '';
  if (/WRONGPASS|NOAUTH|AUTH/.test(message)) return 'it needs another password. Check --queue.';
  if (/DB index/.test(message)) return 'it has no such database. Check --queue.';
  const code = codeOf(error);
  if (code && /CERT|UNABLE_TO_VERIFY/.test(code)) {
    return `its certificate is not trusted (${code}). Check the host in --queue, or name your own authority's file in NODE_EXTRA_CA_CERTS.`;
  }
  return `${code ?? 'it does not answer'}. Check that it is running, and the host and port in --queue, and whether it needs redis:// or rediss://.`;
}
