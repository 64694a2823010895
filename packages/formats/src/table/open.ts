import { isFilled, kindOf, mentionsTotal } from '../cells/kind.js';
import { counted, FileError, located, quoted } from '../errors.js';
import { checkSize, limits } from '../limits.js';
import { decodeText, GARBLED, looksGarbled, startsWith } from '../text/decode.js';
import { nameIn } from '../text/names.js';
import { delimiterOf, withoutPadding } from './delimiter.js';
import { findHeader } from './header.js';
import type { OpenOptions } from './options.js';
import { headRecords, parseRecords } from './records.js';
import type { Sheet } from './sheet.js';

/** Opens CSV, TSV, XLSX or Parquet, whatever its encoding and delimiter, and finds its header. */
export async function openTable(input: Uint8Array | string, options: OpenOptions): Promise<Sheet> {
  const { file, columns = [] } = options;
  checkSize(file, input.length, limits.tableBytes, 'Split the table, or drop unused columns.');
  if (typeof input !== 'string' && startsWith(input, 'PK\x03\x04')) {
    const { readWorkbook } = await import('../workbook/read.js');
    const { text, warnings, guessed } = readWorkbook(input, options);
    const sheet = layOut(text, { file, delimiter: '\t', warnings }, columns);
    return guessed === undefined ? sheet : { ...sheet, guessed };
  }
  if (typeof input !== 'string' && startsWith(input, 'PAR1\x15')) {
    const { readParquet } = await import('../parquet/read.js');
    const { text, warnings } = readParquet(input, file);
    return layOut(text, { file, delimiter: '\t', warnings }, columns, 1);
  }
  const text = decodeText(input, options);
  if (/^\s*(<(!doctype|\?xml|html|table)|(\[\s*)?\{\s*")/i.test(text.slice(0, 200))) {
    throw new FileError({ file }, 'this is HTML, XML or JSON. Save the table as CSV or .xlsx.');
  }
  const delimiter = delimiterOf(text);
  const bare = withoutPadding(text, delimiter).replace(/^"?sep=.*/i, '');
  const warnings = looksGarbled(text.slice(0, 2 ** 16), input, options)
    ? [located({ file }, `${GARBLED}, or name its code page, as in --encoding windows-1251.`)]
    : [];
  return layOut(bare, { file, delimiter, warnings }, columns);
}

/** The header is looked for in the first `headRows`. */
function layOut(
  text: string,
  { file, delimiter, warnings }: Pick<Sheet, 'file' | 'delimiter' | 'warnings'>,
  expected: readonly string[],
  headRows = 120,
): Sheet {
  const head = headRecords(text, delimiter, headRows);
  const layout = findHeader(
    head.map(({ cells }) => cells),
    expected,
  );
  if (!layout) throw new FileError({ file }, 'the table is empty. It needs a header and a row.');
  const header = head[layout.header].cells.map((cell) => nameIn(cell));
  const place = { file, row: layout.header + 1 };
  if (head[layout.header].broken) {
    throw new FileError(place, 'a name opens with a quote (") that does not close. Close it.');
  }
  if (header.length > limits.tableColumns) {
    const most = counted(limits.tableColumns, 'column');
    throw new FileError(place, `the limit is ${most}. Use a long table, with --key and --value.`);
  }
  const last = layout.units ?? layout.header;
  const { body, footer } = cutFooter(text.slice(head[last].end), delimiter, header);
  const notes = footer.map((label) =>
    located({ file }, `left out the closing row ${quoted(label)}.`),
  );
  if (layout.units !== undefined) {
    notes.push(located({ file, row: last + 1 }, 'left out as a row of units.'));
  }
  return {
    file,
    header,
    warnings: [...warnings, ...notes],
    delimiter,
    body,
    numbering: [last + 2, 1, 1],
  };
}

/** Takes totals and notes off the end. */
function cutFooter(text: string, delimiter: string, header: readonly string[]) {
  const footer: string[] = [];
  const width = header.filter(isFilled).length;
  let end = text.length;
  for (let lines = 0; lines < 1000 && footer.length < 10; lines++) {
    const start = text.lastIndexOf('\n', end - 1) + 1;
    if (start === 0) break;
    const line = text.slice(start, end);
    // An odd quote belongs to a cell of several lines.
    if (line.split('"').length % 2 === 0) break;
    const record = parseRecords(line, delimiter).rows.flat();
    const cells = record.filter(isFilled);
    const kinds = cells.map((cell) => kindOf(cell));
    const labels = cells.filter((_, i) => kinds[i] === 'text');
    // A lone word in a full row, right below the data, is more likely a bad value than a note.
    const standsApart =
      record.length < width ||
      /:|\s\S+\s/.test(labels[0]) ||
      /\n[\s,;|]*\n$/.test(text.slice(Math.max(0, start - 500), start));
    const isNote = width > 1 && cells.length === 1 && labels.length === 1 && standsApart;
    const isTotal = !kinds.includes('date') && labels.length === 1 && mentionsTotal(labels[0]);
    if (isNote || isTotal) footer.unshift(labels[0].trim());
    else if (cells.length > 0) break;
    end = start - 1;
  }
  return { body: text.slice(0, end), footer };
}
