import { InputError, RecourseError } from '@recourse/two-stage-model';

/** A file that cannot serve as the store: missing, in the way, foreign, damaged, newer or read-only. */
export class StoreError extends InputError {
  override readonly name = 'StoreError';
  constructor(
    readonly path: string,
    reason: string,
  ) {
    super(`${path}: ${reason}`);
  }
}

/** The disk failed, or another process kept the lock. The store is whole, and a retry is safe. */
export class StorageError extends RecourseError {
  override readonly name = 'StorageError';
}

export const notAStore = (path: string): StoreError =>
  new StoreError(path, 'this is not a Recourse store. "recourse live init" makes one.');

export const damaged = (path: string, sign: string): StoreError =>
  new StoreError(path, `the store is damaged (${sign}). Restore it from a backup.`);

/** SQLite's primary result codes, which are the low byte of its extended ones. */
const KINDS: Readonly<Record<number, string>> = {
  ...{ 1: 'ERROR', 3: 'PERM', 5: 'BUSY', 8: 'READONLY' },
  ...{ 10: 'IOERR', 11: 'CORRUPT', 14: 'CANTOPEN' },
};

/** libsql has no name for some extended codes, such as that of a read-only folder. */
function codeOf(error: unknown): unknown {
  const { code, rawCode } = Object(error) as { code?: unknown; rawCode?: unknown };
  if (typeof rawCode !== 'number' || String(code).startsWith('SQLITE_')) return code;
  return `SQLITE_${KINDS[rawCode & 0xff] ?? rawCode}`;
}

/** Turns an error of SQLite's or of the system's into one that says what to do. */
export function explained(path: string, error: unknown): unknown {
  const { message } = Object(error) as { message?: string };
  const code = codeOf(error);
  if (typeof code !== 'string' || !/^(SQLITE_|E[A-Z]+$)/.test(code)) return error;
  if (code === 'SQLITE_NOTADB') return notAStore(path);
  if (/^SQLITE_(CORRUPT|ERROR|IOERR_(SHORT_READ|CORRUPTFS))/.test(code))
    return damaged(path, message ?? code);
  if (/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/.test(code)) {
    return new StoreError(path, `${message}. Check the permissions of the store and its folder.`);
  }
  if (/^(ENOENT|ENOTDIR|EISDIR|ELOOP|ENAMETOOLONG)$/.test(code)) {
    return new StoreError(path, 'no file can have this path. Check the name and the folder.');
  }
  const reason = code.startsWith('SQLITE_BUSY')
    ? 'another process has kept the store locked. Retry when it has finished.'
    : `the disk failed (${message}). Nothing is lost: check that it has room, and retry.`;
  return new StorageError(`${path}: ${reason}`, { cause: error });
}
