import { csvLine, stockColumns } from '@recourse/formats';
import type { Problem, Vector } from '@recourse/two-stage-model';
import { variableNames } from './commitments.js';
import { inFull } from './dates.js';
import type { StoredRecord } from './documents.js';
import { records, type Read } from './records.js';

/** An item, and its values in the columns that tell it from the others. */
interface Item {
  readonly read: Read;
  readonly key: readonly string[];
}

/** The lines of decisions.csv. It has the columns of every item and amendment, so a cell may be empty. */
export function* decisions(by: readonly string[], items: readonly Item[]): Generator<string, void> {
  const layouts = items.map(({ read }) =>
    read(({ tables, problemAt }) => ({
      dates: tables.get('state').dates,
      parts: tables.ids('settings').map((settings) => namesOf(problemAt({ settings }))),
    })),
  );
  const all = layouts.flatMap(({ parts }) => parts);
  const names = (all.at(0) ?? []).flatMap((_, part) => [
    ...new Set(all.flatMap((each) => each[part])),
  ]);
  const dated = layouts.some(({ dates }) => dates);
  yield csvLine([...by, 'period', ...(dated ? ['date'] : []), ...names]);
  for (const [i, { read, key }] of items.entries()) {
    const { dates, parts } = layouts[i];
    const places = parts.map((own) => new Map(own.flat().map((name, place) => [name, place])));
    for (const record of records(read)) {
      // A row alone cannot show that its midnight is a time of day, as a whole table does.
      const date = record.date && dates === 'times' ? inFull(record.date) : record.date;
      const [own, values] = [places[(record.settings ?? 1) - 1], valuesOf(record)];
      const cells = names.map((name) => values[own.get(name) ?? -1]);
      yield csvLine([...key, record.period, ...(dated ? [date] : []), ...cells]);
    }
  }
}

/** A model's headings, by kind. The same kind of every model stands together. */
const namesOf = (problem: Problem): (readonly string[])[] => [
  variableNames(problem),
  problem.responseVariables,
  stockColumns(problem),
  problem.constraints.map(({ name }) => `price:${name}`),
];

const valuesOf = ({ commitment, response, stock, prices }: StoredRecord): Vector => [
  ...commitment,
  ...response,
  ...(stock ? [...stock.carried, ...stock.wasted, ...stock.backlog] : []),
  ...prices,
];
