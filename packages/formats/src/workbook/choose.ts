import { isDate } from '../cells/date.js';
import { FileError, listed, located, quoted } from '../errors.js';
import type { OpenOptions } from '../table/options.js';
import { folded, nameFinder } from '../text/names.js';
import type { Book, Tab } from './book.js';
import { eachRowOf, type Cell } from './cells.js';

/** A sheet is judged by this many of its first rows. */
const SAMPLE_ROWS = 50;

/** The sheet that was asked for, or else the likeliest, with a warning where there was a choice. */
export function chooseTab(
  book: Book,
  options: OpenOptions,
): { tab?: Tab; warnings: string[]; guessed?: string } {
  if (options.sheet !== undefined) return named(book, options.sheet);
  const filled = book.tabs
    .map((tab) => ({ tab, sample: sampleOf(tab, book) }))
    .filter(({ sample }) => sample.length > 0);
  const shown = filled.filter(({ tab }) => !tab.isHidden);
  const candidates = shown.length > 0 ? shown : filled;
  const scores = candidates.map(
    ({ tab, sample }) =>
      scoreOf(sample, options.columns) +
      (options.columns?.length ? 0 : likenessToSales(tab, sample)),
  );
  const tab = candidates.at(scores.indexOf(Math.max(...scores)))?.tab;
  if (!tab || (filled.length === 1 && !tab.isHidden)) return { tab, warnings: [] };
  const names = listed(filled.map(({ tab }) => (tab.isHidden ? `${tab.name} (hidden)` : tab.name)));
  const note = `read the sheet ${quoted(tab.name)}, of ${names}. --sheet chooses another.`;
  return { tab, warnings: [located({ file: book.file }, note)], guessed: tab.name };
}

/** A name counts before a place, since sheets are often named for months or years. */
function named({ file, tabs }: Book, sheet: string | number): { tab: Tab; warnings: string[] } {
  const names = tabs.map(({ name }) => name);
  const place = Number(sheet) - 1;
  const [spelt] = nameFinder(names)(String(sheet));
  const alike = names.findIndex((name) => /^\d+$/.test(name) && Number(name) === Number(sheet));
  const index =
    spelt ?? (alike >= 0 && !(typeof sheet === 'number' && place in tabs) ? alike : place);
  if (index in tabs && tabs[index].xml) {
    // Only a name in quotes, or one such as 02, says which of the two is meant.
    const isSure = typeof sheet === 'string' && spelt !== undefined;
    const other = [place, alike].find((i) => i !== index && i in tabs);
    const note = (i: number) =>
      `read the sheet ${quoted(names[index])}, though ${sheet} could also mean ${quoted(names[i])}. Write the sheet's name in quotes.`;
    const warnings = isSure || other === undefined ? [] : [located({ file }, note(other))];
    return { tab: tabs[index], warnings };
  }
  const given = quoted(String(sheet));
  const fault =
    index in tabs ? `the sheet ${given} is a chart or a macro` : `there is no sheet ${given}`;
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

const SUMMARY = /pivot|summary|dashboard|overview|chart|übersicht|r[ée]sum[ée]n?$/i;
const PIVOT_LABEL = /^((row|column) labels|(sum|count) of .+)$/i;
const DEMAND = /qty|quantit|units|sold|sales|demand|menge/i;
/** A report has a date or two in its title, and a table of sales has more. */
const LEAST_DATES = 3;

/** With no model to name the columns: dated rows beat a summary, and then a heading of demand counts. */
function likenessToSales({ name }: Tab, sample: readonly Cell[]): number {
  const texts = sample.flatMap(({ text, kind }) => (kind === 'text' ? text.slice(0, 100) : []));
  const dates = sample.filter(({ text, kind }) => kind === 'date' || isDate(text)).length;
  const isSummary = SUMMARY.test(name) || texts.some((text) => PIVOT_LABEL.test(text));
  const isDated = dates >= LEAST_DATES && sample.some(({ kind }) => kind === 'number');
  if (!isDated) return isSummary ? -0.1 : 0;
  return isSummary ? 1 : 2 + Number(texts.some((text) => DEMAND.test(text)));
}
