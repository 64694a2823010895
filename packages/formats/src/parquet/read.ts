import { parquetMetadata, parquetSchema, type FileMetaData, type SchemaTree } from 'hyparquet';
import { counted, FileError, listed, located, quoted } from '../errors.js';
import { checkSize, limits } from '../limits.js';
import { TabbedWriter, tooMuchText, type Tabbed } from '../table/tabbed.js';
import { ensure } from './encodings.js';
import { notesOf } from './notes.js';
import { cellsOf } from './pages.js';
import { offsetsOf } from './times.js';
import { holdsInstants, isTime, spellerOf } from './values.js';

/** Local midnights written in UTC have one time of day in winter, and one in summer. */
const MIDNIGHTS = 2;

/** A Parquet file's columns of single values, with their names as the first record. */
export function readParquet(bytes: Uint8Array, file: string): Tabbed {
  try {
    return tabbedOf(bytes, file);
  } catch (error) {
    if (error instanceof FileError) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    throw new FileError(
      { file },
      `this Parquet file is damaged or cannot be read (${cause.slice(0, 100)}). Export it again, or as CSV.`,
    );
  }
}

function tabbedOf(bytes: Uint8Array, file: string): Tabbed {
  const metadata = parquetMetadata(new Uint8Array(bytes).buffer);
  const { columns, warnings } = columnsOf(metadata, file);
  checkLimits(metadata, columns.length, file);
  let unpacked = 0;
  const allow = (size: number) => checkUnpacked(file, (unpacked += size));

  const writer = new TabbedWriter(file, limits.tableBytes);
  // In a CSV file, pandas leaves the heading of its index empty.
  writer.add(columns.map(({ element }) => element.name.replace(/^__index_level_\d+__$/, '')));
  // An empty line would be passed over, where a table of one column has a missing value.
  const missing = columns.length === 1 ? 'NA' : '';
  // The first column of times is the likeliest to date the rows.
  const dating = columns.findIndex(({ element }) => isTime(element));
  const clocks = new Set<string>();
  const lacksZone = dating >= 0 && columns[dating].lacksZone;
  for (const group of columns.length > 0 ? metadata.row_groups : []) {
    const rows = Number(group.num_rows);
    const readers = columns.map(({ element, spell, leaf }) => {
      const meta = group.columns.at(leaf)?.meta_data;
      ensure(meta?.path_in_schema[0] === element.name, 'a column is missing');
      ensure(rows >= 0 && Number(meta.num_values) === rows, 'its columns differ in length');
      return cellsOf({ bytes, element, meta, spell, allow }, rows);
    });
    for (let row = 0; row < rows; row++) {
      const cells = readers.map((reader) => reader.next().value || missing);
      if (lacksZone && clocks.size <= MIDNIGHTS && cells[dating] !== missing)
        clocks.add(cells[dating].slice(11));
      writer.add(cells);
    }
  }
  if (clocks.size > MIDNIGHTS) {
    const note = `the file names no known time zone for ${quoted(columns[dating].element.name)}, so its days and hours are those of UTC. If your clock differs, export local times.`;
    warnings.push(located({ file }, note));
  }
  return { text: writer.text(), warnings };
}

/** The columns that fit in cells. `leaf` is the place of each one's data in a row group. */
function columnsOf(metadata: FileMetaData, file: string) {
  const { notes, unread } = notesOf(metadata);
  const leavesIn = ({ children }: SchemaTree): number =>
    children.reduce((sum, child) => sum + leavesIn(child), 0) || 1;
  const root = parquetSchema(metadata);
  ensure(root.count === metadata.schema.length, 'its columns are miscounted');
  const leftOut: string[] = [];
  let leaves = 0;
  const columns = root.children.flatMap((field) => {
    const [{ element }, leaf] = [field, leaves];
    leaves += leavesIn(field);
    const note = notes.get(element.name) ?? {};
    const spell = field.children.length === 0 ? spellerOf(element, note) : undefined;
    if (!spell) leftOut.push(element.name);
    const lacksZone = holdsInstants(element, note) && !(note.zone && offsetsOf(note.zone));
    return spell ? [{ element, spell, leaf, lacksZone }] : [];
  });
  const warnings = unread.map(
    (name) =>
      `its note ${quoted(name)} is damaged, so a time zone or a unit may be lost. Check the dates.`,
  );
  if (leftOut.length > 0) {
    warnings.push(
      `left out ${listed(leftOut)}: a list, a record or a shape does not fit in a cell.`,
    );
  }
  return { columns, warnings: warnings.map((warning) => located({ file }, warning)) };
}

const checkUnpacked = (file: string, bytes: number): void =>
  checkSize(file, bytes, limits.tableBytes, 'That is its size unpacked. Split the table.');

/** From the file's own account of itself, before anything is unpacked. */
function checkLimits({ row_groups }: FileMetaData, columns: number, file: string): void {
  const sum = (counts: bigint[]) => Number(counts.reduce((all, count) => all + count, 0n));
  checkUnpacked(file, sum(row_groups.map((group) => group.total_byte_size)));
  const rows = row_groups.map((group) => group.num_rows);
  if (sum(rows) * columns > limits.tableBytes) throw tooMuchText(file, limits.tableBytes);
  if (rows.every((count) => Number(count) * columns <= limits.parquetGroup)) return;
  throw new FileError(
    { file },
    `a row group is over the limit of ${counted(limits.parquetGroup, 'cell')}. Write the file with smaller row groups.`,
  );
}
