// Finds the columns that tell apart the rows of one period.
import { FileError, listed } from '../errors.js';
import { grouped } from '../table/ranks.js';
import type { Profile } from './profile.js';
import { demandRank, namesA, RANKS, says, type Described } from './roles.js';
import {
  AREA,
  BUYER,
  CODE,
  DESTINATION,
  GROUP,
  MAKER,
  PRODUCT,
  RECEIPT,
  SITE,
  STATUS,
} from './words.js';

/** So few repeats are mistakes in a table, to be asked about, and not the lines of a log. */
const STRAY_REPEATS = 0.02;
/** A column with an unknown name is a key only if its names have rows in this share of the periods. */
const LEAST_DENSITY = 0.3;
/** Or if they never repeat in a period, and have this many rows each on average. */
const LEAST_SERIES = 10;
/** A column of numbers could tell rows apart by chance, so it needs nearly every period. */
const LEAST_DENSITY_OF_NUMBERS = 0.9;

/** A number for each row of the sample, which is equal where the columns and `start` all are. */
export function combined(columns: readonly Described[], start: Int32Array) {
  let [codes, count] = [start, new Set(start).size];
  for (const column of columns) {
    const size = column.spellings.length;
    const { groupOf, firsts } = grouped(
      Array.from(codes, (code, i) => code * size + column.codes[i]),
    );
    [codes, count] = [groupOf, firsts.length];
  }
  return { codes, count };
}

export const countNames = ({ periods }: Profile, keys: readonly Described[]): number =>
  combined(keys, new Int32Array(periods.length)).count;

/** The share of the pairs of a name and a period that have a row. */
export const densityOf = (profile: Profile, keys: readonly Described[]): number =>
  profile.periods.length / (countNames(profile, keys) * profile.periodCount);

export const isEntity = (column: Described): boolean =>
  [PRODUCT, SITE, GROUP, AREA].some((vocabulary) => namesA(column, vocabulary));

export const isReceipt = (column: Described): boolean =>
  (namesA(column, RECEIPT) || (column.role === 'counter' && says(column, RECEIPT))) &&
  (column.role !== 'label' || column.words.length === 1);

/** The fewest columns that leave one row for each period, with those `given`. Nothing if none do. */
export function findKeys(
  profile: Profile,
  columns: readonly Described[],
  given: readonly Described[],
): Described[] | undefined {
  const { periods, periodCount } = profile;
  const start = combined(given, periods).codes;
  const repeats = (keys: readonly Described[]) => periods.length - combined(keys, start).count;
  const fits = (keys: readonly Described[]) => repeats(keys) <= STRAY_REPEATS * periods.length;
  if (fits([])) return [];
  // A column that differs in every row tells rows apart, but does not follow anything over time.
  const usable = columns.filter(
    ({ spellings: { length }, hasBlanks }) =>
      length > 1 && !hasBlanks && (periodCount === 1 || length < periods.length),
  );
  const entities = usable.filter(isEntity);
  const labels = usable.filter(
    (column) => isEntity(column) || ['label', 'id'].includes(column.role),
  );
  const numbers = usable.filter(
    (column) => column.role === 'number' && column.tally.isWhole && demandRank(column) === 0,
  );
  // The likeliest keys are tried first. The less their names say, the more periods they must fill.
  const attempts = [
    { keys: entities, least: 0 },
    { keys: labels, least: LEAST_DENSITY },
    ...numbers.slice(0, 5).map((column) => ({
      keys: [...new Set([...labels, column])],
      least: LEAST_DENSITY_OF_NUMBERS,
    })),
  ];
  for (const { keys, least } of attempts) {
    if (!fits(keys)) continue;
    const fewest = repeats(keys);
    // Drop each column that the others make needless, the least telling first.
    const needed = keys
      .toSorted((a, b) => worth(a) - worth(b) || b.place - a.place)
      .reduce((kept, column) => {
        const without = kept.filter((each) => each !== column);
        return repeats(without) === fewest ? without : kept;
      }, keys);
    const all = [...given, ...needed];
    const areSeries =
      fewest === 0 &&
      needed.every((column) => column.role !== 'number' && !says(column, BUYER)) &&
      periods.length >= LEAST_SERIES * countNames(profile, all);
    if (areSeries || densityOf(profile, all) >= least)
      return needed.toSorted((a, b) => a.place - b.place);
  }
  return undefined;
}

/**
 * Of columns that say the same, products and sites are kept before groups. A product's code is kept
 * before its name, which may change. A site's name is kept before its number, as people know it.
 */
const worth = (column: Described): number =>
  (isItem(column) || namesA(column, SITE) ? 4 : isEntity(column) ? 2 : 0) +
  Number(isItem(column) ? isCode(column) : column.role === 'label');

export const isItem = (column: Described): boolean =>
  namesA(column, PRODUCT) && !says(column, GROUP) && !says(column, STATUS);

