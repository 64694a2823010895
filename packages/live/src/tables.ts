import type { Database } from './database.js';
import type { Change, Documents, Table } from './documents.js';
import { damaged } from './errors.js';

/** Item k has the ids from k · 2³² on. A store of one model is item 0, so its ids are plain. */
const SPAN = 2 ** 32;

/** A step asks for these again and again. */
const REMEMBERED: readonly Table[] = ['state', 'horizons', 'settings'];

/** One item's part of every table, for one transaction. */
export class Tables {
  private readonly base: number;
  private readonly remembered = new Map<string, unknown>();

  constructor(
    private readonly database: Database,
    item = 0,
  ) {
    this.base = item * SPAN;
  }

  get path(): string {
    return this.database.path;
  }

  find<T extends Table>(table: T, id = 1): Documents[T] | undefined {
    return this.database.get(table, this.base + id, this.base + id).at(0)?.[1];
  }

  get<T extends Table>(table: T, id = 1): Documents[T] {
    const key = `${table} ${id}`;
    const document = (this.remembered.get(key) as Documents[T]) ?? this.between(table, id, id)[0];
    if (REMEMBERED.includes(table)) this.remembered.set(key, document);
    return document;
  }

  /** The documents from `first` to `last`, all of which must be there. */
  between<T extends Table>(table: T, first: number, last: number): Documents[T][] {
    const found = this.database.get(table, this.base + first, this.base + last);
    for (let id = this.base + first, i = 0; id <= this.base + last; id++, i++) {
      if (found[i]?.[0] !== id) throw damaged(this.path, `row ${id} of ${table} is missing`);
    }
    return found.map(([, document]) => document);
  }

  all<T extends Table>(table: T): Documents[T][] {
    return this.database.get(table, this.base, this.base + SPAN - 1).map(([, each]) => each);
  }

  ids(table: Table): number[] {
    return this.database.ids(table, this.base, this.base + SPAN - 1).map((id) => id - this.base);
  }

  put<T extends Table>(table: T, document: Documents[T], id = 1): void {
    this.remembered.delete(`${table} ${id}`);
    this.database.put(table, document, this.base + id);
  }

  /** Puts a document after the last, and gives its id. */
  add<T extends Table>(table: T, document: Documents[T]): number {
    const id = (this.ids(table).at(-1) ?? 0) + 1;
    this.put(table, document, id);
    return id;
  }

  /** Removes the documents from `first` on. */
  remove(table: Table, first = 1, last = SPAN - 1): void {
    this.remembered.clear();
    this.database.remove(table, this.base + first, this.base + last);
  }

  /** Nothing is erased: what a change replaces is kept, with the time. */
  log(change: Omit<Change, 'at'>): void {
    this.add('changes', { at: new Date().toISOString(), ...change });
  }
}

/** Whether two values would be stored alike. */
export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
