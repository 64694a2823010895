import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses, so that the page works from any folder of any site.
  base: './',
  worker: { format: 'es' },
  // Or the dev server finds the worker's dependencies late, and reloads the page for them.
  optimizeDeps: { entries: ['index.html', 'src/worker/index.ts'] },
});
