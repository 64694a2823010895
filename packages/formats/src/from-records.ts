// Records in memory as a sheet, so that they are read and checked just as a file is.
import { FileError, quoted } from './errors.js';
import { joinCells } from './table/records.js';
import type { Sheet } from './table/sheet.js';

/** A row as an application has it. A `Date` is taken in UTC. */
export type Fields = Readonly<Record<string, unknown>>;

/** `file` is what messages call the records, which they count from 1. */
export function sheetFrom(records: Iterable<Fields>, file: string): Sheet {
  if (typeof records !== 'object' || records === null || !(Symbol.iterator in records)) {
    throw new FileError({ file }, 'give a list of objects, with one for each row.');
  }
  const all = [...records];
  const names = new Set<string>();
  all.forEach((record, i) => {
    if (typeof record !== 'object' || record === null || Array.isArray(record)) {
      throw new FileError({ file, row: i + 1 }, 'a row must be an object with named fields.');
    }
    for (const name of Object.keys(record)) names.add(name);
  });
  if (names.size === 0) throw new FileError({ file }, 'the list is empty.');
  const header = [...names];
  const lines = all.map((record, i) => {
    const cells = header.map((column) =>
      textOf(Object.hasOwn(record, column) ? record[column] : '', (reason) => {
        throw new FileError({ file, row: i + 1, column }, reason);
      }),
    );
    return joinCells(cells, ',');
  });
  const body = lines.join('\n');
  return { file, header, warnings: [], delimiter: ',', body, numbering: [1, 1, all.length] };
}

function textOf(value: unknown, refuse: (reason: string) => never): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  if (typeof value === 'number')
    return Number.isFinite(value) ? String(value) : refuse(`${value} is not a finite number.`);
  if (Array.isArray(value)) return `[${value.map((each) => textOf(each, refuse)).join(', ')}]`;
  // `instanceof` would miss a date that was made in another frame.
  if (Object.prototype.toString.call(value) === '[object Date]') {
    const date = value as Date;
    if (Number.isNaN(date.getTime())) refuse('this is an invalid Date.');
    return date.toISOString().replace('T00:00:00.000Z', '');
  }
  return refuse(`a field holds text, a number or a Date, not ${quoted(typeof value)}.`);
}
