// A job on its way to a worker. What many jobs have in common travels apart from them, and once.
import { createHash } from 'node:crypto';
import type { Job } from './job.js';

/** A shared value, as JSON in memory that every thread can read without a copy. */
export interface Input {
  readonly digest: string;
  readonly bytes: Uint8Array;
}

export interface Parcel {
  /** JSON of the job without its shared values, and of where each of those belongs. */
  readonly body: string;
  readonly inputs: readonly Input[];
}

interface Body {
  readonly job: unknown;
  /** For each input, the keys that lead to its place in the job. */
  readonly places: readonly (readonly string[])[];
}

type Fields = Record<string, unknown>;

const shared = new WeakMap<object, Input | undefined>();

/**
 * Marks a value that many jobs hold, such as a forecast, and returns it. It may lie at any depth
 * of a job's objects, but not inside an array, and must not change afterwards.
 */
export function share<T extends object | undefined>(value: T): T {
  if (value && !shared.has(value)) shared.set(value, undefined);
  return value;
}

export const digestOf = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex');

export function inputOf(json: Uint8Array): Input {
  const bytes = new Uint8Array(new SharedArrayBuffer(json.length));
  bytes.set(json);
  return { digest: digestOf(json), bytes };
}

export function pack(job: Job): Parcel {
  const inputs: Input[] = [];
  const places: string[][] = [];
  const stripped = (value: unknown, place: string[]): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (shared.has(value)) {
      const input = shared.get(value) ?? inputOf(Buffer.from(JSON.stringify(value)));
      shared.set(value, input);
      inputs.push(input);
      places.push(place);
      return null;
    }
    if (Array.isArray(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [key, stripped(inner, [...place, key])]),
    );
  };
  const body: Body = { job: stripped(job, []), places };
  return { body: JSON.stringify(body), inputs };
}

/** Items of different pools come in turns, so a worker keeps its latest values, up to this much JSON. */
const MOST_KEPT_BYTES = 16e6;

/** By digest, with the one that was used longest ago first. */
const parsed = new Map<string, { readonly value: unknown; readonly size: number }>();

export function unpack({ body, inputs }: Parcel): Job {
  const { job, places } = JSON.parse(body) as Body;
  places.forEach((place, i) => {
    const holder = place.slice(0, -1).reduce((outer, key) => outer[key] as Fields, job as Fields);
    holder[place[place.length - 1]] = valueOf(inputs[i]);
  });
  let kept = [...parsed.values()].reduce((sum, { size }) => sum + size, 0);
  for (const [digest, { size }] of parsed) {
    if (kept <= MOST_KEPT_BYTES || parsed.size <= inputs.length) break;
    parsed.delete(digest);
    kept -= size;
  }
  return job as Job;
}

function valueOf({ digest, bytes }: Input): unknown {
  const entry = parsed.get(digest) ?? {
    value: JSON.parse(new TextDecoder().decode(bytes)) as unknown,
    size: bytes.length,
  };
  parsed.delete(digest);
  parsed.set(digest, entry);
  return entry.value;
}
