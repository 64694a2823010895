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

/** The public retail tables, as rows. */
export function retailTables(folder) {
  const cells = (name) =>
    readFileSync(join(folder, 'retail', `${name}.csv`), 'utf8')
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(','));
  const wide = (name, knownCount = 0) => {
    const [[, ...names], ...lines] = cells(name);
    return lines.map(([date, ...rest]) => ({
      date,
      values: rest.slice(knownCount).map(Number),
      known: Object.fromEntries(
        names.slice(0, knownCount).map((name, i) => [name, Number(rest[i])]),
      ),
    }));
  };
  const juice = (name) => {
    const weeks = new Map();
    for (const [date, , ...numbers] of cells(name).slice(1)) {
      if (!weeks.has(date))
        weeks.set(date, { date, values: [], known: { price: [], deal: [], feature: [] } });
      const { values, known } = weeks.get(date);
      [values, ...Object.values(known)].forEach((list, i) => list.push(Number(numbers[i])));
    }
    return [...weeks.values()];
  };
  return {
    premium: juice('juice-premium'),
    ownBrand: juice('juice-own-brand'),
    restaurant: wide('restaurant-known', 7),
    jewelry: wide('jewelry'),
    carparts: wide('carparts'),
  };
}

/** Each column as a table of its own. */
export const eachColumn = (rows) =>
  rows[0].values.map((_, j) => rows.map(({ date, values }) => ({ date, values: [values[j]] })));

export const withoutKnown = (rows) => rows.map(({ date, values }) => ({ date, values }));
