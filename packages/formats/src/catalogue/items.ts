// The table of `--items`: one row an item, with its settings and its group.
import { InputError, ModelError } from '@recourse/two-stage-model';
import { isTotalLabel } from '../cells/kind.js';
import type { Decimal } from '../cells/number.js';
import { counted, FileError, located, quoted } from '../errors.js';
import type { Path } from '../model/document.js';
import { typesAt } from '../model/json-schema.js';
import type { Model } from '../model/model.js';
import { checkedModel, faultIn, plainModel, type Template } from '../model/read.js';
import { withValue } from '../model/references.js';
import { findColumns, noRows, widthFault } from '../table/columns.js';
import { ItemKey, type Unnamed } from '../table/item-key.js';
import type { Names } from '../table/options.js';
import { eachRow, type Sheet } from '../table/sheet.js';
import { byLooseCode, differenceOf, isRounded, looseCode, roundedCode } from '../text/codes.js';
import { nameFinder, nameIn } from '../text/names.js';
import { isBlank, readSettings, type Cell } from './settings.js';

interface ItemsOptions {
  readonly by: Names;
  /** The column whose value is an item's group. */
  readonly group?: string;
  readonly decimal?: Decimal;
}

/** Each item's own model and group. */
export interface Items {
  /** Those that the table of items lists, in its order. */
  readonly names: readonly string[];
  readonly warnings: readonly string[];
  /** Throws a `FileError` where the item has no row, or its row makes no valid model. */
  modelOf(name: string): Model;
  /** `values` are the item's in the `by` columns. An item with no group is in the one called ''. */
  groupOf(name: string, values?: readonly string[]): string;
}

interface ItemRow {
  readonly cells: readonly string[];
  readonly row: number;
  readonly index: number;
  /** Why this item's row cannot be used. */
  fault?: FileError;
}

/** Fills in a template from a table of items. With no table, every item has the same model. */
export function readItems(
  template: Template,
  sheet: Sheet | undefined,
  options: ItemsOptions,
): Items {
  if (!sheet) {
    const [{ path, column } = { path: [], column: '' }, ...others] = template.references;
    // With no table of items, one of the `by` columns can still name a range's groups.
    if (path[1] === 'groupBy' && others.length === 0) {
      const groupOf = byKey({ ...options, group: column }, 'groupBy');
      const modelOf = (name: string): Model =>
        plainModel({
          ...template,
          references: [],
          data: withValue(template.data, path, groupOf(name) ?? '') as Template['data'],
        });
      return { names: [], warnings: [], modelOf, groupOf: byKey(options) };
    }
    const model = plainModel(template);
    return { names: [], warnings: [], modelOf: () => model, groupOf: byKey(options) };
  }
  const { file } = sheet;
  const shared = template.references.length > 0 ? undefined : plainModel(template);
  const { rows, notes } = rowsByItem(sheet, options.by);
  const noRow = noRowIn(file, rows);
  const cellsIn = (column: string): Cell[] => {
    const [place] = findColumns(sheet, [column]);
    return [...rows.values()].map(({ cells, row }) => ({ text: cells[place] ?? '', row }));
  };
  const rowOf = (name: string): ItemRow => {
    const found = rows.get(name);
    if (found && !found.fault) return found;
    throw found?.fault ?? noRow(name);
  };
  const groups = options.group === undefined ? undefined : cellsIn(options.group);
  const settings = template.references.map((reference) => {
    const cells = cellsIn(reference.column);
    return { ...reference, cells, ...readSettings(sheet, reference, cells, options.decimal) };
  });

  function filledIn({ row, index }: ItemRow): Model {
    let data: unknown = template.data;
    for (const { path, values } of settings) {
      if (values[index] instanceof FileError) throw values[index];
      data = withValue(data, path, values[index]);
    }
    try {
      return checkedModel(data);
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      const cause = settings.find(({ path }) => isAt(error.path, path));
      // A key that takes no value at all is misspelt in the model, whatever the cell holds.
      if (!cause || typesAt(cause.path).size === 0) throw faultIn(template, error);
      const isEmpty = cause.values[index] === undefined;
      throw new FileError(
        { file, row, column: cause.column },
        isEmpty ? `the cell is empty, and ${cause.path.join('.')} needs a value.` : error.message,
      );
    }
  }

  const gaps = settings.flatMap(({ path, column, cells }) => {
    const empty = cells.filter(({ text }) => isBlank(text));
    if (empty.length === 0) return [];
    const note = `${path.join('.')} is left out for ${counted(empty.length, 'item')} with no value here.`;
    return located({ file: sheet.file, row: empty[0].row, column }, note);
  });
  return {
    names: [...rows.keys()],
    warnings: [
      ...sheet.warnings,
      ...notes,
      ...settings.flatMap(({ warnings }) => warnings),
      ...gaps,
    ],
    modelOf: (name) => shared ?? filledIn(rowOf(name)),
    groupOf: (name) => (groups ? nameIn(groups[rowOf(name).index].text) : ''),
  };
}

