// Works out which lines of a log are demand. An ERP's export also has drafts, credit notes and
// deliveries, and a stock ledger writes its sales below zero.
import { parseFlag } from '../cells/kind.js';
import { FileError, listed, quoted } from '../errors.js';
import { conditionOf, conditionsIn } from '../table/conditions.js';
import type { Sheet } from '../table/sheet.js';
import type { Draft } from './draft.js';
import { isItem, isReceipt } from './keys.js';
import { demandRank, says, type Described } from './roles.js';
import {
  BUYER,
  DESTINATION,
  LINE_KINDS,
  LINE_TYPE,
  PRODUCT,
  SITE,
  STATUS,
  wordsOf,
} from './words.js';

/** A column with more values than this names things, and not kinds of line. */
const MOST_KINDS = 30;
/** A kind of line has one sign if this share of its lines do. The rest are corrections. */
const ONE_SIGN = 0.9;
/** Returns are seldom this share of the lines, and at once half of the units sold. */
const MANY_NEGATIVES = 0.25;

type LineKind = keyof typeof LINE_KINDS;

/** One of a column's values, with what it says of a line, and the share of its lines below zero. */
interface Value {
  readonly text: string;
  readonly kind?: LineKind;
  readonly negative: number;
}

function valuesOf({ spellings, codes }: Described, quantity?: Described): Value[] {
  const counts = spellings.map(() => ({ below: 0, all: 0 }));
  quantity?.values.forEach((value, i) => {
    if (value < 0) counts[codes[i]].below++;
    if (value) counts[codes[i]].all++;
  });
  return spellings.map((text, code) => {
    const words = wordsOf(text).join(' ');
    const kind = (Object.keys(LINE_KINDS) as LineKind[]).find((key) => LINE_KINDS[key].test(words));
    return { text, kind, negative: counts[code].below / (counts[code].all || 1) };
  });
}

const ofKind = (values: readonly Value[], ...kinds: LineKind[]): Value[] =>
  values.filter(({ kind }) => kind !== undefined && kinds.includes(kind));

const textsOf = (values: readonly Value[]): string[] => values.map(({ text }) => text);

const isStatus = (column: Described) =>
  says(column, STATUS) || says(column, /^(state|estado|etat)$/);

const CUSTOMERS = /\b(customers|clients|kunden)$/i;

/** A list of stock moves says where each went. Only those that went to customers are demand. */
const isDestination = (column: Described): boolean =>
  says(column, DESTINATION) &&
  new Set(column.spellings.map((text) => CUSTOMERS.test(text))).size === 2;

/**
 * The columns that say what each line records. A word alone proves little, since "Draft" may be a
 * beer and "Transfer" a way to pay. It needs a heading, another such word or the signs to agree.
 */
export function lineMarkers(columns: readonly Described[]): Described[] {
  const quantity = columns
    .filter((column) => column.role === 'number' && demandRank(column) > 0)
    .sort((a, b) => demandRank(b) - demandRank(a))
    .at(0);
  return columns.filter((column) => {
    const { role, spellings } = column;
    const isType =
      says(column, LINE_TYPE) && ![BUYER, PRODUCT, SITE].some((kind) => says(column, kind));
    const mayBe = role === 'label' || role === 'id' || (role === 'number' && isType);
    if (!mayBe || column === quantity || isItem(column) || spellings.length > MOST_KINDS)
      return false;
    const values = valuesOf(column, quantity);
    const has = (...kinds: LineKind[]) => ofKind(values, ...kinds).length > 0;
    if (isDestination(column)) return true;
    if (isStatus(column)) return has('void');
    if (!isType)
      return !isReceipt(column) && has('sale') && has('void', 'move', 'return', 'inflow');
    const signs = values.map(({ negative }) =>
      negative >= ONE_SIGN ? -1 : Number(negative <= 1 - ONE_SIGN),
    );
    const setsSign =
      signs.includes(-1) && signs.includes(1) && values.length < column.codes.length / 2;
    const isMixed = has('sale', 'delivery') && has('void', 'move', 'inflow');
    return setsSign || isMixed || has('return') || (has('sale') && has('delivery', 'credit'));
  });
}

interface Log {
  readonly columns: readonly Described[];
  readonly markers: readonly Described[];
  /** None where the lines are counted. */
  readonly quantity?: Described;
  readonly isLog: boolean;
}

