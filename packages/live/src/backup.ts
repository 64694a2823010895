// Copies of a store. A plain copy of the file may catch a step half written, and one that is put
// back is spoilt by the journal that a crash left behind. These go through SQLite's own locks.
import { existsSync, renameSync, statSync } from 'node:fs';
import { openCatalogue, isCatalogue } from './catalogue/catalogue.js';
import { Database } from './database.js';
import { explained, StoreError } from './errors.js';
import { publish } from './publish.js';
import { openStore } from './store.js';

/** Checks a store for damage, and copies it as its last whole step left it. It replaces no file. */
export async function backUpStore(path: string, backup: string): Promise<void> {
  await verify(path);
  copy(path, backup);
}

/**
 * Puts a backup in a store's place, whether the store is whole, damaged or gone. What was there is
 * kept, under the name `kept`.
 */
export async function restoreStore(path: string, backup: string): Promise<{ kept?: string }> {
  await verify(backup);
  try {
    return replace(path, backup);
  } catch (error) {
    throw explained(path, error);
  }
}

function replace(path: string, backup: string): { kept?: string } {
  const [there, source] = [statSync(path, { throwIfNoEntry: false }), statSync(backup)];
  if (there && (!there.isFile() || (there.ino === source.ino && there.dev === source.dev))) {
    throw new StoreError(path, 'this cannot be replaced. Name the store, and then its backup.');
  }
  const kept = freeName(path);
  const database = there && opened(path);
  if (database) {
    // One transaction replaces it all, so another process sees the old store or the new one.
    try {
      database.replaceWith(backup, () => copy(path, kept));
    } finally {
      database.close();
    }
  } else {
    // The store goes first: without its journal, it might pass for a whole one.
    for (const end of ['', '-journal']) {
      if (existsSync(path + end)) renameSync(path + end, kept + end);
    }
    copy(backup, path);
  }
  return there ? { kept } : {};
}

async function verify(path: string): Promise<void> {
  const store = await ((await isCatalogue(path)) ? openCatalogue(path) : openStore(path));
  try {
    store.verify();
  } finally {
    store.close();
  }
}

function copy(from: string, to: string): void {
  const database = Database.open(from);
  try {
    publish(to, (draft) => database.copyTo(draft));
  } finally {
    database.close();
  }
}

/** The store's file, if SQLite can still work in it. */
function opened(path: string): Database | undefined {
  let database: Database | undefined;
  try {
    const open = (database = Database.open(path));
    open.read(() => open.checkPages());
    return open;
  } catch (error) {
    database?.close();
    if (error instanceof StoreError) return undefined;
    throw error;
  }
}

function freeName(path: string): string {
  for (let n = 1; ; n++) {
    const name = `${path}.replaced-${n}`;
    if (!existsSync(name) && !existsSync(`${name}-journal`)) return name;
  }
}