/** With no table of items, only one of the `by` columns can name the groups. */
function byKey({ by, group }: ItemsOptions, asker = '--pool'): Items['groupOf'] {
  if (group === undefined) return () => '';
  const columns = [by].flat().flatMap((text) => text.split(','));
  const [place] = nameFinder(columns)(group);
  if (place !== undefined) return (name, values = name.split('/')) => values[place];
  throw new InputError(
    `${asker} ${quoted(group)} is not one of the --by columns. Add --items FILE with that column.`,
  );
}

/** A row that is at fault, or that another contradicts, costs its own item only. */
function rowsByItem(sheet: Sheet, by: Names) {
  const key = new ItemKey(sheet, by);
  const rows = new Map<string, ItemRow>();
  const unnamed: Unnamed[] = [];
  eachRow(sheet, (cells, row) => {
    const column = key.emptyIn(cells);
    if (column !== undefined) return cells.some(isTotalLabel) || unnamed.push({ row, column });
    const name = key.nameIn(cells, row);
    const earlier = rows.get(name);
    if (!earlier) {
      return rows.set(name, { cells, row, index: rows.size, fault: widthFault(sheet, cells, row) });
    }
    if (cells.every((cell, i) => cell.trim() === (earlier.cells[i] ?? '').trim())) return true;
    const reason = isRounded(name)
      ? roundedCode(name)
      : `${quoted(name)} is in row ${earlier.row} too. Keep one row for each item.`;
    return (earlier.fault ??= new FileError({ file: sheet.file, row }, reason));
  });
  const notes = key.unnamedNote(unnamed, rows.size > 0);
  const all = [...rows.values()];
  if (all.every(({ fault }) => fault)) throw all.at(0)?.fault ?? noRows(sheet);
  return { rows, notes };
}

/** The error for an item that is not listed. It names a row that was probably meant for it. */
function noRowIn(file: string, rows: ReadonlyMap<string, ItemRow>): (name: string) => FileError {
  let alike: Map<string, string[]> | undefined;
  const rounded = [...rows.keys()].find(isRounded);
  return (name) => {
    const [near] = (alike ??= byLooseCode(rows.keys())).get(looseCode(name)) ?? [];
    const fault = (row: string | undefined, reason: string) =>
      new FileError({ file, row: rows.get(row ?? '')?.row }, reason);
    if (near !== undefined) {
      return fault(
        near,
        `no row is for ${quoted(name)}, but this one is for ${quoted(near)}, which differs only in ` +
          `${differenceOf(name, near)}. Write it the same way in both tables.`,
      );
    }
    return rounded !== undefined && /^\d+$/.test(name)
      ? fault(rounded, `no row is for this item, and ${roundedCode(rounded)}`)
      : fault(undefined, 'no row is for this item. Add one.');
  };
}

/** Whether a fault is in a setting, or in the list that holds it. */
const isAt = (fault: Path, setting: Path): boolean =>
  setting.every((key, i) => key === fault[i] || (i === fault.length && typeof key === 'number'));