/** Sets `where`, `returns` and `negate`. A column that the user's own conditions test is left to them. */
export function settleLines(draft: Draft, sheet: Sheet, log: Log): void {
  const { columns, quantity, isLog } = log;
  const { where, returns, negate } = draft.given;
  const tested = [where, returns]
    .flatMap((each) => conditionsIn(sheet, each))
    .map(({ place }) => place);
  const isFree = ({ place }: Described) => !tested.includes(place);
  const types = log.markers.filter((column) => !isStatus(column) && !isDestination(column));
  const isLedger = quantity !== undefined && (negate ?? looksLikeLedger(quantity, types, columns));

  for (const column of log.markers.filter(isStatus).filter(isFree)) {
    const values = valuesOf(column);
    leaveOut(draft, column, values, ofKind(values, 'void'));
  }
  if (isLog) for (const column of columns.filter(isFree)) settleFlag(draft, column);
  for (const column of log.markers.filter(isDestination).filter(isFree)) {
    const values = valuesOf(column);
    const kept = values.filter(({ text }) => CUSTOMERS.test(text));
    const rest = values.filter((value) => !kept.includes(value));
    draft.require(
      'where',
      conditionOf(column.name, '=', textsOf(kept)),
      filterNote(column, kept, rest),
    );
  }
  if (isLedger) {
    const isChosen = !types.every(isFree) || !isFree(quantity);
    draft.assume({ negate: true }, 'This is a stock ledger, whose sales are written below zero.');
    if (!isChosen) chooseIssues(draft, sheet, quantity, types.at(0));
    return;
  }
  for (const column of types.filter(isFree)) settleTypes(draft, sheet, column, quantity);
  if (!quantity || returns !== undefined) return;
  if (isLog && draft.table.returns === undefined) settleCredits(draft, quantity, columns);
  const isExplained = types.some((column) => ofKind(valuesOf(column), 'sale', 'return').length > 0);
  if (isLog && !isExplained && !draft.given.sum) askAboutSigns(sheet, quantity);
}

function looksLikeLedger(
  quantity: Described,
  types: readonly Described[],
  columns: readonly Described[],
): boolean {
  const { negatives, numbers, zeros } = quantity.tally;
  const sales = types.flatMap((column) => ofKind(valuesOf(column, quantity), 'sale'));
  if (sales.length > 0) return sales.every(({ negative }) => negative > 0.5);
  const share = negatives / (numbers - zeros);
  const isOfStock =
    columns.some(({ role }) => role === 'stock') ||
    types.some((column) => says(column, /^(movement|mvt|bewegungsart)$/));
  const hasIssues = types.some((column) =>
    ofKind(valuesOf(column, quantity), 'delivery').some(({ negative }) => negative > 0.5),
  );
  return share > 0.5 || hasIssues || (isOfStock && share >= MANY_NEGATIVES);
}

/** Keeps a ledger's sales, and what customers brought back. */
function chooseIssues(draft: Draft, { file }: Sheet, quantity: Described, type?: Described): void {
  if (!type) {
    if (quantity.tally.least === Infinity) return;
    return draft.require(
      'where',
      `${quantity.name} < 0`,
      'Lines above zero are taken for deliveries to you, and are left out.',
    );
  }
  const values = valuesOf(type, quantity);
  const out = values.filter(({ negative }) => negative > 0.5);
  const named = ofKind(out, 'sale', 'delivery');
  const sales = named.length > 0 ? named : out.filter(({ kind }) => kind === undefined);
  if (named.length === 0 && sales.length !== 1) {
    throw new FileError(
      { file, column: type.name },
      `stock leaves by lines of ${listed(textsOf(out))}. Say which are demand, as in ` +
        `--where ${quoted(conditionOf(type.name, '=', textsOf(out).slice(0, 1)))}.`,
    );
  }
  const kept = [...sales, ...ofKind(values, 'return').filter((value) => !out.includes(value))];
  const rest = values.filter((value) => !kept.includes(value));
  draft.require('where', conditionOf(type.name, '=', textsOf(kept)), filterNote(type, kept, rest));
}

