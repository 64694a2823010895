import { Database } from './database.js';
import { publish } from './publish.js';

/** Makes a store's file whole, or not at all. */
export function createFile(path: string, fill: (database: Database) => void): void {
  publish(path, (draft) => {
    const database = Database.create(draft, path);
    try {
      database.write(() => fill(database));
    } finally {
      database.close();
    }
  });
}

/** Opens a store's file for `keep`, and closes it again if that throws. */
export async function openFile<T>(
  path: string,
  keep: (database: Database) => Promise<T>,
): Promise<T> {
  const database = Database.open(path);
  try {
    return await keep(database);
  } catch (error) {
    database.close();
    throw error;
  }
}
