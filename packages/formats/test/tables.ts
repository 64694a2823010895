import { readFileSync } from 'node:fs';
import { readTable } from '@recourse/formats';

/** Reads `north` and `south` as demands, unless the options say otherwise. */
export function read(input, options = {}) {
  const { columns = ['north', 'south'] } = options as { columns?: string[] };
  return readTable(input, { file: 'demand.csv', columns, nonNegative: columns, ...options });
}

export const valuesOf = async (input, options = {}) =>
  (await read(input, options)).rows.map(({ values }) => values);

export const datesOf = async (input, options = {}) =>
  (await read(input, options)).rows.map(({ date }) => date);

/** ISO dates, a day apart unless `step` says otherwise. */
export const days = (first: string, count: number, step = 1) =>
  Array.from({ length: count }, (_, i) =>
    new Date(Date.parse(first) + i * step * 864e5).toISOString().slice(0, 10),
  );

export const csv = (rows: unknown[][], delimiter = ',') =>
  rows.map((cells) => `${cells.join(delimiter)}\n`).join('');

/** A file of `fixtures/tables`. */
export const fixture = (path: string) =>
  readFileSync(new URL(`fixtures/tables/${path}`, import.meta.url));
