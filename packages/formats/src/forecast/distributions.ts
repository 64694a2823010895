// R's fable writes a distribution, N(49, 177), or an interval, [23, 75]95, in one cell. Each becomes plain columns of quantiles.
import { normal } from '@recourse/two-stage-model';
import { parseNumeral } from '../cells/number.js';
import { FileError, quoted } from '../errors.js';
import { joinCells } from '../table/records.js';
import { eachRow, extendNumbering, firstRows, type Sheet } from '../table/sheet.js';
import { checkTableSize } from '../table/size.js';
import { numberText } from '../table/tabbed.js';
import { nameFinder } from '../text/names.js';
import { familiesIn } from './headings.js';

const NUMBER = ' *(-?\\d+(?:\\.\\d+)?(?:e[+-]?\\d+)?) *';
/** A mean and a variance. */
const NORMAL = new RegExp(`^N\\(${NUMBER},(?! *-)${NUMBER}\\)$`);
const INTERVAL = new RegExp(`^\\[${NUMBER},${NUMBER}\\](\\d\\d?(?:\\.\\d+)?)$`);
/** Any distribution, such as t(N(3.9, 0.07)) or sample[5000]. A model's name, such as ARIMA(1,1,0), is none. */
const DISTRIBUTION = /^(l?N\(-?\d|t\(\w+[([]|(sample|percentile)\[\d|(Pois|NB|Gamma)\(\d)/;

/** Any interval fixes a normal distribution, so the usual one stands for it. */
const WIDTH = 95;
const SCORE = normal(0, 1)(0.5 + WIDTH / 200);

/** Columns that take the place of one. */
interface Expansion {
  readonly headings: readonly string[];
  readonly values: (cells: readonly string[]) => readonly number[] | undefined;
}

export function withPlainQuantiles(sheet: Sheet, columns: readonly string[]): Sheet {
  const expansions = expansionsOf(sheet, columns);
  if (expansions.size === 0) return sheet;
  const { file, delimiter } = sheet;
  const header = sheet.header.flatMap((heading, i) => expansions.get(i)?.headings ?? heading);
  checkTableSize(sheet, header.length, 'Keep only the periods that are needed.');
  const [lines, numbering] = [new Array<string>(), new Array<number>()];
  eachRow(sheet, (cells, row) => {
    const plain = sheet.header.flatMap((column, i) => {
      if (!expansions.has(i)) return cells[i] ?? '';
      const values = expansions.get(i)?.values(cells);
      if (values) return values.map(numberText);
      throw new FileError(
        { file, row, column },
        `${quoted(cells[i] ?? '')} cannot be read. Write a normal distribution as N(mean, variance). ` +
          'For any other, add its intervals, as hilo() does in R.',
      );
    });
    lines.push(joinCells([...plain, ...cells.slice(sheet.header.length)], delimiter));
    extendNumbering(numbering, row);
  });
  return { ...sheet, header, body: lines.join('\n'), numbering };
}

function expansionsOf(sheet: Sheet, columns: readonly string[]): Map<number, Expansion> {
  const { header } = sheet;
  const first = (firstRows(sheet, 1).at(0) ?? [])
    .slice(0, header.length)
    .map((cell) => cell.trim());
  const expansions = new Map<number, Expansion>();
  first.forEach((cell, i) => {
    const width = INTERVAL.exec(cell)?.[3];
    if (width === undefined) return;
    expansions.set(i, {
      headings: [`lo-${width}`, `hi-${width}`],
      values(cells) {
        const match = INTERVAL.exec(cells[i]?.trim() ?? '');
        return match?.[3] === width ? [Number(match[1]), Number(match[2])] : undefined;
      },
    });
  });
  const places = [...first.keys()].filter((i) => DISTRIBUTION.test(first[i]));
  if (places.length === 0) return expansions;
  // A distribution is written to two digits or so. Its mean and its intervals have them all.
  const [mean] = places.length === 1 ? nameFinder(header)('.mean') : [];
  const hasIntervals =
    expansions.size > 0 ||
    familiesIn(header, [...header.keys()], columns).some(
      ({ name, places, assumed }) => name === '' && places.size > 1 && !assumed,
    );
  for (const i of places) {
    const isSink = columns.length > 1 && nameFinder(columns)(header[i]).length > 0;
    const stem = isSink || places.length > 1 ? `${header[i]}-` : '';
    const quantiles: Expansion = {
      headings: [`${stem}median`, `${stem}lo-${WIDTH}`, `${stem}hi-${WIDTH}`],
      values(cells) {
        const match = NORMAL.exec(cells[i]?.trim() ?? '');
        if (!match) return undefined;
        const centre = parseNumeral(cells[mean ?? -1] ?? '')?.value ?? Number(match[1]);
        const reach = SCORE * Math.sqrt(Number(match[2]));
        return [centre, centre - reach, centre + reach];
      },
    };
    expansions.set(i, hasIntervals && stem === '' ? { headings: [], values: () => [] } : quantiles);
  }
  return expansions;
}
