// A first model for a table, with the layout that the table seems to have.
import { isBare } from '../model/model.js';
import { tableKeys } from '../model/table-schema.js';
import { findAcross } from '../table/across.js';
import { namesIn, noRows } from '../table/columns.js';
import { checkChoices, type Names, type TableSettings } from '../table/options.js';
import { firstRows, type Sheet } from '../table/sheet.js';
import { sifted } from '../table/sift.js';
import { nameFinder } from '../text/names.js';
import { accountOf } from './account.js';
import { layOutAcross } from './across-layout.js';
import { Draft } from './draft.js';
import { assumeFillDown } from './first-lines.js';
import { freeName } from './items.js';
import { layOutRows } from './row-layout.js';

interface StarterOptions {
  /** Is told each assumption that the comments state. */
  readonly onNote?: (note: string) => void;
  /**
   * Keep a sink that has missing values, with a `missing` rule in the model's `table`. By default it
   * is left out, so that a caller who does not pass `table` to `readRows` can still read the rest.
   */
  readonly settleGaps?: boolean;
}

/**
 * A commented network model with a sink for each demand. Its `table` says how to read the sheet, so
 * it runs with no flag. `options` settle what cannot be worked out.
 */
export function starterModel(
  sheet: Sheet,
  options: TableSettings = {},
  { onNote, settleGaps = false }: StarterOptions = {},
): string {
  checkChoices(sheet.file, options);
  if (firstRows(sheet, 1).length === 0) throw noRows(sheet);
  const draft = draftOf(sheet, options, settleGaps);
  draft.assume({ sheet: sheet.guessed });
  const account = accountOf(draft, layOut(draft, sheet));

  const { sinks } = draft;
  const notes = [...account, ...draft.notes];
  const left = [...draft.left].map(([name, reason]) => `Left out ${escaped(name)}: ${reason}.`);
  for (const note of [...notes, ...left]) onNote?.(note);
  const reading = [...notes.map((note) => `# ${note}`), ...tableLines(draft.table)];
  return [
    `# A starter model for ${escaped(sheet.file)}. Put in your own costs and targets.`,
    'version: 1',
    'kind: network',
    '',
    ...(reading.length > 0 ? [...reading, ''] : []),
    '# Where you order from, before demand is known. What is not used in its period is wasted.',
    '# For goods that keep or take time to come: shelfLife, leadTime, onHand, holdingCost, packSize.',
    '# Also: min, max, levels (the only amounts allowed), budget (most units in all).',
    'sources:',
    '  supply: { unitCost: 1 }',
    '',
    '# The stores or customers, as your table names them. fillRate is the share of demand to serve.',
    '# Also: inStockRate (share of periods served in full), revenue, shortageCost, cap, column.',
    'sinks:',
    ...sinks.map((name) => `  ${scalar(name)}: { fillRate: 0.95 }`),
    ...left.map((line) => `  # ${line}`),
    '',
    '# Every source serves every store at no cost, unless you list links:',
    '# links:',
    `#   - { from: supply, to: ${escaped(sinks[0])}, unitCost: 0.1 }`,
    '',
  ].join('\n');
}

function draftOf(sheet: Sheet, options: TableSettings, settleGaps: boolean): Draft {
  const listOf = (names?: Names) => (names === undefined ? undefined : namesIn(sheet, names));
  const { by, known, fillDown, itemColumns } = options;
  const given = { ...options, by: listOf(by), known: listOf(known), fillDown: listOf(fillDown) };
  let columns = listOf(itemColumns) ?? [];
  if (columns.length === 0) return new Draft({ ...given, itemColumns: undefined }, settleGaps);

  const find = nameFinder(sheet.header);
  const own = given.by?.filter((name) => find(name).length > 0) ?? [];
  if (columns.join() === 'all' && find('all').length === 0) {
    const wide = new Draft(
      { ...given, by: own.length > 0 ? own : undefined, itemColumns: undefined },
      true,
    );
    layOut(wide, sheet);
    columns = [...wide.demand];
  }
  const name =
    given.by?.find((each) => !own.includes(each)) ??
    ['item', 'product'].find((each) => find(each).length === 0) ??
    'item column';
  const stacked = { by: [...own, name], itemColumns: columns, value: freeName(sheet) };
  return new Draft({ ...given, ...stacked }, settleGaps);
}

/** Fills in the draft, and returns the sheet that it describes. */
function layOut(draft: Draft, whole: Sheet): Sheet {
  const { value, date, count, itemColumns } = draft.given;
  const isPlain = value !== undefined || date !== undefined || count;
  const across = isPlain ? undefined : findAcross(whole);
  if (!across) assumeFillDown(draft, whole);
  const columns = value === undefined ? [] : [value];
  // The layout may add to the filter, so the rows are sifted again when they are read.
  const sheet = {
    ...sifted(whole, { ...draft.table, columns }, draft.table.by),
    isSifted: itemColumns !== undefined,
  };
  if (across) layOutAcross(draft, sheet, across);
  else layOutRows(draft, sheet);
  return sheet;
}

function tableLines(table: TableSettings): string[] {
  const lines = (Object.keys(tableKeys) as (keyof TableSettings)[]).flatMap((key) => {
    const value = table[key];
    if (value === undefined) return [];
    if (typeof value === 'object') return `  ${key}: [${value.map(scalar).join(', ')}]`;
    return `  ${key}: ${typeof value === 'string' ? scalar(value) : value}`;
  });
  return lines.length > 0 ? ['table:', ...lines] : [];
}

const scalar = (text: string) => (isBare(text) ? text : escaped(text));

/** In quotes and on one line, so that it is safe as a key and in a comment. */
const escaped = (text: string) => JSON.stringify(text);