/** For a log whose sales are above zero. */
function settleTypes(draft: Draft, { file }: Sheet, type: Described, quantity?: Described): void {
  const values = valuesOf(type, quantity);
  const [sales, deliveries] = [ofKind(values, 'sale'), ofKind(values, 'delivery')];
  if (sales.length > 0 && deliveries.length > 0) {
    const choice = (kept: Value[]) =>
      `--where ${quoted(conditionOf(type.name, '=', textsOf(kept)))}`;
    throw new FileError(
      { file, column: type.name },
      `lines of ${listed(textsOf(deliveries))} could be goods that came in, or more demand. ` +
        `Choose with ${choice(sales)} or ${choice([...sales, ...deliveries])}.`,
    );
  }
  // Where nothing else is a sale, a "purchase" or a "receipt" is the customer's.
  const inflows = sales.length + deliveries.length > 0 ? ofKind(values, 'inflow') : [];
  leaveOut(draft, type, values, [...ofKind(values, 'void', 'move'), ...inflows]);
  const returns = ofKind(values, 'return', ...(sales.length > 0 ? (['credit'] as const) : []));
  const credits = textsOf(returns.filter(({ negative }) => negative < 1));
  if (credits.length === 0) return;
  draft.require(
    'returns',
    conditionOf(type.name, '=', credits),
    `Lines of ${listed(credits)} are returns, and come off the sales.`,
  );
}

function leaveOut(draft: Draft, column: Described, values: Value[], rest: Value[]): void {
  const kept = values.filter((value) => !rest.includes(value));
  if (rest.length === 0 || kept.length === 0) return;
  draft.require(
    'where',
    conditionOf(column.name, '!=', textsOf(rest)),
    filterNote(column, kept, rest),
  );
}

const filterNote = ({ name }: Described, kept: Value[], rest: Value[]): string =>
  `By ${listed([name])}, lines of ${listed(textsOf(kept))} count as demand` +
  `${rest.length > 0 ? `, and lines of ${listed(textsOf(rest))} do not` : ''}. If that is wrong, change "where".`;

/** A column such as "Cancelled", "Voided at" or "Is return" marks its lines with a yes or a date. */
function settleFlag(draft: Draft, { name, words, kind, spellings }: Described): void {
  const heading = words
    .filter((word) => !/^(is|was|at|on|date|flag|order|line)$/.test(word))
    .join(' ');
  if (/ /.test(heading) && heading !== 'credit note') return;
  const [isVoid, isReturn] = [LINE_KINDS.void, LINE_KINDS.return].map((each) => each.test(heading));
  if (isVoid && kind === 'date' && spellings.includes('')) {
    const note = `Lines with a date in ${listed([name])} are left out.`;
    return draft.require('where', conditionOf(name, '=', []), note);
  }
  const isYes = (cell: string) => parseFlag(cell) === 1 || /^[1x]$/i.test(cell);
  const isNo = (cell: string) => parseFlag(cell) === 0 || /^0?$/.test(cell);
  const [marks, others] = [spellings.filter(isYes), spellings.filter((cell) => !isYes(cell))];
  if (marks.length === 0 || others.length === 0 || !others.every(isNo)) return;
  const lines = `Lines with ${listed(marks)} in ${listed([name])}`;
  if (isVoid) draft.require('where', conditionOf(name, '!=', marks), `${lines} are left out.`);
  // "Returned" marks a sale that came back later, and is no line of its own.
  else if (isReturn && !/ed$/.test(heading))
    draft.require('returns', conditionOf(name, '=', marks), `${lines} are returns.`);
}

/** A credit note may keep its quantity above zero, and show only in its amount. */
function settleCredits(draft: Draft, quantity: Described, columns: readonly Described[]): void {
  const amount = columns.find(
    (column) =>
      column !== quantity &&
      says(column, /^(total|subtotal|amount|revenue|value|sales|betrag|montant|importe)$/) &&
      !says(column, /^(discount|profit|margin|tax|vat|cost|fee|balance|refund\w*)$/) &&
      2 * column.tally.negatives <= column.tally.numbers &&
      column.values.some((value, i) => value < 0 && quantity.values[i] > 0),
  );
  if (!amount) return;
  const note = `Lines whose ${listed([amount.name])} is below zero are returns, and come off the sales.`;
  draft.require('returns', `${amount.name} < 0`, note);
}

/** With so many negative lines and nothing to say what they are, two readings remain. */
function askAboutSigns({ file }: Sheet, { name, values, tally }: Described): void {
  const total = (sign: number) =>
    values.reduce((sum, value) => sum + Math.max(0, sign * value || 0), 0);
  if (tally.negatives < MANY_NEGATIVES * tally.numbers || 2 * total(-1) < total(1)) return;
  throw new FileError(
    { file, column: name },
    `${tally.negatives} of its ${tally.numbers} lines are below zero. If those are the sales, as in a stock ledger, ` +
      'add --negate. If they are returns, add --sum.',
  );
}
