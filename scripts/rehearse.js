// Versions and publishes every package as the release workflow does, but to a registry on this
// machine. It uses up the changesets, so run it in a clone that can be thrown away.
//
//   node scripts/rehearse.js http://127.0.0.1:4873
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, publicPackages } from './pnpm.js';

function refuse(reason) {
  console.error(`Nothing was published. ${reason}`);
  process.exit(2);
}

const port = /^http:\/\/127\.0\.0\.1:(\d+)\/?$/.exec(process.argv[2] ?? '')?.[1];
if (!port) refuse('A rehearsal needs a registry on loopback, given as http://127.0.0.1:PORT.');
const registry = `http://127.0.0.1:${port}/`;

// A registry for the scope outranks --registry, and the project's .npmrc outranks the user's.
const npmrc = new URL('../.npmrc', import.meta.url);
if (existsSync(npmrc)) refuse("The clone's .npmrc could name another registry. Remove it.");
writeFileSync(npmrc, `@recourse:registry=${registry}\n//127.0.0.1:${port}/:_authToken=none\n`);
process.on('exit', () => rmSync(npmrc));

if (pnpm('config get @recourse:registry').trim() !== registry)
  refuse('The environment names another registry for @recourse. Unset it.');

for (const { name, path } of publicPackages()) {
  const { publishConfig = {} } = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));
  const redirected = Object.keys(publishConfig).some((key) => key.endsWith('registry'));
  if (redirected || existsSync(join(path, '.npmrc')) || !name.startsWith('@recourse/'))
    refuse(`${name} could go to another registry. Check its publishConfig, .npmrc and scope.`);
}

pnpm('run build');
pnpm('changeset version');
process.stdout.write(pnpm('--recursive publish --no-git-checks'));
