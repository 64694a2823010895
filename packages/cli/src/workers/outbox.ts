// A run's unfinished jobs, whose bodies and inputs it keeps in Redis for as long as it lives.
import type { Redis } from 'ioredis';
import { digestOf, type Input, type Parcel } from './parcel.js';
import { bodyKey, compress, idOf, inputKey, LEASE_SECONDS, type Ticket } from './protocol.js';

export interface Letter {
  readonly id: string;
  readonly ticket: Ticket;
  /** Compressed, as Redis holds it. */
  readonly body: Buffer;
  readonly inputs: readonly Input[];
}

/** No job is added while those in Redis take this much. It is enough for dozens of large ones. */
const MOST_BYTES = 32e6;

export function letterOf({ body, inputs }: Parcel): Letter {
  const ticket = { body: digestOf(body), inputs: inputs.map(({ digest }) => digest) };
  return { id: idOf(ticket), ticket, body: compress(body), inputs };
}

export class Outbox {
  readonly letters = new Map<string, Letter>();
  private readonly storing = new Map<string, Promise<void>>();
  private bytes = 0;

  constructor(private readonly redis: Redis) {}

  get isFull(): boolean {
    return this.bytes >= MOST_BYTES;
  }

  hold(letter: Letter): void {
    this.letters.set(letter.id, letter);
    this.bytes += letter.body.length;
  }

  /** Stores a job's body, and those of its inputs that Redis does not have. */
  async store({ id, body, inputs }: Letter): Promise<void> {
    await Promise.all(inputs.map((input) => this.storeOnce(input)));
    await this.redis.set(bodyKey(id), body, 'EX', LEASE_SECONDS);
  }

  /** The worker deletes the body. The inputs are left to expire, as other jobs may name them. */
  forget(id: string): void {
    this.bytes -= this.letters.get(id)?.body.length ?? 0;
    this.letters.delete(id);
  }

  async renew(): Promise<void> {
    const keys = [...this.letters.values()].flatMap(({ id, ticket }) => [
      bodyKey(id),
      ...ticket.inputs.map(inputKey),
    ]);
    await Promise.all([...new Set(keys)].map((key) => this.redis.expire(key, LEASE_SECONDS)));
  }

  /** Jobs that are sent together wait for one upload. */
  private storeOnce({ digest, bytes }: Input): Promise<void> {
    const upload = async (): Promise<void> => {
      if (await this.redis.expire(inputKey(digest), LEASE_SECONDS)) return;
      await this.redis.set(inputKey(digest), compress(bytes), 'EX', LEASE_SECONDS);
    };
    const done = this.storing.get(digest) ?? upload().finally(() => this.storing.delete(digest));
    this.storing.set(digest, done);
    return done;
  }
}
