import type { Catalogue, Reading, View } from '@recourse/live';
import { note, print, printCsv, printJson } from '../../terminal.js';
import { byOf, keyOf, startedIn } from './catalogue/results.js';
import { catalogueStatus } from './catalogue/status.js';
import { describeStatus } from './describe-status.js';
import { outcomesTable } from './outcomes.js';
import { namedRecord, withStore, type ItemFlag } from './shared.js';

interface ExportFlags extends ItemFlag {
  readonly outcomes?: boolean;
  readonly changes?: boolean;
}

export async function status(path: string, flags: ItemFlag): Promise<void> {
  const { item, json } = flags;
  const show = (view: View): void => {
    const status = view.status();
    const named = item === undefined ? {} : { runs: { [item]: status }, errors: {} };
    if (json) printJson({ ...status, ...named });
    else print(describeStatus(status));
  };
  await withStore(path, flags, {
    one(store) {
      store.verify();
      show(store);
    },
    many: (catalogue) =>
      item === undefined ? catalogueStatus(catalogue, flags) : show(catalogue.item(item)),
  });
}

/** The whole store is checked first, so that damage leaves no partial output. */
export const exportStore = (path: string, flags: ExportFlags): Promise<void> =>
  withStore(path, flags, {
    one(store) {
      store.verify();
      exportOne(store, store.reading, flags);
    },
    many(catalogue) {
      if (flags.item !== undefined)
        return exportOne(catalogue.item(flags.item), catalogue.reading, flags);
      catalogue.verify();
      exportAll(catalogue, flags);
    },
  });

function exportOne(view: View, reading: Reading, flags: ExportFlags): void {
  if (flags.outcomes) printOutcomes([], [{ key: [], view: () => view }], reading);
  else if (flags.json || flags.changes) printJson(jsonOf(view, flags));
  else printLines(view.decisions());
}

function exportAll(catalogue: Catalogue, flags: ExportFlags): void {
  const [by, members] = [byOf(catalogue), startedIn(catalogue)];
  if (flags.outcomes) {
    const items = members.map((member) => ({
      key: keyOf(member, by),
      view: () => catalogue.item(member.name),
    }));
    printOutcomes(by, items, catalogue.reading);
  } else if (flags.json || flags.changes) {
    const runs = members.map(({ name }) => [name, jsonOf(catalogue.item(name), flags)] as const);
    printJson({ runs: Object.fromEntries(runs) });
  } else printLines(catalogue.decisions(by));
}

function jsonOf(view: View, { changes }: ExportFlags): object {
  const withNames = (record: Parameters<View['problemOf']>[0]) =>
    namedRecord(view.problemOf(record), record);
  if (!changes) return { records: Array.from(view.records(), withNames) };
  return {
    changes: view.changes().map(({ replaced, ...change }) => ({
      ...change,
      replaced: { ...replaced, records: replaced.records?.map(withNames) },
    })),
  };
}

function printOutcomes(...given: Parameters<typeof outcomesTable>): void {
  const { lines, flags } = outcomesTable(...given);
  printLines(lines);
  if (flags.length > 0) note(`Read this table with ${flags.join(' ')}.`);
}

/** A write for each line would take most of the time. */
const CHUNK = 1 << 16;

function printLines(lines: Iterable<string>): void {
  let text = '';
  for (const line of lines) {
    if ((text += line).length < CHUNK) continue;
    printCsv(text);
    text = '';
  }
  printCsv(text);
}
