import { openTable, problemOf, readItems, readRows, readTemplate } from '@recourse/formats';
import { splitCatalogue, starterModel } from '@recourse/formats';

/** Reads a table as `plan` would, with a model and perhaps a table of items. */
export async function readWith(model, sales, { items: list, ...flags } = {}) {
  const template = readTemplate(model, { file: 'model.yaml' });
  const table = { ...template.table, ...flags };
  const { by } = table;
  const listed = list && (await openTable(list, { file: 'items.csv', columns: [by].flat() }));
  const items = readItems(template, listed, { by: by ?? [] });
  const typical = items.modelOf(items.names.at(0) ?? '');
  const { columns, nonNegative } = problemOf(typical);
  const sheet = await openTable(sales, { ...table, file: 'sales.csv', columns });
  const options = { ...table, columns, nonNegative, newSinks: true };
  const parts = by
    ? splitCatalogue(sheet, { by, table: options, items })
    : [{ name: '', sheet, model: typical }];
  const result = { read: {}, errors: {}, warnings: [...items.warnings], columns, table };
  for (const { name, error, ...item } of parts) {
    if (error) result.errors[name] = error.message;
    else {
      // Items reach their workers as JSON.
      const own = readRows(JSON.parse(JSON.stringify(item.sheet)), options);
      const demand = own.rows.map(({ values }) => values.reduce((a, b) => a + b));
      result.read[name] = { ...item, ...own, demand };
      result.warnings.push(...own.warnings);
    }
  }
  return result;
}

/** Reads a table with the model that `init` writes for it. */
export async function started(sales, flags = {}) {
  const notes = [];
  const sheet = await openTable(sales, { ...flags, file: 'sales.csv' });
  const model = starterModel(sheet, flags, {
    settleGaps: true,
    onNote: (note) => notes.push(note),
  });
  return { ...(await readWith(model, sales)), notes, model };
}

/** Each item's mean demand in a period, to the nearest tenth. */
export const meansOf = ({ read }) =>
  Object.fromEntries(
    Object.entries(read).map(([name, { demand }]) => [
      name,
      Math.round((10 * demand.reduce((a, b) => a + b)) / demand.length) / 10,
    ]),
  );
