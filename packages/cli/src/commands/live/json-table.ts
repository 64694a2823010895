// JSON as a table: one object, a list of them, or one on each line.
import { csvLine, FileError } from '@recourse/formats';

/** The text of some bytes, if it begins as JSON with an object would. */
export function jsonIn(bytes: Uint8Array): string | undefined {
  const start = new TextDecoder().decode(bytes.subarray(0, 256));
  return /^\s*(\[\s*)?\{\s*["}]/.test(start) ? new TextDecoder().decode(bytes) : undefined;
}

/** The objects as CSV, so that they are read and checked as any table is. */
export function csvOfJson(text: string, file: string): string {
  const rows = objectsIn(text, file).map((row) => new Map(Object.entries(row)));
  const header = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  const cellOf = (value: unknown, name: string): string | number | undefined => {
    if (typeof value === 'number' || typeof value === 'string') return value;
    if (value === null || value === undefined) return undefined;
    if (typeof value === 'boolean' || Array.isArray(value)) return JSON.stringify(value);
    const mend = 'Give each row as one flat object, as in { "date": "2026-03-15", "north": 35 }.';
    throw new FileError({ file, key: name }, `this holds an object. ${mend}`);
  };
  const lines = rows.map((row) => header.map((name) => cellOf(row.get(name), name)));
  return [header, ...lines].map(csvLine).join('');
}

function objectsIn(text: string, file: string): object[] {
  let values: unknown[];
  try {
    values = [JSON.parse(text) as unknown].flat();
  } catch (whole) {
    try {
      values = text
        .trim()
        .split(/\s*\n\s*/)
        .map((line) => JSON.parse(line) as unknown);
    } catch {
      throw new FileError({ file }, `this is not valid JSON (${(whole as Error).message}).`);
    }
  }
  const odd = values.findIndex((row) => typeof row !== 'object' || !row || Array.isArray(row));
  if (odd < 0) return values as object[];
  throw new FileError({ file }, `entry ${odd + 1} is not an object. Give one object for each row.`);
}
