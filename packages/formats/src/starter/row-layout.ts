// The layout of a wide table, a long table or a log.
import { FileError, listed } from '../errors.js';
import { findColumns, namesIn } from '../table/columns.js';
import { findDateColumn, type DateColumn } from '../table/date-column.js';
import { withSum, type Names } from '../table/options.js';
import { isTotals } from '../table/scan.js';
import { eachRow, firstRows, type Sheet } from '../table/sheet.js';
import { soleDemand, whichDemand, wideDemand } from './demand.js';
import type { Draft } from './draft.js';
import { settleGaps } from './gaps.js';
import { assignKeys, freeName, sinksOfKey } from './items.js';
import { densityOf, isEntity, isReceipt } from './keys.js';
import { offerKnown } from './known.js';
import { paceOf } from './pace.js';
import { Profiler, type Profile } from './profile.js';
import { demandRank, REASONS, withRoles, type Described } from './roles.js';
import { refuseCopies, shapeOf, type Shape } from './shape.js';

export function layOutRows(draft: Draft, sheet: Sheet): void {
  const { given } = draft;
  const placesOf = (...names: (Names | undefined)[]) =>
    findColumns(
      sheet,
      namesIn(
        sheet,
        names.flatMap((each) => each ?? []),
      ),
    );
  const [keyPlaces, valuePlaces] = [placesOf(given.by, given.key), placesOf(given.value)];
  const taken = [...keyPlaces, ...valuePlaces, ...placesOf(given.known, given.inStock)];
  const dateColumn = findDateColumn(sheet, { date: given.date, taken, counts: true });
  const profile = profileOf(sheet, dateColumn);
  const columns = withRoles(profile.columns);
  const at = (places: readonly number[]) => columns.filter(({ place }) => places.includes(place));
  const free = columns.filter(({ place }) => !taken.includes(place));

  // First the periods, and the columns that tell apart the rows of each.
  const pace = paceOf(profile, given);
  const shape = shapeOf(sheet, profile, {
    dateColumn,
    free,
    chosen: at(keyPlaces),
    isTill: pace.isTill,
    isSummed: withSum(given).sum,
  });
  noteDates(draft, shape.hasPeriods ? dateColumn : undefined);
  draft.assume({ dateOrder: pace.dateOrder });
  const keys = [...at(keyPlaces), ...shape.keys];

  // Then the demand. A column that could name things does so where dates repeat, or if it never changes.
  const labelsRows = (column: Described) =>
    (isEntity(column) || isReceipt(column)) &&
    (keys.length > 0 || shape.isLog || column.spellings.length === 1);
  const rest = free.filter((column) => !keys.includes(column));
  const numbers = draft.without(
    rest,
    (column) => REASONS[column.role] ?? (labelsRows(column) && REASONS.id),
  );
  const demand =
    given.value !== undefined
      ? at(valuePlaces)
      : given.count
        ? []
        : chooseDemand(draft, sheet, { numbers, rest, keys, shape });
  for (const { name } of demand) draft.left.delete(name);
  if (shape.isLog && !withSum(given).sum && !shape.isSure)
    refuseCopies(sheet, profile, keys, demand);
  if (shape.isLog && !withSum(given).sum) {
    const into = pace.per ? `by ${pace.per}. "per" may be hour, day, week or month` : 'by date';
    draft.assume(
      { per: pace.per, sum: pace.per ? undefined : true },
      `This is a log, whose lines are added up ${into}.`,
    );
    if (!given.missing)
      draft.assume({ missing: 'zero' }, 'A period with no line is one in which nothing sold.');
  }
  if (demand.length === 0)
    draft.assume({ count: true }, 'No column holds a quantity, so each line counts as one unit.');

  assignKeys(draft, profile, shape.keys);
  const isLong = draft.table.key !== undefined;
  draft.table = { ...draft.table, value: isLong ? (given.value ?? demand.at(0)?.name) : undefined };
  if (isLong) draft.sinks = sinksOfKey(draft, sheet);
  else draft.sinks = demand.length > 0 ? demand.map(({ name }) => name) : [freeName(sheet)];

  // Last, what stands beside the demand and what is absent from it.
  const others = rest.filter((column) => !demand.includes(column));
  if (!shape.isLog) offerKnown(draft, others, numbers);
  draft.without(
    numbers.filter((column) => others.includes(column)),
    ({ name }) =>
      !draft.left.has(name) &&
      !namesIn(sheet, draft.table.known).includes(name) &&
      'another column is the demand',
  );
  settleGaps(draft, sheet, {
    tallies: demand.map(({ tally }) => tally),
    isSparse: densityOf(profile, keys) < 1,
    hasDays: dateColumn?.kind === 'date' && pace.hasDays,
    hasClocks: dateColumn?.clock !== undefined,
  });
}

