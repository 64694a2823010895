import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

const GENERATED = /^(\..*|node_modules|dist|bundle|api|CHANGELOG\.md)$/;

const pagesIn = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !GENERATED.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? pagesIn(path) : path.endsWith('.md') ? [path] : [];
    });

/** A checkout on Windows may end its lines with CRLF. */
export function blocksIn(markdown, page) {
  const text = markdown.replaceAll('\r\n', '\n');
  return [...text.matchAll(/^( *)```(\w*).*\n([^]*?)^\1```$/gm)].map((match) => ({
    page,
    place: `${page}:${text.slice(0, match.index).split('\n').length}`,
    language: match[2],
    code: match[3].replace(new RegExp(`^${match[1]}`, 'gm'), ''),
  }));
}

const all = pagesIn('.').flatMap((page) => blocksIn(readFileSync(join(root, page), 'utf8'), page));

/** The fenced blocks in one language, from every Markdown file of the repository. */
export const blocks = (language) => all.filter((block) => block.language === language);
