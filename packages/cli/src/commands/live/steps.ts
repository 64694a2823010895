import { FileError, readRows, type Table } from '@recourse/formats';
import type { CommitOptions, Store } from '@recourse/live';
import type { Row } from '@recourse/two-stage-model';
import { loadSheet } from '../../files.js';
import { tableFlagsOf, withModelTable, type TableFlags } from '../../flags.js';
import { counted, figure } from '../../layout.js';
import { note, print, printJson, warn } from '../../terminal.js';
import { amounts, named, namedRecord, periodName, withStore, type JsonFlag } from './shared.js';

export interface CommitFlags extends CommitOptions, JsonFlag {}

export interface ObserveFlags extends TableFlags, JsonFlag {
  readonly period: number;
  readonly committed?: ReadonlyMap<string, number>;
}

export async function commit(path: string, { date, period, json }: CommitFlags): Promise<void> {
  const { repeated, ...advice } = await withStore(path, (store) => store.commit({ date, period }));
  if (repeated) {
    const unused = date !== undefined && !advice.date?.startsWith(date);
    note(`${periodName(advice)} was already committed${unused ? `, so ${date} is not used` : ''}.`);
  }
  if (json) return printJson(advice);
  const lines = amounts(advice.commitment);
  print([`${periodName(advice)}: commit${lines.length > 0 ? '' : ' nothing.'}`, ...lines]);
}

export async function observe(path: string, file: string, flags: ObserveFlags): Promise<void> {
  await withStore(path, async (store) => {
    const { problem } = store;
    const { values, ...circumstances } = await soleRow(
      store,
      file,
      withModelTable(flags, store.model),
    );
    const step = store.observe(flags.period, named(problem.columns, values), {
      ...circumstances,
      committed: Object.fromEntries(flags.committed ?? []),
    });
    if (step.repeated) note(`${periodName(step)} was already recorded, with the same values.`);
    warn(step.warnings);
    if (step.fallback) warn(['the hard limits left no feasible decision, so none was taken.']);
    const record = namedRecord(problem, step);
    if (flags.json) return printJson(record);
    const objective = `${problem.sense === 'maximize' ? 'value' : 'cost'} of ${figure(step.objective)}`;
    print([
      `${periodName(step)} is recorded, at a ${objective}.`,
      ...amounts({ ...record.response, ...record.stock }),
    ]);
  });
}

async function soleRow(
  store: Store,
  file: string,
  flags: ObserveFlags,
): Promise<Row & Pick<Table, 'future'>> {
  const { columns, nonNegative } = store.problem;
  const sheet = await loadSheet(file, flags, columns);
  const before = store.rowsBefore(flags.period, 2);
  const [previous, after] = [before.at(-1)?.values, before.flatMap(({ date }) => date ?? [])];
  const options = { ...tableFlagsOf(flags), columns, nonNegative, previous, after };
  const { rows, future, warnings } = readRows(sheet, options);
  warn(warnings);
  if (rows.length === 1) return { ...rows[0], future };
  throw new FileError(
    { file: sheet.file },
    `it has ${counted(rows.length, 'period')}. Give a table with only period ${flags.period}.`,
  );
}
