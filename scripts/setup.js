// Installs and builds, for `npm start` and `npm test`. Each step is quick when nothing has changed.
import { pnpm } from './pnpm.js';

console.error('Installing dependencies…');
pnpm('install --frozen-lockfile --prod=false --config.confirm-modules-purge=false');
console.error('Building the packages…\n');
pnpm('run build');
