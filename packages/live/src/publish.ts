// A new store is written under another name, and takes its own only when it is whole.
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { explained, StoreError } from './errors.js';

const DRAFT = /^(.*)\.draft-[\da-f]{16}(-journal)?$/s;

/** Makes the file at `path` with `write`, all at once, and never in place of another. */
export function publish(path: string, write: (draft: string) => void): void {
  if (!fs.existsSync(dirname(path))) {
    throw new StoreError(path, 'its folder does not exist. Create that first.');
  }
  const draft = `${path}.draft-${randomBytes(8).toString('hex')}`;
  try {
    if (isTaken(path)) throw inTheWay(path);
    checkNoJournal(path);
    write(draft);
    moveInto(draft, path);
  } catch (error) {
    throw isTaken(path) ? inTheWay(path) : explained(path, error);
  } finally {
    removeDrafts(path, draft);
  }
  syncFolder(dirname(path));
}

const inTheWay = (path: string): StoreError =>
  new StoreError(path, 'it already exists, and is never overwritten. Choose another name.');

/** SQLite would play another store's journal back into the new one, and then delete it. */
function checkNoJournal(path: string): void {
  if (!isTaken(`${path}-journal`)) return;
  throw new StoreError(
    path,
    `${path}-journal is in the way. Move it with the store that it belongs to, or delete it.`,
  );
}

function isTaken(path: string): boolean {
  try {
    return Boolean(fs.lstatSync(path));
  } catch {
    return false;
  }
}

/** A link, unlike a rename, fails where the name is taken. FAT and some shares have no links. */
function moveInto(draft: string, path: string): void {
  try {
    fs.linkSync(draft, path);
  } catch (error) {
    if (isTaken(path)) throw error;
    fs.renameSync(draft, path);
  }
}

/** Once the store exists no draft can become it, so those that killed processes left are removed too. */
function removeDrafts(path: string, own: string): void {
  const isSpent = isTaken(path)
    ? (file: string) => DRAFT.exec(file)?.[1] === basename(path)
    : (file: string) => file.startsWith(basename(own));
  try {
    const folder = dirname(path);
    for (const file of fs.readdirSync(folder).filter(isSpent)) {
      // Not `join`, which would take `link/..` for the folder that holds the link.
      fs.rmSync(folder + sep + file, { force: true });
    }
  } catch {
    // A leftover draft harms nothing, and must not hide how the real work went.
  }
}

/** Makes the new name durable. */
function syncFolder(folder: string): void {
  let handle: number | undefined;
  try {
    handle = fs.openSync(folder, 'r');
    fs.fsyncSync(handle);
  } catch {
    // Windows and some shares cannot sync a folder. SQLite lets that pass too.
  } finally {
    if (handle !== undefined) fs.closeSync(handle);
  }
}