const isCode = (column: Described): boolean => column.role !== 'label' || says(column, CODE);

/** Beside the products, the columns that tell lines apart without making them different things to stock. */
export function bystanders(free: readonly Described[], chosen: readonly Described[]): Described[] {
  if (chosen.length === 0 && !free.some(isItem)) return [];
  // Within the items that the user chose, customers may be the sinks.
  const kinds = [MAKER, STATUS, ...(chosen.length === 0 ? [BUYER] : [])];
  return free.filter(
    (column) =>
      ['label', 'id'].includes(column.role) &&
      !isItem(column) &&
      (isUnit(column) || kinds.some((kind) => says(column, kind))),
  );
}

export const isUnit = (column: Described): boolean =>
  column.role === 'label' &&
  (says(column, /^(uom|einheit|mengeneinheit|unite|unidad|packaging)$/) ||
    /^((sales?|order|selling) )?(units?( of (measure\w*|entry|sale|issue))?|u m|um)$/.test(
      column.words.join(' '),
    ));

/** A few products may have been renamed, or share a name. More pairs mean that the two are unrelated. */
const MOST_PAIRS = 1.5;
/** On the day of a change a product may have both its names, so a code need not part every pair. */
const LEAST_AGREEMENT = 0.95;

/** Whether a code stands for the same things as a name, and not for a line's number or a family. */
function standsFor(code: Described, name: Described, { periods }: Profile): boolean {
  const none = new Int32Array(periods.length);
  const most = Math.max(code.spellings.length, name.spellings.length);
  const isOfLines = code.spellings.length === periods.length && name.spellings.length < most;
  if (code.hasBlanks || isOfLines) return false;
  // An "item no" may number the lines of an order. A "code" does not, however untidy the names are.
  if (says(code, CODE) || says(code, /^code$/)) return true;
  return (
    combined([code, name], none).count <= MOST_PAIRS * most &&
    combined([code], periods).count >= LEAST_AGREEMENT * combined([code, name], periods).count
  );
}

/** Fewer unnamed columns of counts may be a quantity beside a size or a price. */
const LEAST_PRODUCT_COLUMNS = 3;

/** What a log's lines are added up by: the site and the product. The customer and the till do not matter. */
export function logKeys(
  file: string,
  profile: Profile,
  columns: readonly Described[],
): Described[] {
  const varying = columns.filter((column) => column.spellings.length > 1 && !isReceipt(column));
  const finest = (among: readonly Described[]) =>
    among
      .toSorted(
        (a, b) =>
          Number(a.hasBlanks) - Number(b.hasBlanks) ||
          b.spellings.length - a.spellings.length ||
          worth(b) - worth(a),
      )
      .slice(0, 1);
  const isOurs = (column: Described) =>
    ![GROUP, BUYER, MAKER, DESTINATION].some((kind) => says(column, kind));
  const site = finest(
    varying.filter((column) => namesA(column, SITE) && isOurs(column) && !column.hasBlanks),
  );
  const labels = varying.filter(
    (column) => column.role === 'label' && !namesA(column, SITE) && !says(column, BUYER),
  );
  const tiers = [
    varying.filter(isItem),
    labels.filter((column) => says(column, /^name$/)),
    varying.filter((column) => namesA(column, GROUP) && !says(column, BUYER)),
  ];
  const named = tiers.find(({ length }) => length > 0);
  // A till may have a column for each product, and then no column names what was sold.
  const counts = varying.filter(
    (column) => column.role === 'number' && column.tally.isWhole && !isEntity(column),
  );
  const isWide =
    counts.filter((column) => demandRank(column) === 0).length >= LEAST_PRODUCT_COLUMNS &&
    counts.every((column) => demandRank(column) <= RANKS.vague);
  if (!named && isWide) return site;
  if (!named && labels.length > 1 && site.length === 0) {
    throw new FileError(
      { file },
      `this is a log of sales, and any of ${listed(labels.map(({ name }) => name))} could say what was sold. Choose with --by COLUMN.`,
    );
  }
  // A code beats a name, where the two stand for the same things.
  const names = finest(named?.filter((column) => !isCode(column)) ?? []);
  const isAkin = ({ role, words }: Described) =>
    role === 'id' && names.some((name) => name.words[0] === words[0]);
  const codes = columns
    .filter(
      (column) => ((isItem(column) && isCode(column)) || isAkin(column)) && !isReceipt(column),
    )
    .filter((code) => names.some((name) => standsFor(code, name, profile)));
  const whole = names.filter(({ hasBlanks }) => !hasBlanks);
  const unnamed = site.length === 0 ? labels : [];
  const product = named
    ? finest([codes, whole].find(({ length }) => length > 0) ?? named)
    : unnamed;
  return [...site, ...product].sort((a, b) => a.place - b.place);
}
