import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { FileError, limits, openTable, readModel, readRows } from '@recourse/formats';
import type { Model, Sheet, Table } from '@recourse/formats';
import { ModelError, type Problem } from '@recourse/two-stage-model';
import { codeOf } from './errors.js';
import { tableFlagsOf, type TableFlags } from './flags.js';
import { during } from './progress.js';

const REASONS = new Map([
  ['ENOENT', 'there is no such file. Check the name and the folder.'],
  ['ENOTDIR', 'there is no such file. Check the name and the folder.'],
  ['EISDIR', 'this is a folder. Name a file in it.'],
  ['EACCES', 'you may not read this file. Check its permissions.'],
  ['EBUSY', 'another program has locked this file. Close it there.'],
  ['ENAMETOOLONG', 'this is too long to be the name of a file.'],
]);

/** What messages call a file. A path of `-` is standard input. */
export const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

/** Reads a file or a pipe, and refuses one of more than `most` bytes without reading it all. */
export async function readBytes(path: string, most: number): Promise<Uint8Array> {
  const place = { file: nameOf(path) };
  const checkSize = (size: number): void => {
    if (size <= most) return;
    const reason = `it is over the limit of ${most / 1e6} MB. Check that it is the right file, or split it.`;
    throw new FileError(place, reason);
  };
  try {
    const found = path === '-' ? undefined : await stat(path);
    checkSize(found?.size ?? 0);
    if (found?.isFile()) return await readFile(path);
    const source = found ? createReadStream(path) : process.stdin;
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of source as AsyncIterable<Buffer>) {
      checkSize((size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const reason = REASONS.get(codeOf(error) ?? '');
    throw reason ? new FileError(place, reason) : error;
  }
}

export const loadModel = async (path: string): Promise<Model> =>
  readModel(await readBytes(path, limits.modelBytes), { file: nameOf(path) });

/** Adds the file's name to a fault of the model that showed only once it was solved. */
export const inModel = (path: string, error: unknown): unknown =>
  error instanceof ModelError
    ? new FileError({ file: nameOf(path), key: error.path.join('.') }, error.reason)
    : error;

/** Opens a table. The `columns` that it should have help to find its header and its worksheet. */
export async function loadSheet(
  path: string,
  { key, value, sheet, encoding }: TableFlags,
  columns: readonly string[] = [],
): Promise<Sheet> {
  const bytes = await readBytes(path, limits.tableBytes);
  const file = nameOf(path);
  const wanted = key !== undefined && value !== undefined ? [key, value] : columns;
  return during(`Opening ${file}`, () =>
    openTable(bytes, { file, sheet, encoding, columns: wanted }),
  );
}

/** The rows that a problem reads from a sheet. A store gives the dates that they come `after`. */
export const rowsOf = (
  sheet: Sheet,
  { columns, nonNegative }: Problem,
  flags: TableFlags,
  after?: readonly string[],
): Table => readRows(sheet, { ...tableFlagsOf(flags), columns, nonNegative, after });
