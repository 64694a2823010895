import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, sh } from './user.js';

/** Clones the last commit, with Turborepo's cache, so that only what differs is compiled again. */
export async function cloneInto(folder) {
  await sh(`git clone --quiet "${root}" .`, folder);
  const cache = '.turbo/cache';
  if (existsSync(join(root, cache)))
    cpSync(join(root, cache), join(folder, cache), { recursive: true });
}
