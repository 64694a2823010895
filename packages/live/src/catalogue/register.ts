import { settingsIn } from '@recourse/backtest';
import { ownSettings } from '@recourse/catalogue/internal';
import type { SharedPast } from '@recourse/forecast';
import { InputError, nearest, RecourseError } from '@recourse/two-stage-model';
import { storable } from '../amend.js';
import type { Database } from '../database.js';
import { gap } from '../dates.js';
import type { Head, Member } from '../documents.js';
import { contextOf, type Context, type Tools } from '../policies.js';
import { renew } from '../renew.js';
import { isSame, Tables } from '../tables.js';
import type { Listing, Results } from './types.js';

/** The results of a step, as they are gathered. */
export class Tally<T> implements Results<T> {
  readonly done = new Map<string, T>();
  readonly failed = new Map<string, Error>();
}

/** A catalogue's items, for one transaction. An item's id is its row in `items`. */
export class ItemRegister {
  head: Head;
  /** What each pool's items share, by the id of the first of them. */
  readonly shared = new Map<number, SharedPast>();
  private readonly own: Tables;
  private readonly members: Member[];
  private readonly idsByName = new Map<string, number>();
  private readonly groups = new Map<string, number[]>();

  constructor(
    private readonly database: Database,
    readonly tools: Tools,
    readonly onProgress?: (done: number, total: number) => void,
  ) {
    this.own = new Tables(database);
    this.head = this.own.get('catalogue');
    this.members = this.own.between('items', 1, this.own.ids('items').at(-1) ?? 0);
    this.members.forEach((member, i) => this.index(member, i + 1));
  }

  get ids(): number[] {
    return this.members.map((_, i) => i + 1);
  }

  /** The items that have started and have not left, or the one that is named. */
  active(name?: string): number[] {
    if (name !== undefined) return [this.started(name)];
    return this.ids.filter((id) => this.member(id).started && !this.member(id).left);
  }

  member(id: number): Member {
    return this.members[id - 1];
  }

  find(name: string): number | undefined {
    return this.idsByName.get(name);
  }

  started(name: string): number {
    const id = this.find(name);
    if (id !== undefined && this.member(id).started) return id;
    if (id !== undefined) throw new InputError('The item has had no row yet. Observe one first.');
    const slip = nearest(name, [...this.idsByName.keys()]);
    const hint = slip === undefined ? '' : ` Did you mean "${slip}"?`;
    throw new InputError(`The store has no item ${JSON.stringify(name)}.${hint}`);
  }

  /** The items of an item's pool, in their places there. */
  groupOf(id: number): readonly number[] {
    return this.groups.get(this.member(id).group) ?? [id];
  }

  tables(id: number): Tables {
    return new Tables(this.database, id);
  }

  context(id: number): Context {
    if (this.head.pool === undefined) return contextOf(this.tables(id), this.tools);
    const [first] = this.groupOf(id);
    const shared = this.shared.get(first) ?? this.tables(first).find('pools')?.pool;
    if (shared) this.shared.set(first, shared);
    const empty = { drivers: [], lessons: [] };
    return contextOf(this.tables(id), { ...this.tools, shared: shared ?? empty });
  }

  /** Adds an item, which does not start yet. */
  list(name: string, { model, group = '' }: Listing): number {
    const stored = { model: storable(model), ...ownSettings(settingsIn(this.head), name) };
    const id = this.members.push({ name, group });
    this.index(this.member(id), id);
    this.own.put('items', this.member(id), id);
    this.tables(id).put('settings', stored);
    return id;
  }

  update(id: number, change: Partial<Member>): void {
    this.members[id - 1] = { ...this.member(id), ...change };
    this.own.put('items', this.member(id), id);
  }

  updateHead(change: Partial<Head>): void {
    const head = { ...this.head, ...change };
    if (!isSame(head, this.head)) this.own.put('catalogue', (this.head = head));
  }

  /** Moves the front up to an item's last period and date. */
  reach(period: number, date?: string): void {
    const { front } = this.head;
    const isLater = date !== undefined && (front.date === undefined || gap(date, front.date) > 0);
    const moved = { period: Math.max(period, front.period), date: isLater ? date : front.date };
    this.updateHead({ front: { ...moved, last: front.last } });
  }

  /** An item that has missed periods ends its horizon after the others, and then joins their next. */
  renewIfDue(context: Context): void {
    const { tables } = context;
    const { last } = tables.get('horizons', tables.ids('horizons').at(-1));
    const horizon = this.head.front.last - last;
    if (horizon > 0 && tables.get('state').recorded === last) renew(context, { horizon });
  }

  /** Runs an item's work. If it fails, its writes are taken back, and the fault goes in the tally. */
  attempt<T>(tally: Tally<unknown>, name: string, work: () => T): T | undefined {
    return this.noting(tally, name, () => this.database.attempt(work));
  }

  /** As `attempt`, but the writes stay. Listing an item also changes this register, which no rollback undoes. */
  noting<T>(tally: Tally<unknown>, name: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof RecourseError)) throw error;
      tally.failed.set(name, error);
      return undefined;
    }
  }

  /** Attempts the same work for some items. An item for which it gives nothing is left out. */
  each<T>(ids: readonly number[], work: (context: Context, id: number) => T | undefined): Tally<T> {
    const tally = new Tally<T>();
    for (const [place, id] of ids.entries()) {
      const { name } = this.member(id);
      const result = this.attempt(tally, name, () => work(this.context(id), id));
      if (result !== undefined) tally.done.set(name, result);
      this.onProgress?.(place + 1, ids.length);
    }
    return tally;
  }

  private index({ name, group }: Member, id: number): void {
    this.idsByName.set(name, id);
    if (!this.groups.get(group)?.push(id)) this.groups.set(group, [id]);
  }
}
