// Makes `npm install git+…` of this repository give a `recourse` command. npm cannot follow
// `workspace:` links, so the packages' source is joined into one copy of @recourse/cli, in bundle/.
// Other people's code stays outside it: that is why the root package.json has dependencies.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const manifestAt = (path) => JSON.parse(readFileSync(path, 'utf8'));

async function bundle() {
  const { build } = await import('esbuild');
  rmSync('bundle', { recursive: true, force: true });
  await build({
    // Worker threads load perform.js by its name, from beside the code that starts them.
    entryPoints: ['packages/cli/src/index.ts', 'packages/cli/src/workers/perform.ts'],
    entryNames: '[name]',
    outdir: 'bundle/dist',
    tsconfig: 'tsconfig.json',
    external: Object.keys(manifestAt('package.json').dependencies),
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    logLevel: 'warning',
  });
  cpSync('packages/cli/bin', 'bundle/bin', { recursive: true });
  const { version, type } = manifestAt('packages/cli/package.json');
  writeFileSync('bundle/package.json', JSON.stringify({ version, type }));
}

// pnpm runs `prepare` at each install of the workspace, where the packages themselves are used.
if (!basename(process.env.npm_execpath ?? '').startsWith('pnpm')) await bundle();
