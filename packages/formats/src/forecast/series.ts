// Which series a row of a long forecast file is for.
import { columnKind } from '../cells/kind.js';
import { FileError, listed } from '../errors.js';
import { eachRow, firstRows, type Sheet } from '../table/sheet.js';
import { folded, nameFinder, nameIn } from '../text/names.js';

/** What statsforecast and tools like it call the column that names a series. */
export const isSeriesId = (heading: string): boolean => /^(unique|item)id$/.test(folded(heading));

/** The column that holds the names of the model's columns. A model with only one needs none. */
export function keyOf(sheet: Sheet, columns: readonly string[]): number | undefined {
  const { file, header } = sheet;
  const sample = firstRows(sheet, 15);
  const candidates = [...header.keys()]
    .filter((i) => isSeriesId(header[i]) || columnKind(sample, i) === 'text')
    .map((place) => ({ place, names: new Set<string>() }));
  eachRow(sheet, (cells) =>
    candidates.forEach(({ place, names }) => names.add(nameIn(cells[place]))),
  );
  const absent = candidates.map(({ names }) => {
    const find = nameFinder([...names]);
    return columns.filter((column) => find(column).length === 0);
  });
  const best = absent.findIndex(
    ({ length }) => length === Math.min(...absent.map((a) => a.length)),
  );
  if (absent.at(best)?.length === 0) return candidates[best].place;
  const id = candidates.find(({ place }) => isSeriesId(header[place]));
  if (columns.length === 1 && new Set([...(id?.names ?? [])].map(folded)).size <= 1)
    return undefined;

  const meant = absent.at(best)?.length === columns.length ? id : candidates.at(best);
  if (!meant) {
    const reason = `it forecasts one series, and the model reads ${listed(columns)}.`;
    throw new FileError(
      { file },
      `${reason} Add a column "unique_id" that says which each row is for.`,
    );
  }
  throw new FileError(
    { file, column: header[meant.place] },
    `no row is for ${listed(absent[candidates.indexOf(meant)])}. The names are ${listed([...meant.names])}. ` +
      "Name each series as the model's column, or as its item of --by.",
  );
}
