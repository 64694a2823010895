import { FileError, listed, located, quoted } from '../errors.js';
import type { OpenOptions } from '../table/options.js';
import { folded, nameFinder } from '../text/names.js';
import type { Book, Tab } from './book.js';
import { eachRowOf, type Cell } from './cells.js';

/** A sheet is judged by this many of its first rows. */
const SAMPLE_ROWS = 50;

/** The sheet that was asked for, or else the likeliest, with a warning where there was a choice. */
export function chooseTab(book: Book, options: OpenOptions): { tab?: Tab; warnings: string[] } {
  if (options.sheet !== undefined) return { tab: named(book, options.sheet), warnings: [] };
  const filled = book.tabs
    .map((tab) => ({ tab, sample: sampleOf(tab, book) }))
    .filter(({ sample }) => sample.length > 0);
  const shown = filled.filter(({ tab }) => !tab.isHidden);
  const candidates = shown.length > 0 ? shown : filled;
  const scores = candidates.map(({ sample }) => scoreOf(sample, options.columns));
  const tab = candidates.at(scores.indexOf(Math.max(...scores)))?.tab;
  if (!tab || (filled.length === 1 && !tab.isHidden)) return { tab, warnings: [] };
  const names = listed(filled.map(({ tab }) => (tab.isHidden ? `${tab.name} (hidden)` : tab.name)));
  const note = `read the sheet ${quoted(tab.name)}, of ${names}. --sheet chooses another.`;
  return { tab, warnings: [located({ file: book.file }, note)] };
}

function named({ file, tabs }: Book, sheet: string | number): Tab {
  const names = tabs.map(({ name }) => name);
  const [index = Number(sheet) - 1] = typeof sheet === 'string' ? nameFinder(names)(sheet) : [];
  if (index in tabs && tabs[index].xml) return tabs[index];
  const given = quoted(String(sheet));
  const fault = index in tabs ? `the sheet ${given} is a chart` : `there is no sheet ${given}`;
  const tables = listed(names.filter((_, i) => tabs[i].xml));
  throw new FileError({ file }, `${fault}. Give --sheet one of ${tables}.`);
}

function sampleOf({ xml }: Tab, book: Book): Cell[] {
  const rows: (readonly Cell[])[] = [];
  if (xml) eachRowOf(xml(), book, (cells) => rows.push(cells) < SAMPLE_ROWS);
  return rows.flat();
}

/** A sheet scores 1 for each expected name, and up to ½ for numbers, so that a table beats a cover page. */
function scoreOf(sample: readonly Cell[], columns: readonly string[] = []): number {
  // No name is as long as a note can be, and folding those would be slow.
  const names = new Set(sample.map(({ text }) => folded(text.slice(0, 1000))));
  const numbers = sample.filter(({ kind }) => kind === 'number').length;
  return columns.filter((name) => names.has(folded(name))).length + Math.min(numbers, 5) / 10;
}
