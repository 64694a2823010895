// Installs the command, the libraries and the JSON Schema into a project, with no registry for them.
// The tarballs stay in the project, so that `npm ci` works there without this clone.
//
//   npm run install-into -- FOLDER
import { existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { npm, pack } from './pnpm.js';

const VENDOR = 'vendor/recourse';

function refuse(reason) {
  console.error(`Nothing was installed. ${reason}`);
  process.exit(2);
}

const given = process.argv.slice(2);
if (given.length !== 1) refuse('Name one folder, as in: npm run install-into -- ../my-project');

// npm runs a script at the root of the clone, and INIT_CWD is where the user typed the command.
const project = resolve(process.env.INIT_CWD ?? '.', given[0]);
const path = relative(realpathSync(fileURLToPath(new URL('..', import.meta.url))), project);
if (path.split(sep)[0] !== '..' && !isAbsolute(path))
  refuse(`${project} is inside this clone. Name a folder outside it.`);

try {
  mkdirSync(join(project, VENDOR), { recursive: true });
} catch (error) {
  refuse(`${project} cannot be written to (${error.code}). Name another folder.`);
}
// Without a package.json of its own, npm would install into the nearest folder above that has one.
const manifest = join(project, 'package.json');
if (!existsSync(manifest)) writeFileSync(manifest, '{ "private": true, "type": "module" }\n');

await import('./setup.js');
console.error(`Installing into ${project}…`);
// In one command, so that each package finds the others here and npm asks no registry for them.
const tarballs = pack(join(project, VENDOR)).map(({ file }) => `./${VENDOR}/${file}`);
npm(`install ${tarballs.join(' ')}`, project);
console.error('Done. In that folder, run "npx recourse", or import from "@recourse/…".');
