import { createHash } from 'node:crypto';
import { closeSync, fsyncSync, openSync, statSync } from 'node:fs';
import Sqlite from 'libsql';
import { APPLICATION_ID, TABLES, VERSION, type Documents, type Table } from './documents.js';
import { damaged, explained, notAStore, StoreError } from './errors.js';

/** Milliseconds to wait for another process, whose step may be planning a long horizon. */
const PATIENCE = 600_000;

const COLUMNS = '(id INTEGER PRIMARY KEY, json TEXT NOT NULL, checksum TEXT NOT NULL)';

/** Checksummed JSON documents in one SQLite file, read and written in transactions. */
export class Database {
  // The file is attached to an empty database in memory, so that it can be detached. libsql keeps a
  // connection's own file open after `close`, until its statements are garbage collected.
  private readonly connection = new Sqlite(':memory:', { timeout: PATIENCE });
  private readonly statements = new Map<string, Sqlite.Statement>();
  /** The file's format, which each transaction reads again, as another process may raise it. */
  version = VERSION;

  /** `path` is the store's name in messages. */
  private constructor(readonly path: string) {}

  /** Creates no file. A write-protected store opens for reading. */
  static open(path: string): Database {
    const database = new Database(path);
    database.attach(path, 'rw');
    return database;
  }

  /** Lays out an empty store in `draft`, which is to become `path`. */
  static create(draft: string, path: string): Database {
    const database = new Database(path);
    database.attach(draft, 'rwc', () => {
      database.connection.exec(`PRAGMA store.application_id = ${APPLICATION_ID}`);
      database.layOut(0);
    });
    return database;
  }

  /** Runs `work` on one consistent view. */
  read<T>(work: () => T): T {
    return this.transaction('BEGIN', () => {
      this.checkFormat();
      return work();
    });
  }

  /** Locks out other writers before `work` reads anything. Its changes are on disk on return. */
  write<T>(work: () => T): T {
    return this.transaction('BEGIN IMMEDIATE', () => {
      this.checkFormat();
      return work();
    });
  }

  /** Within a transaction: takes back what `work` wrote if it throws, and nothing else. */
  attempt<T>(work: () => T): T {
    const { connection } = this;
    connection.exec('SAVEPOINT attempt');
    try {
      return work();
    } catch (error) {
      if (connection.inTransaction) connection.exec('ROLLBACK TO attempt');
      throw error;
    } finally {
      if (connection.inTransaction) connection.exec('RELEASE attempt');
    }
  }

  /** Adds the tables that came after format version `from`, and marks the file as today's. */
  layOut(from: number): void {
    for (const [table, since] of Object.entries(TABLES)) {
      if (since <= from) continue;
      this.connection.exec(`CREATE TABLE store.${table} ${COLUMNS}`);
    }
    this.connection.exec(`PRAGMA store.user_version = ${VERSION}`);
    this.version = VERSION;
  }

  /** The documents with ids from `first` to `last`, in order. A table yet to come is empty. */
  get<T extends Table>(table: T, first: number, last: number): [number, Documents[T]][] {
    if (TABLES[table] > this.version) return [];
    // As bytes, because libsql aborts the process on text that is not UTF-8. It does so on a column's
    // type too, which an expression such as +id does not have.
    const sql = `SELECT +id, CAST(json AS BLOB), CAST(checksum AS BLOB) FROM ${table}
      WHERE id BETWEEN ? AND ? ORDER BY id`;
    return this.rows(sql, first, last).map(([key, bytes, checksum]) => {
      const [id, json] = [Number(key), textOf(bytes)];
      if (textOf(checksum) === checksumOf(id, json)) return [id, JSON.parse(json) as Documents[T]];
      throw damaged(this.path, `row ${id} of ${table} does not match its checksum`);
    });
  }

  ids(table: Table, first: number, last: number): number[] {
    if (TABLES[table] > this.version) return [];
    const sql = `SELECT +id FROM ${table} WHERE id BETWEEN ? AND ? ORDER BY id`;
    return this.rows(sql, first, last).map(([id]) => Number(id));
  }

  put<T extends Table>(table: T, document: Documents[T], id: number): void {
    const json = JSON.stringify(document);
    this.prepared(`REPLACE INTO ${table} VALUES (?, ?, ?)`).run([id, json, checksumOf(id, json)]);
  }

  remove(table: Table, first: number, last: number): void {
    this.prepared(`DELETE FROM ${table} WHERE id BETWEEN ? AND ?`).run([first, last]);
  }

  checkPages(): void {
    const [verdict] = this.firstRow('PRAGMA store.quick_check(1)');
    if (verdict !== 'ok') throw damaged(this.path, 'it fails the integrity check');
  }

