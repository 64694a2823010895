// A worker fetches what a ticket names, and checks every part against its digest.
import type { Redis } from 'ioredis';
import { digestOf, inputOf, type Input, type Parcel } from './parcel.js';
import { bodyKey, expand, idOf, inputKey, type Ticket } from './protocol.js';

/** Enough for the inputs of a few runs that take turns. */
const INPUTS_KEPT = 8;

export class Inbox {
  /** The least recently used comes first. */
  private readonly inputs = new Map<string, Input>();

  constructor(
    private readonly redis: Redis,
    private readonly onMismatch: () => void,
  ) {}

  /** Nothing, where a part has expired or is wrong. A run that still waits will send it again. */
  async open(id: string, ticket: Ticket): Promise<Parcel | undefined> {
    if (idOf(ticket) !== id) return void this.onMismatch();
    const body = await this.fetch(bodyKey(id), ticket.body);
    if (!body) return undefined;
    const inputs: Input[] = [];
    for (const digest of ticket.inputs) {
      const input = await this.input(digest);
      if (!input) return undefined;
      inputs.push(input);
    }
    return { body: body.toString(), inputs };
  }

  private async input(digest: string): Promise<Input | undefined> {
    let input = this.inputs.get(digest);
    if (!input) {
      const json = await this.fetch(inputKey(digest), digest);
      if (!json) return undefined;
      input = inputOf(json);
    }
    this.inputs.delete(digest);
    this.inputs.set(digest, input);
    for (const old of [...this.inputs.keys()].slice(0, -INPUTS_KEPT)) this.inputs.delete(old);
    return input;
  }

  private async fetch(key: string, digest: string): Promise<Buffer | undefined> {
    const stored = await this.redis.getBuffer(key);
    if (!stored) return undefined;
    const content = expand(stored);
    if (content && digestOf(content) === digest) return content;
    this.onMismatch();
    await this.redis.del(key);
    return undefined;
  }
}
