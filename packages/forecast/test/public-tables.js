import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The public demand tables, as rows. */
export function publicTables(folder) {
  const cells = (name, separator = ',') =>
    readFileSync(join(folder, 'demand', `${name}.csv`), 'latin1')
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((line) => line.split(separator));
  const wide = (name, columns) =>
    cells(name).map(([date, ...rest]) => ({ date, values: rest.slice(0, columns).map(Number) }));
  const icu = new Map();
  for (const [date, state, , , , , cases] of cells('icu-long')) {
    if (!icu.has(date)) icu.set(date, { date, values: new Array(16).fill(0) });
    icu.get(date).values[Number(state) - 1] += Number(cases);
  }
  return {
    restaurant: wide('restaurant', 7),
    madrid: wide('madrid', 4),
    chicago: wide('chicago', 20),
    icu: [...icu.values()],
    montreal: cells('montreal', ';').map(([date, ...rest]) => ({
      date: date.split('/').reverse().join('-'),
      values: rest.filter((cell) => cell !== '').map(Number),
    })),
  };
}
