import type { Advice, Batch, CommitOptions, Rows, Store, StoredRecord } from '@recourse/live';
import { isNetwork, OrderError } from '@recourse/two-stage-model';
import { abridged } from '../../catalogue/messages.js';
import { tableFlagsOf, withModelTable } from '../../flags.js';
import { counted, figure, table } from '../../layout.js';
import { objectiveName } from '../../run/describe.js';
import { note, print, printJson, safe, warn } from '../../terminal.js';
import { commitCatalogue, observeCatalogue } from './catalogue/steps.js';
import { newSinkWarnings } from './new-sinks.js';
import { amounts, named, namedRecord, periodName, withStore, type ItemFlag } from './shared.js';
import { openRows, readObservations, withKnownColumns, type RowFlags } from './tables.js';
import { beyondHorizon, changedWarnings, recordWarnings, skippedNote } from './warnings.js';

export const commit = (path: string, flags: CommitOptions & ItemFlag): Promise<void> =>
  withStore(path, flags, {
    many: (catalogue) => commitCatalogue(catalogue, flags),
    one(store) {
      const { date, period } = flags;
      const { repeated, ...advice } = store.commit({ date, period });
      if (repeated) {
        const unused = date !== undefined && !advice.date?.startsWith(date);
        note(
          `${periodName(advice)} had this advice already${unused ? `, so ${date} is not used` : ''}.`,
        );
      }
      if (flags.json) return printJson(advice);
      const lines = amounts(advice.commitment);
      const verb = isNetwork(store.problem) ? 'order' : 'commit';
      print([
        `${periodName(advice)}: ${verb}${lines.length > 0 ? '' : ' nothing.'}`,
        ...lines,
        ...describeBasis(advice),
      ]);
    },
  });

/** With stock: the figures from which each order follows, and what changed it. */
function describeBasis({
  onHand = {},
  onOrder,
  coverDemand,
  orderUpTo,
  due,
  note: why,
  review,
}: Advice): string[] {
  const columns = {
    'On hand': onHand,
    'On order': onOrder,
    'Demand to cover': coverDemand,
    'Order up to': orderUpTo,
  };
  const rows = Object.keys(onHand).map((name) => [
    name,
    ...Object.values(columns).map((units) =>
      units?.[name] === undefined ? '' : figure(units[name], 4),
    ),
    String(due?.[name] ?? ''),
  ]);
  if (rows.length === 0) return [];
  const words = [why, review && `Look at this order first: ${review}.`].flatMap((text) =>
    text ? safe(text) : [],
  );
  return ['', ...table('lrrrrl', [['', ...Object.keys(columns), 'Due'], ...rows]), ...words];
}

export const observe = (path: string, file: string, flags: RowFlags): Promise<void> =>
  withStore(path, flags, {
    many: (catalogue) => observeCatalogue(catalogue, file, flags),
    async one(store) {
      const table = await loadRows(store, file, flags);
      const { rows, period, future } = table;
      if (period === undefined || rows.length !== 1)
        return showBatch(store, store.observeRows(table), flags);
      // One numbered row must be that period's, whether it is new or a retry.
      const [{ values, ...circumstances }] = rows;
      const step = store.observe(period, named(store.problem.columns, values), {
        ...circumstances,
        future,
      });
      if (step.repeated) note(`${periodName(step)} was already recorded, with the same values.`);
      warn(recordWarnings([step]));
      if (flags.json) printJson(namedRecord(store.problemOf(step), step));
      else print(describeRecord(store, step));
    },
  });

export async function loadRows(store: Store, file: string, given: RowFlags): Promise<Rows> {
  const { problem, reading } = store;
  const { sheet, table } = await openRows(
    file,
    withModelTable(given, store.model),
    problem.columns,
  );
  const flags = withKnownColumns(table, sheet, reading);
  const before = store.rowsBefore(flags.period ?? Infinity, 2);
  const { warnings, ...rows } = readObservations(sheet, problem, flags, before);
  const seen = [...problem.columns, ...(reading.ignored ?? [])];
  warn([...warnings, ...newSinkWarnings(sheet, tableFlagsOf(flags), seen)]);
  return rows;
}

function showBatch(store: Store, batch: Batch, { json }: RowFlags): void {
  const { records, skipped, changed, beyond } = batch;
  warn(abridged(changedWarnings(changed)));
  warn(abridged(recordWarnings(records)));
  const latest = records.at(-1);
  if (json) {
    const all = records.map((record) => namedRecord(store.problemOf(record), record));
    printJson({ ...all.at(-1), recorded: all.length, skipped, changed, records: all });
  } else {
    print([
      ...skippedNote(skipped),
      ...(records.length > 1
        ? [`Recorded ${counted(records.length, 'period')}, from period ${records[0].period}.`]
        : []),
      ...(latest ? describeRecord(store, latest) : ['There is no new period.']),
    ]);
  }
  if (beyond > 0) throw new OrderError(beyondHorizon(beyond));
}

function describeRecord(store: Store, record: StoredRecord): string[] {
  const problem = store.problemOf(record);
  const { response, stock } = namedRecord(problem, record);
  const objective = `${objectiveName(problem).toLowerCase()} of ${figure(record.objective)}`;
  return [
    `${periodName(record)} is recorded, at a ${objective}.`,
    ...amounts({ ...response, ...stock }),
  ];
}
