// The layout of a wide table, a long table or a log.
import { listed } from '../errors.js';
import { findColumns, namesIn } from '../table/columns.js';
import { findDateColumn, type DateColumn } from '../table/date-column.js';
import { withSum, type Names, type Per } from '../table/options.js';
import { isTotals } from '../table/scan.js';
import { eachRow, firstRows, type Sheet } from '../table/sheet.js';
import { chooseDemand, possibleDemand } from './demand.js';
import type { Draft } from './draft.js';
import { settleGaps } from './gaps.js';
import { assignKeys, freeName, sinksOfKey } from './items.js';
import { densityOf, isReceipt } from './keys.js';
import { offerKnown, offerSoldOut } from './known.js';
import { lineMarkers, settleLines } from './lines.js';
import { paceOf, withRepeatedHour } from './pace.js';
import { Profiler, type Profile } from './profile.js';
import { says, withRoles, type Described } from './roles.js';
import { checkLog, finerDates, shapeOf } from './shape.js';
import { settleUnits } from './units.js';
import { BUYER } from './words.js';

const WIDE =
  'The columns of demand are taken as stores that share one supply, and get one order. ' +
  'Are they products? Then add --item-columns all, and each gets its own.';

export function layOutRows(draft: Draft, sheet: Sheet): void {
  const { given } = draft;
  const { date } = draft.table;
  const placesOf = (names?: Names) => findColumns(sheet, namesIn(sheet, names));
  const keyPlaces = [given.by, given.key].flatMap(placesOf);
  const valuePlaces = placesOf(given.value);
  const taken = [
    ...keyPlaces,
    ...valuePlaces,
    ...[given.known, given.inStock, given.outOfStock, given.times].flatMap(placesOf),
  ];

  // 1. The periods, and the columns that tell apart the rows of each.
  const dateColumn = findDateColumn(sheet, { date, taken, counts: true });
  const profile = profileOf(sheet, dateColumn);
  const columns = withRoles(profile.columns);
  const chosen = columns.filter(({ place }) => keyPlaces.includes(place));
  const free = columns.filter(({ place }) => !taken.includes(place));
  const { dateOrder, isTill, per, hasDays } = paceOf(profile, given);
  const isSummed = withSum({ ...given, negate: false, returns: [] }).sum;
  const markers =
    dateColumn && !given.itemColumns
      ? lineMarkers(columns).filter((each) => free.includes(each))
      : [];
  const isFiltered = given.where !== undefined;
  const clues = { dateColumn, free, chosen, isTill, isSummed, markers, isFiltered };
  const shape = shapeOf(sheet, profile, clues);
  const mayRefine = shape.isLog && !shape.isSure && !isSummed && date === undefined;
  const finer = mayRefine ? finerDates(profile, free, chosen) : undefined;
  if (finer) {
    draft.assume({ date: finer.name });
    return layOutRows(draft, sheet);
  }
  const keys = [...chosen, ...shape.keys];
  const isSparse = shape.hasPeriods && densityOf(profile, keys) < 1;
  if (date === undefined) assumeDates(draft, shape.hasPeriods ? dateColumn : undefined);
  draft.assume({ dateOrder });
  const datePlaces = [...(dateColumn?.places ?? []), dateColumn?.clock ?? []].flat();
  draft.dates = shape.hasPeriods ? datePlaces.map((place) => sheet.header[place]) : [];

  // 2. The demand.
  const rest = free.filter((column) => !keys.includes(column));
  const numbers = possibleDemand(
    draft,
    draft.without(
      rest,
      (column) => markers.includes(column) && 'it says what kind of line each is',
    ),
    keys.length > 0 || shape.isLog,
  );
  const isChosen = given.value !== undefined || given.count;
  let demand = isChosen
    ? columns.filter(({ place }) => valuePlaces.includes(place))
    : chooseDemand(draft, sheet, { numbers, rest, keys, shape, isSparse });
  if (demand.length === 1 && shape.hasPeriods)
    demand = [
      settleUnits(
        draft,
        sheet,
        demand[0],
        keys,
        rest.filter((column) => column !== demand[0]),
      ),
    ];
  if (demand.length <= 1 && shape.hasPeriods && !given.itemColumns)
    settleLines(draft, sheet, { columns, markers, quantity: demand.at(0), isLog: shape.isLog });
  if (shape.isLog && !isSummed) {
    if (!shape.isSure && !withSum(draft.table).sum) checkLog(sheet, profile, keys, demand);
    assumeLog(draft, dateColumn?.kind === 'date' ? per : undefined);
  }
  if (demand.length === 0) {
    draft.assume({ count: true }, 'No column holds a quantity, so each line counts as one unit.');
  }

  // 3. The sinks: the names in a key column, or else the columns of demand.
  assignKeys(draft, profile, shape.keys);
  const names = demand.map(({ name }) => name);
  draft.demand = names;
  const isLong = draft.table.key !== undefined;
  draft.table = { ...draft.table, value: isLong ? (given.value ?? names.at(0)) : undefined };
  if (isLong) draft.sinks = sinksOfKey(draft, sheet);
  else draft.sinks = names.length > 0 ? names : [freeName(sheet)];
  if (!isLong && names.length > 1) draft.assume({}, WIDE);

  if (shape.isLog && names.length <= 1 && chosen.length === 0 && shape.keys.length === 0)
    askAboutCodes(draft, rest, profile);

  // 4. What stands beside the demand. A log has a price only where something sold, so it would leak.
  const others = rest.filter((column) => !demand.includes(column));
  for (const { name } of others) {
    if (!draft.left.has(name)) draft.left.set(name, 'another column is the demand');
  }
  if (!shape.isLog) {
    offerSoldOut(draft, others, keys, demand);
    offerKnown(draft, others, numbers);
  }

  // 5. What is absent from it.
  settleGaps(draft, sheet, {
    tallies: demand.map(({ tally }) => tally),
    isSparse,
    hasDays: hasDays && shape.hasPeriods && dateColumn?.kind === 'date',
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
  return withRepeatedHour(profiler.profile());
}

function assumeDates(draft: Draft, dateColumn?: DateColumn): void {
  const date = dateColumn?.name;
  const name = listed([date ?? '']);
  if (!dateColumn) {
    draft.assume({}, 'No dates were found, so the rows are taken in file order, oldest first.');
  } else if (dateColumn.lacksYear) {
    draft.assume({ date }, `${name} has no year, so the days are put in order but have no dates.`);
  } else if (dateColumn.kind === 'count') {
    draft.assume({ date }, `${name} numbers the periods, and the lowest is the oldest.`);
  } else if (dateColumn.places.length > 1) {
    draft.assume({ date }, `The date is put together from ${name}.`);
  }
}

/** A log with no known column of products may have one of codes, under a name such as "pie_id". */
function askAboutCodes(draft: Draft, columns: readonly Described[], { periods }: Profile): void {
  const names = columns
    .filter((column) => column.role === 'id' && !isReceipt(column) && !says(column, BUYER))
    .filter(({ spellings: { length } }) => length > 1 && 2 * length <= periods.length)
    .map(({ name }) => name);
  if (names.length === 0) return;
  const question = `Are the products named in ${listed(names)}? Then add --by with that column.`;
  draft.assume({}, `Check this: all lines are added up as one item. ${question}`);
}

function assumeLog(draft: Draft, per?: Per): void {
  const by = per ? `${per}. "per" may be hour, day, week or month` : 'date';
  draft.assume(per ? { per } : { sum: true }, `This is a log, whose lines are added up by ${by}.`);
  if (draft.given.missing) return;
  draft.assume({ missing: 'zero' }, 'A period with no line is one in which nothing sold.');
}
