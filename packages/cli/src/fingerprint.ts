import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * A digest of the code that is running: the command, the Recourse packages under it, and the
 * versions that they ask of other packages. A version number would not do, as it stays the same
 * from one commit or local edit to the next.
 */
export function fingerprint(): string {
  const hash = createHash('sha256');
  // A set's loop also visits what is added to it on the way.
  const folders = new Set([dirname(fileURLToPath(import.meta.url))]);
  for (const dist of folders) {
    for (const file of scriptsIn(dist)) {
      hash.update(`${file}\0${readFileSync(join(dist, file), 'utf8').replaceAll('\r', '')}\0`);
    }
    const manifest = join(dist, '..', 'package.json');
    for (const [name, range] of dependenciesIn(manifest)) {
      if (name.startsWith('@recourse/'))
        folders.add(dirname(createRequire(manifest).resolve(name)));
      else hash.update(`${name}@${range}\0`);
    }
  }
  return hash.digest('hex').slice(0, 12);
}

/** Named and ordered alike on every system, so that a run on Windows finds its workers on Linux. */
const scriptsIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .map((file) => file.replaceAll(sep, '/'))
    .sort();

function dependenciesIn(manifest: string): [name: string, range: string][] {
  const { dependencies = {} } = JSON.parse(readFileSync(manifest, 'utf8')) as {
    readonly dependencies?: Record<string, string>;
  };
  return Object.entries(dependencies);
}
