// `recourse check` on every item of a catalogue.
import { problemOf, splitCatalogue, type Model, type Sheet } from '@recourse/formats';
import { solverNamed, type LpSolver } from '@recourse/lp-adapters';
import { ADD_TABLE, examine, findingsJson, type CheckFlags, type Findings } from '../check.js';
import { errorOf, failureOf, type Failure } from '../errors.js';
import { loadSheet, nameOf, rowsOf, splitHistory } from '../files.js';
import { counted, figure } from '../layout.js';
import { withProgress } from '../progress.js';
import { print, printJson, warn } from '../terminal.js';
import type { ByFlags, ItemModels } from './load.js';
import { abridged, byCause, failureOfAll } from './messages.js';

/** An item, whose `read` throws if its own settings are at fault. */
interface Subject {
  readonly name: string;
  readonly read: () => { readonly model: Model; readonly sheet?: Sheet };
}

export async function checkCatalogue(
  model: ItemModels,
  data: string | undefined,
  flags: CheckFlags & ByFlags,
): Promise<void> {
  const subjects = await loadSubjects(model, data, flags);
  const solver = await solverNamed(flags.solver);
  const runs: [string, Findings][] = [];
  const failed: (Failure & { readonly name: string })[] = [];
  await withProgress((progress) => {
    subjects.forEach(({ name, read }, i) => {
      try {
        runs.push([name, findingsOf(read(), flags, solver)]);
      } catch (error) {
        failed.push({ name, ...failureOf(error) });
      }
      progress('Items', i + 1, subjects.length);
    });
  });
  if (flags.json) {
    const errors = failed.map(({ name, error }) => [name, error] as const);
    printJson({ runs: Object.fromEntries(runs), errors: Object.fromEntries(errors) });
  } else if (runs.length > 0) {
    print(describeFindings(nameOf(model.path), runs));
  }
  if (failed.length > 0) throw errorOf(failureOfAll(failed, subjects.length));
}

async function loadSubjects(
  { model, items }: ItemModels,
  data: string | undefined,
  flags: ByFlags,
): Promise<Subject[]> {
  if (data === undefined) {
    return items.names.map((name) => ({ name, read: () => ({ model: items.modelOf(name) }) }));
  }
  const table = { ...flags, columns: problemOf(model).columns };
  const sheet = await loadSheet(data, flags, table.columns);
  warn(sheet.warnings);
  return splitCatalogue(sheet, { by: flags.by, table, items }).map((item) => ({
    name: item.name,
    read() {
      if ('error' in item) throw item.error;
      return item;
    },
  }));
}

function findingsOf(
  { model, sheet }: ReturnType<Subject['read']>,
  flags: CheckFlags,
  solver: LpSolver,
): Findings {
  const problem = problemOf(model);
  const table = sheet && rowsOf(sheet, problem, flags);
  const rows = table && splitHistory(table.rows, flags.history ?? 0).periods;
  const found = findingsJson(examine(problem, rows, flags, solver));
  return { ...found, warnings: [...(table?.warnings ?? []), ...found.warnings] };
}

function describeFindings(model: string, runs: readonly (readonly [string, Findings])[]): string[] {
  const warnings = runs.flatMap(([name, run]) => run.warnings.map((text) => [name, text] as const));
  const reachable = runs.filter(([, run]) => run.reachable).length;
  return [
    `${model} is valid for ${counted(runs.length, 'item')}.`,
    ...(warnings.length > 0 ? ['', ...abridged(byCause(warnings))] : []),
    '',
    runs[0][1].periods === undefined
      ? ADD_TABLE
      : `Every target can be reached for ${reachable === runs.length ? 'all' : figure(reachable)} of them.`,
  ];
}