  /** Writes one consistent view to a new file, which is on disk on return. */
  copyTo(file: string): void {
    this.prepared('VACUUM store INTO ?').run([`${uriOf(file)}?mode=rwc`]);
    const handle = openSync(file, 'r+');
    try {
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
  }

  /** Takes another store's documents for its own. `before` runs once no other process can write. */
  replaceWith(file: string, before: () => void): void {
    const { connection } = this;
    this.prepared('ATTACH ? AS other').run([`${uriOf(file)}?mode=ro`]);
    try {
      this.write(() => {
        before();
        const version = Number(this.firstRow('PRAGMA other.user_version')[0]);
        for (const [table, since] of Object.entries(TABLES)) {
          connection.exec(`DROP TABLE IF EXISTS store.${table}`);
          if (since > version) continue;
          connection.exec(`CREATE TABLE store.${table} ${COLUMNS};
            INSERT INTO store.${table} SELECT * FROM other.${table}`);
        }
        connection.exec(`PRAGMA store.user_version = ${version}`);
      });
    } finally {
      connection.exec('DETACH other');
    }
  }

  close(): void {
    if (!this.connection.open) return;
    this.connection.exec('DETACH store');
    this.connection.close();
  }

  private attach(file: string, mode: 'rw' | 'rwc', layOut?: () => void): void {
    try {
      if (mode === 'rw') checkExists(file);
      this.prepared('ATTACH ? AS store').run([`${uriOf(file)}?mode=${mode}`]);
    } catch (error) {
      this.connection.close();
      throw explained(this.path, error);
    }
    try {
      // The default rollback journal keeps the store one file. EXTRA also syncs the journal's removal.
      this.connection.exec('PRAGMA store.synchronous = EXTRA; PRAGMA fullfsync = ON');
      this.transaction('BEGIN', layOut ?? (() => this.checkFile()));
    } catch (error) {
      this.close();
      throw explained(this.path, error);
    }
  }

  /** SQLite does not notice that part of the last page is gone, and then blames the disk. */
  private checkFile(): void {
    this.checkFormat();
    const [pages, size] = ['count', 'size'].map((of) =>
      Number(this.firstRow(`PRAGMA store.page_${of}`)[0]),
    );
    if (statSync(this.path).size < pages * size) throw damaged(this.path, 'its end is cut off');
  }

  private checkFormat(): void {
    const [application] = this.firstRow('PRAGMA store.application_id');
    if (application !== APPLICATION_ID) throw notAStore(this.path);
    const version = Number(this.firstRow('PRAGMA store.user_version')[0]);
    if (version < 1) throw damaged(this.path, 'it has no format version');
    this.version = version;
    if (version <= VERSION) return;
    throw new StoreError(
      this.path,
      `the store has format version ${version}, which is newer than this release reads ` +
        `(${VERSION}). Upgrade Recourse.`,
    );
  }

  private transaction<T>(begin: string, work: () => T): T {
    const { connection } = this;
    if (!connection.open) throw new StoreError(this.path, 'the store is closed. Open it again.');
    try {
      connection.exec(begin);
      try {
        const result = work();
        connection.exec('COMMIT');
        return result;
      } finally {
        if (connection.inTransaction) connection.exec('ROLLBACK');
      }
    } catch (error) {
      throw explained(this.path, error);
    }
  }

  private rows(sql: string, ...parameters: number[]): unknown[][] {
    return this.prepared(sql, true).all(parameters) as unknown[][];
  }

  private firstRow(sql: string): unknown[] {
    return this.rows(sql).at(0) ?? [];
  }

  private prepared(sql: string, givesRows = false): Sqlite.Statement {
    let statement = this.statements.get(sql);
    if (statement) return statement;
    statement = this.connection.prepare(sql);
    this.statements.set(sql, givesRows ? statement.raw() : statement);
    return statement;
  }
}

/**
 * Hands SQLite the path as it was given, with even its slashes escaped. A `file://` URL would turn
 * `link/../y.db` into `y.db`, which may be another file, and `\\server\share` into a host, which
 * SQLite refuses. The one name that SQLite reserves is given a folder.
 */
const uriOf = (path: string): string =>
  `file:${encodeURIComponent(path === ':memory:' ? './:memory:' : path)}`;

function checkExists(path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new StoreError(path, 'there is no such store. "recourse live init" makes one.');
  if (!stats.isFile()) throw notAStore(path);
}

const textOf = (bytes: unknown): string =>
  bytes ? Buffer.from(bytes as ArrayBuffer).toString() : '';

/** SQLite checks its pages' structure, but not what they hold. */
const checksumOf = (id: number, json: string): string =>
  createHash('sha256').update(`${id}:${json}`).digest('hex').slice(0, 16);
