import { columnKind, mentionsTotal } from '../cells/kind.js';
import { FileError, listed } from '../errors.js';
import { folded, nameFinder } from '../text/names.js';
import { noRows } from '../table/columns.js';
import { findDateColumn } from '../table/date-column.js';
import { isDateName } from '../table/period-names.js';
import { CellError } from '../table/number-column.js';
import type { TableOptions } from '../table/options.js';
import { readRows } from '../table/rows.js';
import { scanTable } from '../table/scan.js';
import { firstRows, type Sheet } from '../table/sheet.js';
import { isBare } from './model.js';

const IDENTIFIER =
  /(^|[\s_.-])(id|code|no|nr|number|index|sku|zip)\.?$|^(#|row|unnamed: \d+|weekday|hour|quarter)$/i;
const NOT_DEMAND = /(^|[\s_.(-])(price|cost|temp|temperature|holiday|promo)($|[\s_.)-])/i;

/** A name, and either its values or why it cannot be a sink. */
interface Candidate {
  readonly name: string;
  readonly values: readonly number[];
  readonly unfit?: string;
}

/** A commented network model with a sink for each column of demand. It runs on the table as it is. */
export function starterModel(sheet: Sheet, options: TableOptions = {}): string {
  if (firstRows(sheet, 1).length === 0) throw noRows(sheet);
  const isLong = options.key !== undefined || options.value !== undefined;
  const candidates = markTotals(
    isLong ? longCandidates(sheet, options) : wideCandidates(sheet, options),
  );
  const sinks = candidates.filter(({ unfit }) => !unfit).map(({ name }) => name);
  const left = candidates.filter(({ unfit }) => unfit);
  if (sinks.length === 0) {
    const why = left.slice(0, 8).map(({ name, unfit }) => ` ${listed([name])}: ${unfit}.`);
    throw new FileError(
      { file: sheet.file },
      `no column can be read as demand, which is a number of 0 or more in every row.${why.join('')}`,
    );
  }
  // A table that needs a flag is refused now, and not at the first run.
  readRows(sheet, { ...options, columns: sinks, nonNegative: sinks });
  return [
    `# A starter model for ${escaped(sheet.file)}. Put in your own costs and targets.`,
    ...flagsOf(options),
    'version: 1',
    'kind: network',
    '',
    '# What you commit each period before demand is seen. What is unused is lost.',
    '# Also: min, max, levels (the only amounts allowed), budget (most units in all).',
    'sources:',
    '  supply: { unitCost: 1 }',
    '',
    '# Each sink reads its demand under its own name. fillRate is the share of it to serve.',
    '# Also: inStockRate (share of periods served in full), revenue, shortageCost, cap, column.',
    'sinks:',
    ...sinks.map((name) => `  ${isBare(name) ? name : escaped(name)}: { fillRate: 0.95 }`),
    ...left.map(({ name, unfit }) => `  # Left out ${escaped(name)}: ${unfit}.`),
    '',
    '# Every source serves every sink at no cost, unless you list links:',
    '# links:',
    `#   - { from: supply, to: ${escaped(sinks[0])}, unitCost: 0.1 }`,
    '',
  ].join('\n');
}

function wideCandidates(sheet: Sheet, options: TableOptions): Candidate[] {
  const sample = firstRows(sheet, 50);
  const dates = findDateColumn(sheet, { date: options.date, taken: [], counts: !!options.sum });
  const find = nameFinder(sheet.header);
  const screened = sheet.header.flatMap((name, i): Candidate[] => {
    if (name === '' || dates?.places.includes(i)) return [];
    const kind = columnKind(sample, i);
    const reasons = [
      find(name).length > 1 && 'two columns have this name',
      (kind === 'text' || kind === 'date') && `it holds ${kind === 'text' ? 'text' : 'dates'}`,
      (IDENTIFIER.test(name) || /[a-z]I[dD]$/.test(name) || isDateName(name)) &&
        'it labels the rows',
      NOT_DEMAND.test(name) && 'it does not look like demand',
    ];
    return [{ name, values: [], unfit: reasons.find(Boolean) || undefined }];
  });
  return withValues(sheet, screened, options);
}

function longCandidates(sheet: Sheet, options: TableOptions): Candidate[] {
  const { keys = [] } = scanTable(sheet, { ...options, columns: [] });
  const names = new Map(keys.toReversed().map((name) => [folded(name), name]));
  const distinct = keys.filter((name) => names.get(folded(name)) === name);
  return withValues(
    sheet,
    distinct.map((name) => ({ name, values: [] })),
    options,
  );
}

/** Reads all the candidates at once, and halves the list to find those that cannot be read. */
function withValues(sheet: Sheet, candidates: Candidate[], options: TableOptions): Candidate[] {
  const columns = candidates.filter(({ unfit }) => !unfit).map(({ name }) => name);
  if (columns.length === 0) return candidates;
  try {
    const { series, dates } = scanTable(sheet, { ...options, columns, nonNegative: columns });
    const periods = options.key === undefined || options.sum ? 0 : new Set(dates).size;
    let next = 0;
    return candidates.map((candidate) => {
      if (candidate.unfit) return candidate;
      const { values } = series[next++];
      const absent = Math.max(0, periods - values.length);
      return { ...candidate, values, unfit: flawIn(values, absent, options) };
    });
  } catch (error) {
    if (!(error instanceof CellError)) throw error;
    if (columns.length === 1) {
      const unfit = `row ${error.row} is not a number of 0 or more`;
      return candidates.map((candidate) => ({ ...candidate, unfit: candidate.unfit ?? unfit }));
    }
    const half = Math.ceil(candidates.length / 2);
    return [candidates.slice(0, half), candidates.slice(half)].flatMap((part) =>
      withValues(sheet, part, options),
    );
  }
}

function flawIn(
  values: readonly number[],
  absent: number,
  { missing }: TableOptions,
): string | undefined {
  const blank = values.filter(Number.isNaN).length;
  if (blank === values.length) return 'it is empty';
  if (blank + absent > 0 && !missing)
    return 'it has missing values, so it needs --missing zero|skip|previous';
  return values.length >= 10 && values.every((value, i) => value === values[0] + i)
    ? 'it counts the rows'
    : undefined;
}

/** Leaves out what is named as a total, or is the sum of all the others in every row. */
function markTotals(candidates: Candidate[]): Candidate[] {
  const fit = candidates.filter(({ unfit }) => !unfit);
  const sums =
    fit.at(0)?.values.map((_, i) => fit.reduce((sum, { values }) => sum + values[i], 0)) ?? [];
  const isSum = ({ values }: Candidate) =>
    fit.length > 2 &&
    sums.filter(Boolean).length > 2 &&
    sums.every((sum, i) => Math.abs(2 * values[i] - sum) <= 1e-6 * sum);
  const totals = new Set(fit.filter((each) => mentionsTotal(each.name) || isSum(each)));
  if (totals.size === fit.length) return candidates;
  return candidates.map((each) => (totals.has(each) ? { ...each, unfit: 'it is a total' } : each));
}

function flagsOf({ key, value, date, dateOrder, decimal, missing, sum }: TableOptions): string[] {
  const flags = Object.entries({ key, value, date, 'date-order': dateOrder, decimal, missing })
    .flatMap(([flag, text]) =>
      text === undefined ? [] : `--${flag} ${/^\w+$/.test(text) ? text : escaped(text)}`,
    )
    .concat(sum ? '--sum' : []);
  return flags.length > 0 ? [`# Run it with ${flags.join(' ')}`] : [];
}

/** In quotes and on one line, so that it is safe as a key and in a comment. */
const escaped = (text: string) => JSON.stringify(text);
