// The layout of a table whose periods run across the columns.
import { mentionsTotal } from '../cells/kind.js';
import { FileError, listed } from '../errors.js';
import { eachLabelledRow, type Across } from '../table/across.js';
import { findColumns, namesIn } from '../table/columns.js';
import { firstRows, type Sheet } from '../table/sheet.js';
import type { Draft } from './draft.js';
import { settleGaps } from './gaps.js';
import { assignKeys, freeName, sinksOfKey } from './items.js';
import { findKeys, isEntity } from './keys.js';
import { Profiler, Tally, type Profile } from './profile.js';
import { withRoles, type Described } from './roles.js';

export function layOutAcross(draft: Draft, sheet: Sheet, across: Across): void {
  const { header } = sheet;
  const { places } = across;
  const [first, last] = [places[0], places[places.length - 1]].map((i) => listed([header[i]]));
  draft.assume({}, `The periods run across the columns, from ${first} to ${last}.`);

  const labels = across.labels.filter((i) => !mentionsTotal(header[i]));
  const profiler = new Profiler(header, labels, firstRows(sheet, 50));
  const tally = new Tally();
  eachLabelledRow(sheet, across, (cells, row) => {
    profiler.add(cells, row, across.dateOf(cells, 0));
    for (const i of places) tally.add(cells[i], row);
  });
  const profile = profiler.profile();
  const { by = [], key = [] } = draft.given;
  const chosen = findColumns(sheet, namesIn(sheet, [by, key].flat()));
  const columns = describe(profile, places[0]);
  const given = columns.filter(({ place }) => chosen.includes(place));
  const free = columns.filter((column) => !given.includes(column));
  const named = free.filter(
    (column) =>
      !column.hasBlanks && (column.role === 'label' || column.role === 'id' || isEntity(column)),
  );

  let keys = findKeys(profile, free, given);
  if (!keys && given.length + named.length === 0) {
    throw new FileError(
      { file: sheet.file },
      'no column names the rows. Choose one with --by COLUMN.',
    );
  }
  if (!keys) draft.assume({ sum: true }, 'Rows with the same name are added up.');
  keys ??= given.length > 0 ? [] : named;
  // A lone row still gives its name to the sink.
  if (keys.length + given.length === 0)
    keys = named.filter(({ role }) => role === 'label').slice(0, 1);
  if (keys.length === 1 && keys[0].name === '') draft.assume({ key: '' });
  else assignKeys(draft, profile, keys);

  draft.sinks = draft.table.key === undefined ? [freeName(sheet)] : sinksOfKey(draft, sheet);
  if (tally.blanks > 0 && tally.zeros === 0 && !draft.given.missing) {
    draft.assume(
      { missing: 'zero' },
      'The table never writes a 0, so an empty cell means that nothing sold.',
    );
  }
  settleGaps(draft, sheet, {
    tallies: [tally],
    isSparse: false,
    hasDays: false,
    hasClocks: across.clocks !== undefined,
  });
}

/** Before the periods, numbers name the rows even if they count up, and the corner may be empty. */
function describe({ columns }: Profile, firstPeriod: number): Described[] {
  const corner = columns
    .filter(({ name }) => name === '')
    .map((column): Described => ({ ...column, role: 'id' }));
  return [...corner, ...withRoles(columns)].map((column) =>
    column.role === 'counter' && column.place < firstPeriod ? { ...column, role: 'id' } : column,
  );
}
