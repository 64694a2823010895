import { unzipSync, zipSync, type Unzipped } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { isoOf } from '../cells/date.js';
import { parseNumeral } from '../cells/number.js';
import { counted, FileError, listed, located, quoted } from '../errors.js';
import { checkSize, limits } from '../limits.js';
import { folded, nameFinder } from '../text/names.js';
import type { OpenOptions } from './options.js';
import { joinCells } from './records.js';

interface Worksheet {
  readonly sheet: string;
  readonly data: readonly (readonly unknown[])[];
}

/** One sheet of an XLSX file, as tab-separated text with a record for each of its rows. */
export async function readWorksheet(bytes: Uint8Array, options: OpenOptions) {
  const { file } = options;
  const sheets = await readSheets(bytes, file);
  const filled = sheets.filter(({ data }) => data.length > 0);
  const chosen = options.sheet === undefined ? likeliest(filled, options) : named(sheets, options);
  const warnings: string[] = [];
  if (chosen && options.sheet === undefined && filled.length > 1) {
    const names = listed(filled.map(({ sheet }) => sheet));
    const note = `read the sheet ${quoted(chosen.sheet)}, of ${names}. --sheet chooses another.`;
    warnings.push(located({ file }, note));
  }
  const lines = chosen?.data.map((cells) => joinCells(cells.map(textOf), '\t')) ?? [];
  return { text: lines.join('\n'), warnings };
}

async function readSheets(bytes: Uint8Array, file: string): Promise<Worksheet[]> {
  try {
    // Packed again without compression, so that the parser sees only what was measured.
    return await readWorkbook(zipSync(unpack(bytes, file), { level: 0 }).buffer);
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError({ file }, 'this workbook is damaged. Save it again, as .xlsx or CSV.');
  }
}

function unpack(bytes: Uint8Array, file: string): Unzipped {
  const isXml = ({ name }: { name: string }) => /\.xml(\.rels)?$/.test(name);
  let total = 0;
  unzipSync(bytes, {
    filter: (entry) => {
      if (isXml(entry)) total += Math.max(entry.originalSize, entry.size);
      return false;
    },
  });
  checkSize(file, total, limits.workbookBytes, 'That is its size unpacked. Save it as CSV.');
  const parts = unzipSync(bytes, { filter: isXml });
  if (!Object.hasOwn(parts, 'xl/workbook.xml')) {
    const reason = 'this is a zip archive but no .xlsx workbook. Save the table as .xlsx or CSV.';
    throw new FileError({ file }, reason);
  }
  const cells = Object.values(parts).reduce((sum, part) => sum + extentOf(part), 0);
  if (cells > limits.workbookCells) {
    throw new FileError(
      { file },
      `its sheets span ${counted(cells, 'cell')}, over the limit of ` +
        `${counted(limits.workbookCells, 'cell')}. Delete stray cells far from the table, or save it as CSV.`,
    );
  }
  return parts;
}

/** Rows × columns. The parser fills that whole rectangle, however few cells the file holds. */
function extentOf(part: Uint8Array): number {
  let [rows, columns] = [0, 1];
  const tags = /<(?:\w+:)?(?:c|row)\s(?:[^<>]*?\s)?r=["']([A-Z]*)(\d+)["'][^<>]*>/g;
  for (const [tag, letters, row] of new TextDecoder().decode(part).matchAll(tags)) {
    rows = Math.max(rows, Number(row));
    if (tag.endsWith('/>')) continue;
    let column = 0;
    for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

function named(sheets: readonly Worksheet[], { file, sheet }: OpenOptions): Worksheet {
  const names = sheets.map((each) => each.sheet);
  const [index = Number(sheet) - 1] = typeof sheet === 'string' ? nameFinder(names)(sheet) : [];
  if (index in sheets) return sheets[index];
  const reason = `there is no sheet ${quoted(String(sheet))}. Give --sheet one of ${listed(names)}.`;
  throw new FileError({ file }, reason);
}

/** The first sheet with most of the expected names, where a table of numbers beats a cover page. */
function likeliest(sheets: readonly Worksheet[], { columns = [] }: OpenOptions) {
  const scores = sheets.map(({ data }) => {
    const cells = data.slice(0, 50).flat();
    const names = new Set(cells.map((cell) => folded(textOf(cell))));
    const numbers = cells.filter((cell) => typeof cell === 'number').length;
    return columns.filter((name) => names.has(folded(name))).length + Math.min(numbers, 5) / 10;
  });
  return sheets.at(scores.indexOf(Math.max(...scores)));
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) {
    const wall = Math.round(cell.getTime() / 1000) * 1000;
    return Number.isNaN(wall) ? '#VALUE!' : isoOf(wall);
  }
  if (typeof cell === 'boolean') return cell ? '1' : '0';
  if (typeof cell !== 'number') return typeof cell === 'string' ? cell : '';
  // A fourth decimal keeps a true 1.234 from being read as thousands.
  return Number.isInteger(cell) || !parseNumeral(`${cell}`)?.doubt ? `${cell}` : `${cell}0`;
}
