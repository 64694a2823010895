import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import Sqlite from 'libsql';
import { APPLICATION_ID, TABLES, VERSION, type Documents } from './documents.js';
import { damaged, explained, notAStore, StoreError } from './errors.js';

type Table = keyof Documents;

/** Milliseconds to wait for another process, whose step may be planning a long horizon. */
const PATIENCE = 600_000;

/** Checksummed JSON documents in one SQLite file, read and written in transactions. */
export class Database {
  // The file is attached to a connection of no account, because libsql keeps a connection's own
  // file open after `close`, until its statements are garbage collected.
  private readonly connection = new Sqlite(':memory:', { timeout: PATIENCE });
  private readonly statements = new Map<string, Sqlite.Statement>();

  /** `path` is the store's name in messages. */
  private constructor(readonly path: string) {}

  /** Creates no file. A write-protected store opens for reading. */
  static open(path: string): Database {
    const database = new Database(path);
    database.attach(path, 'rw', () => database.checkFormat());
    return database;
  }

  /** Lays out an empty store in `draft`, which is to become `path`. */
  static create(draft: string, path: string): Database {
    const database = new Database(path);
    const tables = TABLES.map(
      (table) => `CREATE TABLE store.${table}
        (id INTEGER PRIMARY KEY, json TEXT NOT NULL, checksum TEXT NOT NULL);`,
    );
    database.attach(draft, 'rwc', () =>
      database.connection.exec(`${tables.join('\n')}
        PRAGMA store.application_id = ${APPLICATION_ID};
        PRAGMA store.user_version = ${VERSION};`),
    );
    return database;
  }

  /** Runs `work` on one consistent view. */
  read<T>(work: () => T): T {
    return this.transaction('BEGIN', work);
  }

  /** Locks out other writers before `work` reads anything. Its changes are on disk on return. */
  write<T>(work: () => T): T {
    return this.transaction('BEGIN IMMEDIATE', work);
  }

  get<T extends Table>(table: T, id = 1): Documents[T] {
    // As bytes, because libsql aborts the process on text that is not UTF-8.
    const sql = `SELECT CAST(json AS BLOB), CAST(checksum AS BLOB) FROM ${table} WHERE id = ?`;
    const [json, checksum] = this.firstRow(sql, id).map(textOf);
    if (json === undefined) throw damaged(this.path, `row ${id} of ${table} is missing`);
    if (checksum !== checksumOf(id, json)) {
      throw damaged(this.path, `row ${id} of ${table} does not match its checksum`);
    }
    return JSON.parse(json) as Documents[T];
  }

  put<T extends Table>(table: T, document: Documents[T], id = 1): void {
    const json = JSON.stringify(document);
    this.prepared(`REPLACE INTO ${table} VALUES (?, ?, ?)`).run([id, json, checksumOf(id, json)]);
  }

  checkPages(): void {
    const [verdict] = this.firstRow('PRAGMA store.quick_check(1)');
    if (verdict !== 'ok') throw damaged(this.path, 'it fails the integrity check');
  }

  close(): void {
    if (!this.connection.open) return;
    this.connection.exec('DETACH store');
    this.connection.close();
  }

  private attach(file: string, mode: 'rw' | 'rwc', begin: () => void): void {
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
      this.read(begin);
    } catch (error) {
      this.close();
      throw explained(this.path, error);
    }
  }

  private checkFormat(): void {
    const [application] = this.firstRow('PRAGMA store.application_id');
    if (application !== APPLICATION_ID) throw notAStore(this.path);
    const version = Number(this.firstRow('PRAGMA store.user_version')[0]);
    if (version < 1) throw damaged(this.path, 'it has no format version');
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

  private firstRow(sql: string, ...parameters: number[]): unknown[] {
    return (this.prepared(sql).raw().all(parameters).at(0) ?? []) as unknown[];
  }

  private prepared(sql: string): Sqlite.Statement {
    const statement = this.statements.get(sql) ?? this.connection.prepare(sql);
    this.statements.set(sql, statement);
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
