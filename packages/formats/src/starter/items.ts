// Decides whether the names in a table are the sinks of one model, or items that each get their own.
import { counted, FileError, listed } from '../errors.js';
import { limits } from '../limits.js';
import { withSum } from '../table/options.js';
import { readRows, scanOf } from '../table/rows.js';
import type { Sheet } from '../table/sheet.js';
import { folded } from '../text/names.js';
import type { Draft } from './draft.js';
import { countNames, isEntity, isItem } from './keys.js';
import type { Profile } from './profile.js';
import { demandRank, isPlainDemand, RANKS, says, type Described } from './roles.js';
import { sinksAmong } from './sinks.js';
import { AREA, BUYER, GROUP, PLACE, PRODUCT, SITE, wordsOf } from './words.js';

/** More names than this are a catalogue, whose items are not served from one supply. */
const MOST_SINKS = 50;
/** A column with more names than this lists products, even if one of them is called "Sales". */
const MOST_MEASURES = 10;

const namesOf = (columns: readonly Described[]) => columns.map(({ name }) => name);

/** Such a column says what each row measures, with "Sales" among a few others. */
const isMeasures = (column: Described) =>
  !isItem(column) &&
  column.spellings.length <= MOST_MEASURES &&
  column.spellings
    .map((name) => ({ words: wordsOf(name) }))
    .some((name) => isPlainDemand(name) && demandRank(name) >= RANKS.sales);

const PLACES = [SITE, AREA, BUYER];

/** Whether a column names places or customers, by its heading or by most of the names in it. */
function holdsPlaces(column: Described): boolean {
  if (says(column, PRODUCT) || says(column, GROUP)) return false;
  const isPlace = (name: string) =>
    [SITE, PLACE].some((kind) => says({ words: wordsOf(name) }, kind));
  const { spellings } = column;
  return (
    PLACES.some((kind) => says(column, kind)) ||
    2 * spellings.filter(isPlace).length > spellings.length
  );
}

/**
 * Sets `key` or `by` to the key columns that were found. Only places share a supply, since one order
 * for several products means nothing, while an order for each place is at worst a little large.
 */
export function assignKeys(draft: Draft, profile: Profile, keys: readonly Described[]): void {
  const { key, by } = draft.given;
  const count = countNames(profile, keys);
  const isFew = keys.length === 1 && count <= MOST_SINKS;
  const sharesSupply = (column: Described) =>
    by === undefined
      ? isFew && (holdsPlaces(column) || (count === 1 && !isItem(column)))
      : !isItem(column);
  const measures = keys.filter(isMeasures).slice(0, 1);
  const ofSinks = keys.filter(
    (column) => key === undefined && (sharesSupply(column) || measures.includes(column)),
  );
  const ofItems = keys.filter((column) => !ofSinks.includes(column));
  if (ofItems.length > 0) {
    const names = [...[by ?? []].flat(), ...namesOf(ofItems)];
    const isOpen = isFew && by === undefined && key === undefined && !isEntity(keys[0]);
    const question = ` Are they stores that share one supply? Then add --key ${listed(names)}.`;
    draft.table = { ...draft.table, by: names };
    draft.assume(
      {},
      `Each item is named by ${listed(names)}, and is planned on its own.${isOpen ? question : ''}`,
    );
  }
  if (ofSinks.length > 0) {
    const hint =
      isFew && by === undefined ? ' If they are separate items, name that column with --by.' : '';
    draft.assume(
      { key: namesOf(ofSinks).join(',') },
      `The names in ${listed(namesOf(ofSinks))} are taken as stores that share one supply.${hint}`,
    );
  }
}

/** The names in the key column, but for totals. */
export function sinksOfKey(draft: Draft, sheet: Sheet): string[] {
  const options = withSum({
    ...draft.table,
    known: undefined,
    inStock: undefined,
    outOfStock: undefined,
  });
  const { keys = [] } = scanOf(sheet, { ...options, columns: [] });
  const firsts = new Map(keys.toReversed().map((name) => [folded(name), name]));
  const columns = keys.filter((name) => firsts.get(folded(name)) === name);
  if (columns.length > limits.tableColumns) {
    const reason = `${counted(columns.length, 'name')} are too many to share one supply. Use --by in place of --key.`;
    throw new FileError({ file: sheet.file, column: options.key }, reason);
  }
  // A catalogue has many rows for each name and date, so there a total is known by its name alone.
  const rows =
    draft.table.by === undefined
      ? readRows(sheet, { ...options, columns, missing: 'zero' }).rows
      : [];
  const series = columns.map((name, j) => ({ name, values: rows.map(({ values }) => values[j]) }));
  return sinksAmong(draft, series).map(({ name }) => name);
}

/** A name for demand that has no column of its own. */
export const freeName = ({ header }: Sheet): string =>
  ['sales', 'demand'].find((name) => !header.map(folded).includes(name)) ?? 'units in demand';
