import { parquetMetadata, parquetRead, parquetSchema, type FileMetaData } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { counted, FileError, listed, located } from '../errors.js';
import { checkSize, limits } from '../limits.js';
import { TabbedWriter, tooMuchText, type Tabbed } from '../table/tabbed.js';
import { asStored, parsers, spellerOf } from './values.js';
import { zoneOf } from './zones.js';

/** A Parquet file's columns of single values, with their names as the first record. */
export async function readParquet(bytes: Uint8Array, file: string): Promise<Tabbed> {
  try {
    return await tabbedOf(new Uint8Array(bytes).buffer, file);
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(
      { file },
      `this Parquet file is damaged or cannot be read (${String(error)}). Export it again, or as CSV.`,
    );
  }
}

async function tabbedOf(buffer: ArrayBuffer, file: string): Promise<Tabbed> {
  const described = parquetMetadata(buffer);
  const fields = parquetSchema(described).children;
  const flat = fields.filter(
    ({ children, element }) => children.length === 0 && element.repetition_type !== 'REPEATED',
  );
  const columns = flat.map(({ element }) => element.name);
  const spellers = flat.map(({ element }) => spellerOf(element, zoneOf(described, element.name)));
  checkLimits(described, columns.length, file);

  const writer = new TabbedWriter(file, limits.tableBytes);
  // In a CSV file, pandas leaves the heading of its index empty.
  writer.add(columns.map((name) => name.replace(/^__index_level_\d+__$/, '')));
  // An empty line would be passed over, where a table of one column has a missing value.
  const missing = columns.length === 1 ? 'NA' : '';
  const metadata = { ...described, schema: described.schema.map(asStored) };
  let rowStart = 0;
  for (const { num_rows } of columns.length > 0 ? metadata.row_groups : []) {
    const rowEnd = rowStart + Number(num_rows);
    const values = await readColumns({ file: buffer, metadata, columns, rowStart, rowEnd });
    for (let row = 0; row < rowEnd - rowStart; row++) {
      writer.add(values.map((of, j) => (of[row] === null ? '' : spellers[j](of[row])) || missing));
    }
    rowStart = rowEnd;
  }

  const nested = fields.filter((field) => !flat.includes(field)).map(({ element }) => element.name);
  const note = `left out ${listed(nested)}: a list or a record does not fit in a cell.`;
  return { text: writer.text(), warnings: nested.length > 0 ? [located({ file }, note)] : [] };
}

interface Group {
  readonly file: ArrayBuffer;
  readonly metadata: FileMetaData;
  readonly columns: string[];
  readonly rowStart: number;
  readonly rowEnd: number;
}

/** One group of rows, by column, which takes far less memory than an array for each row. */
async function readColumns(group: Group): Promise<unknown[][]> {
  const values = new Map(group.columns.map((name) => [name, new Array<unknown>()]));
  await parquetRead({
    ...group,
    compressors,
    parsers,
    utf8: false,
    onChunk({ columnName, columnData }) {
      const column = values.get(columnName) ?? [];
      for (const value of columnData) column.push(value ?? null);
    },
  });
  const columns = [...values.values()];
  if (columns.length < group.columns.length) throw new Error('two columns have one name');
  if (columns.every(({ length }) => length === group.rowEnd - group.rowStart)) return columns;
  throw new Error('its columns differ in length');
}

/** From the file's own account of itself, before anything is unpacked. */
function checkLimits({ row_groups }: FileMetaData, columns: number, file: string): void {
  const sum = (counts: bigint[]) => Number(counts.reduce((all, count) => all + count, 0n));
  const unpacked = sum(row_groups.map((group) => group.total_byte_size));
  checkSize(file, unpacked, limits.tableBytes, 'That is its size unpacked. Split the table.');
  const rows = row_groups.map((group) => group.num_rows);
  if (sum(rows) * columns > limits.tableBytes) throw tooMuchText(file, limits.tableBytes);
  if (rows.every((count) => Number(count) * columns <= limits.parquetGroup)) return;
  throw new FileError(
    { file },
    `a row group is over the limit of ${counted(limits.parquetGroup, 'cell')}. Write the file with smaller row groups.`,
  );
}
