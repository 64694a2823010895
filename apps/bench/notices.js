// The licences of other people's code and data ask that their notices go wherever they go.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const INTRODUCTION = `This page includes the libraries below. Each is followed by its own notices.

The holidays come from date-holidays, by commenthol and its contributors. Its data is under CC BY-SA 4.0
(https://creativecommons.org/licenses/by-sa/4.0/), and is included unchanged. Its sources are listed under its name.`;

/** Vite builds a worker on its own, and its list of licences leaves that out. So both builds add to this. */
const folders = new Set();

export const gatherLibraries = () => ({
  name: 'gather-libraries',
  generateBundle(_, bundle) {
    for (const id of Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds)) {
      const folder = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(id)?.[1];
      if (folder) folders.add(folder);
    }
  },
});

export const writeNotices = () => ({
  name: 'write-notices',
  generateBundle() {
    const notices = [...new Set([...folders].map(noticeOf))].sort();
    const source = `\ufeff${[INTRODUCTION, ...notices].join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
    this.emitFile({ type: 'asset', fileName: 'notices.txt', source });
  },
});

function noticeOf(folder) {
  const read = (name) => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const files = readdirSync(folder).filter((file) =>
    /^(licen[cs]e|copying|notice|third.party)/i.test(file),
  );
  if (files.length === 0 && !license) throw new Error(`${name} states no licence.`);
  const texts =
    files.length > 0 ? files.map(read) : [`By ${author?.name ?? author ?? 'its authors'}.`];
  return [`${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n');
}
