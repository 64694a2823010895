import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { defineConfig, type MarkdownRenderer } from 'vitepress';
import { sidebar } from './sidebar.js';

/** What other workspaces add to the site: its path there, and where it comes from. */
const COPIES = {
  bench: 'bench-app/dist',
  'model.schema.json': '@recourse/formats/model.schema.json',
};

/** The web page is no VitePress page, and the router leaves alone only a link with a target. */
function leaveForWebPage(md: MarkdownRenderer): void {
  md.core.ruler.push('web-page', ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? []))
      if (token.attrGet('href') === '/bench/') token.attrSet('target', '_self');
  });
}

export default defineConfig({
  title: 'Recourse',
  description: 'Decide how much to order each day, and meet your service levels and budgets.',
  lang: 'en-GB',
  head: [['link', { rel: 'icon', type: 'image/svg+xml', href: '/logo.svg' }]],
  outDir: 'dist',
  srcExclude: ['dist/**', 'test/**'],
  markdown: { config: leaveForWebPage },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Manual', link: '/tutorial', activeMatch: '^/(?!api/).' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      { text: 'Try it in the browser', link: '/bench/', target: '_self' },
    ],
    sidebar,
    outline: [2, 3],
    search: { provider: 'local' },
    footer: { message: 'Released under the MIT licence.' },
  },
  // The search index is one large chunk, fetched only when someone searches.
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath.startsWith('api/')) frontmatter.pageClass = 'api';
  },
  async buildEnd({ root, outDir }) {
    for (const [path, source] of Object.entries(COPIES))
      await cp(join(root, 'node_modules', source), join(outDir, path), { recursive: true });
  },
});
