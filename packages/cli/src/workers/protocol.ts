// What a run and its workers must agree on.
import { gunzipSync, gzipSync } from 'node:zlib';
import { fingerprint } from '../fingerprint.js';
import { version } from '../version.js';
import { digestOf } from './parcel.js';

/** Each build has a queue and results of its own, as another's results could differ. */
export const BUILD = `${version}+${fingerprint()}`;
export const QUEUE = { name: `v${BUILD}`, prefix: 'recourse' };

/** All that the queue itself holds of a job: the digests of its parcel's body and inputs. */
export interface Ticket {
  readonly body: string;
  readonly inputs: readonly string[];
}

export const idOf = ({ body, inputs }: Ticket): string =>
  digestOf(JSON.stringify([BUILD, body, inputs]));

// Whatever is large has a key of its own, which Redis itself expires.
export const bodyKey = (id: string): string => `recourse:body:${id}`;
export const inputKey = (digest: string): string => `recourse:input:${digest}`;
export const resultKey = (id: string): string => `recourse:result:${id}`;

/** A run keeps renewing its jobs' bodies and inputs, so they go this long after it stops. */
export const LEASE_SECONDS = 60;
export const RESULT_SECONDS = 24 * 60 * 60;

/** Every worker keeps this key alive, so that a run can tell when there is none. */
export const HEARTBEAT = { key: `recourse:heartbeat:${BUILD}`, everyMs: 1000, lastsMs: 4000 };

export const compress = (content: string | Uint8Array): Buffer => gzipSync(content, { level: 1 });

/** Nothing, where the key is missing or holds something else. */
export function expand(stored: Buffer | null): Buffer | undefined {
  try {
    return stored ? gunzipSync(stored) : undefined;
  } catch {
    return undefined;
  }
}
