import { defineConfig } from 'vite';
import { gatherLibraries, writeNotices } from './notices.js';

export default defineConfig({
  // Relative addresses, so that the page works from any folder of any site.
  base: './',
  plugins: [gatherLibraries(), writeNotices()],
  worker: { format: 'es', plugins: () => [gatherLibraries()] },
  // Or the dev server finds the worker's dependencies late, and reloads the page for them.
  optimizeDeps: { entries: ['index.html', 'src/worker/index.ts'] },
});
