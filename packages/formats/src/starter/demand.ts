// Chooses the columns of demand, among those that hold numbers.
import { FileError, listed } from '../errors.js';
import type { Sheet } from '../table/sheet.js';
import type { Draft } from './draft.js';
import { isEntity, isItem, isReceipt } from './keys.js';
import { demandRank, isPlainDemand, RANKS, REASONS, type Described } from './roles.js';
import type { Shape } from './shape.js';
import { sinksAmong } from './sinks.js';

/** The share of negative values that may be returns, in a column whose name does not say demand. */
const FEW_RETURNS = 0.02;
/** Beside sales of this mean size, a column of only 0 and 1 is a flag and no slow seller. */
const BUSY = 5;

/**
 * The columns whose role does not rule them out. A column named "store" may hold the sales of a store.
 * It is taken for a label only if the table `hasItems`, if it never changes, or beside product numbers.
 */
export function possibleDemand(
  draft: Draft,
  columns: readonly Described[],
  hasItems: boolean,
): Described[] {
  const naming = columns.filter((column) => isEntity(column) || isReceipt(column));
  const areIds =
    hasItems ||
    (naming.length > 1 && naming.some((column) => column.role === 'number' && isItem(column)));
  const isId = (column: Described) =>
    naming.includes(column) && (areIds || column.spellings.length === 1);
  return draft.without(columns, (column) => REASONS[column.role] ?? (isId(column) && REASONS.id));
}

interface Choice {
  /** Of the `rest` of the columns, beside the dates and `keys`, those that could be demand. */
  readonly numbers: readonly Described[];
  readonly rest: readonly Described[];
  readonly keys: readonly Described[];
  readonly shape: Shape;
  /** Whether some name has no row in some period. */
  readonly isSparse: boolean;
}

/** No column at all means that the rows are counted. */
export function chooseDemand(draft: Draft, { file }: Sheet, choice: Choice): Described[] {
  const { rest, keys, shape } = choice;
  const among = candidates(choice);
  // Rows with no number at all are sales, unless every name has one in every period.
  const isList = choice.isSparse && rest.every(({ kind }) => kind === 'text' || kind === 'date');
  if (among.length === 0 && (shape.isLog || isList)) return [];
  for (const { name } of among) draft.left.delete(name);

  // Each item of --by may be a wide table of its own.
  const mayBeWide = shape.keys.length === 0 && draft.given.key === undefined;
  const isOneOfMany = keys.length > 0 || shape.isSure;
  const surest = isOneOfMany ? surestOf(among) : undefined;
  if (surest && (!mayBeWide || demandRank(surest) > RANKS.vague)) {
    const hint = 'To read another column, name it with --value COLUMN.';
    if (among.length > 1) draft.assume({}, `Demand is read from ${listed([surest.name])}. ${hint}`);
    return [surest];
  }
  if (!mayBeWide && among.length > 0) {
    const names = among.toSorted((a, b) => demandRank(b) - demandRank(a)).map(({ name }) => name);
    const by = listed([keys.map(({ name }) => name).join(',')]);
    const mend = `Choose one with --value COLUMN, or plan for all of them with --by ${by}.`;
    throw new FileError({ file }, `any of ${listed(names)} could be the demand. ${mend}`);
  }
  const sinks = wideDemand(draft, among, shape.hasPeriods);
  if (sinks.length > 0) return sinks;
  const why = [...draft.left].slice(0, 8).map(([name, reason]) => ` ${listed([name])}: ${reason}.`);
  throw new FileError(
    { file },
    `no column can be read as demand, which is a number of 0 or more in every row.${why.join('')} ` +
      'Name one with --value COLUMN, or use --count if each row is one sale.',
  );
}

function candidates({ numbers, rest, shape }: Choice): Described[] {
  // On a receipt, a fraction with a vague name such as "total" is money.
  const quantities = numbers.filter(
    (column) => !shape.isSure || column.tally.isWhole || demandRank(column) > RANKS.vague,
  );
  if (quantities.length > 0 || shape.isLog) return quantities;
  // A table that has nothing but averages, or money, has its demand in those.
  const averages = rest.filter(({ role }) => role === 'average');
  return averages.length > 0 ? averages : rest.filter(({ role }) => role === 'money');
}

/** The one column that is surest to be demand. Each test breaks the ties of those before it. */
function surestOf(columns: readonly Described[]): Described | undefined {
  const tests: ((column: Described) => number | boolean)[] = [
    demandRank,
    isPlainDemand,
    ({ spellings }) => spellings.length > 1,
    (column) => demandRank(column) > 0 && column.tally.blanks === 0,
    (column) => demandRank(column) > 0 && column.tally.isWhole,
  ];
  const best = tests.reduce((among, test) => {
    const most = Math.max(...among.map(test).map(Number));
    return among.filter((column) => Number(test(column)) === most);
  }, columns);
  return best.length === 1 ? best[0] : undefined;
}

function wideDemand(draft: Draft, columns: readonly Described[], isDated: boolean): Described[] {
  const readable = draft.without(columns, (column) => {
    const { numbers, words, negatives, firstFlaw } = column.tally;
    // A bad cell among the sales is for the user to mend: no other column can stand in for them.
    if (isPlainDemand(column) && demandRank(column) > RANKS.vague) return false;
    const share = demandRank(column) > 0 || columns.length === 1 ? 0.5 : FEW_RETURNS;
    const isFlawed = words > 0 || negatives > (isDated ? share * numbers : 0);
    return isFlawed && `row ${firstFlaw} is not a number of 0 or more`;
  });
  const sinks = sinksAmong(draft, readable);
  const isBusy = ({ values }: Described) =>
    values.reduce((sum, value) => sum + (value || 0), 0) >= BUSY * values.length;
  const others = sinks.filter(({ isBinary }) => !isBinary);
  return others.length > 0 && others.every(isBusy) ? others : sinks;
}
