import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { DefaultTheme } from 'vitepress';

const docs = new URL('..', import.meta.url);

/** Every page of a folder is listed: those in `first` in that order, then the rest by name. */
const SECTIONS = [
  {
    text: 'How-to',
    folder: 'how-to',
    first: [
      'tomorrows-orders',
      'stock',
      'service-levels',
      'many-items',
      'one-target-for-a-range',
      'live-operation',
      'web-page',
    ],
  },
  {
    text: 'Explanation',
    folder: 'explanation',
    first: ['when-not-to-use-it', 'comparisons', 'forecast', 'stock', 'pool', 'method'],
  },
  {
    text: 'Reference',
    folder: 'reference',
    first: ['glossary', 'command', 'model-file', 'stock', 'tables', 'dates', 'outputs', 'live'],
  },
  { text: 'Results', folder: 'results', first: [] },
];

function item(page: string): DefaultTheme.SidebarItem {
  const heading = /^# (.+)/m.exec(readFileSync(new URL(`${page}.md`, docs), 'utf8'))?.[1];
  if (!heading) throw new Error(`${page}.md needs a "# Title" line, to name it in the sidebar.`);
  return { text: heading.replace(/[`\\]/g, ''), link: `/${page.replace(/\bindex$/, '')}` };
}

function items(folder: string, first: readonly string[] = []): DefaultTheme.SidebarItem[] {
  const path = new URL(folder, docs);
  const files = existsSync(path) ? readdirSync(path).sort() : [];
  const pages = files.filter((file) => file.endsWith('.md')).map((file) => file.slice(0, -3));
  return [...new Set(['index', ...first, ...pages])]
    .filter((page) => pages.includes(page))
    .map((page) => item(`${folder}/${page}`));
}

export const sidebar: DefaultTheme.Sidebar = {
  '/': [
    { text: 'Tutorial', items: [item('tutorial')] },
    ...SECTIONS.map(({ text, folder, first }) => ({ text, items: items(folder, first) })),
  ],
  '/api/': [{ items: items('api') }],
};