function profileOf(sheet: Sheet, dateColumn?: DateColumn): Profile {
  const { clock, places = [] } = dateColumn ?? {};
  const others = [...sheet.header.keys()].filter((i) => i !== clock && !places.includes(i));
  const profiler = new Profiler(sheet.header, others, firstRows(sheet, 50));
  eachRow(sheet, (cells, row) => {
    if (isTotals(cells, dateColumn)) return;
    const date = dateColumn?.spell(cells) ?? String(row);
    profiler.add(cells, row, clock === undefined ? date : `${date}\n${cells[clock] ?? ''}`);
  });
  return profiler.profile();
}

function noteDates(draft: Draft, dateColumn?: DateColumn): void {
  if (draft.given.date !== undefined) return;
  if (!dateColumn)
    return draft.assume(
      {},
      'No dates were found, so the rows are taken in file order, oldest first.',
    );
  const { kind, name, places } = dateColumn;
  if (kind === 'count')
    draft.assume(
      { date: name },
      `${listed([name])} numbers the periods, and the lowest is the oldest.`,
    );
  else if (places.length > 1)
    draft.assume({ date: name }, `The date is put together from ${listed([name])}.`);
}

interface Choice {
  readonly numbers: readonly Described[];
  readonly rest: readonly Described[];
  readonly keys: readonly Described[];
  readonly shape: Shape;
}

/** No column at all means that the rows are counted. */
function chooseDemand(
  draft: Draft,
  { file }: Sheet,
  { numbers, rest, keys, shape }: Choice,
): Described[] {
  // On a receipt, a fraction with a vague name such as "total" is money.
  const quantities = numbers.filter(
    (column) => !shape.isSure || demandRank(column) > 1 || column.tally.isWhole,
  );
  const money = rest.filter(({ role }) => role === 'money');
  const among = quantities.length > 0 || shape.isLog ? quantities : money;
  if (
    among.length === 0 &&
    (shape.isLog ||
      (keys.length > 0 && shape.hasPeriods && rest.every(({ kind }) => kind !== 'number')))
  )
    return [];
  const sole = soleDemand(among);
  const isWide =
    keys.length === 0 ||
    (draft.given.by !== undefined && draft.given.key === undefined && shape.keys.length === 0);
  const isClear = sole && (keys.length > 0 || shape.isSure) && (demandRank(sole) > 1 || !isWide);
  if (isClear) {
    if (among.length > 1)
      draft.assume(
        {},
        `Demand is read from ${listed([sole.name])}. For another column, run init again with --value COLUMN.`,
      );
    return [sole];
  }
  if (!isWide && among.length > 0) throw whichDemand(file, among, keys);
  const sinks = wideDemand(draft, among, shape.hasPeriods);
  if (sinks.length > 0) return sinks;
  const why = [...draft.left].slice(0, 8).map(([name, reason]) => ` ${listed([name])}: ${reason}.`);
  throw new FileError(
    { file },
    `no column can be read as demand, which is a number of 0 or more in every row.${why.join('')} ` +
      'Name one with --value COLUMN, or use --count if each row is one sale.',
  );
}
