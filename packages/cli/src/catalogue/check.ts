// `recourse check` on every item of a catalogue.
import { rangeOf, rowsIn, splitHistory, type ItemSpec } from '@recourse/catalogue/internal';
import { problemOf } from '@recourse/formats';
import { solverNamed, type LpSolver } from '@recourse/lp-adapters';
import { ADD_TABLE, examine, findingsJson, type CheckFlags, type Findings } from '../check.js';
import { errorOf, failureOf, type Failure } from '../errors.js';
import { nameOf } from '../files.js';
import { counted, figure } from '../layout.js';
import { withProgress } from '../progress.js';
import { print, printJson } from '../terminal.js';
import { loadTable } from './items.js';
import type { ByFlags, ItemModels } from './load.js';
import { abridged, byCause, failureOfAll } from './messages.js';

/** An item, whose `read` throws if its own settings are at fault. */
interface Subject {
  readonly name: string;
  readonly read: () => Pick<ItemSpec, 'model'> & Partial<ItemSpec>;
}

export async function checkCatalogue(
  model: ItemModels,
  data: string | undefined,
  flags: CheckFlags & ByFlags,
): Promise<void> {
  const subjects: readonly Subject[] =
    data === undefined
      ? model.items.names.map((name) => ({
          name,
          read: () => ({ model: model.items.modelOf(name) }),
        }))
      : (await loadTable(model, data, flags)).items;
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
    print(describeFindings(nameOf(model.path), runs, rangeOf(model.model) !== undefined));
  }
  if (failed.length > 0) throw errorOf(failureOfAll(failed, subjects.length));
}

function findingsOf(
  { model, columns, warnings = [] }: ReturnType<Subject['read']>,
  flags: CheckFlags,
  solver: LpSolver,
): Findings {
  const problem = problemOf(model);
  const rows = columns && splitHistory(rowsIn(columns), flags.history ?? 0).periods;
  const found = findingsJson(examine(problem, rows, flags, solver));
  return { ...found, warnings: [...warnings, ...found.warnings] };
}

function describeFindings(
  model: string,
  runs: readonly (readonly [string, Findings])[],
  isRange: boolean,
): string[] {
  const warnings = runs.flatMap(([name, run]) => run.warnings.map((text) => [name, text] as const));
  const reachable = runs.filter(([, run]) => run.reachable).length;
  return [
    `${model} is valid for ${counted(runs.length, 'item')}.`,
    ...(warnings.length > 0 ? ['', ...abridged(byCause(warnings))] : []),
    '',
    runs[0][1].periods === undefined
      ? ADD_TABLE
      : `Every target${isRange ? ' of their own' : ''} can be reached for ${reachable === runs.length ? 'all' : figure(reachable)} of them.`,
    ...(isRange
      ? ['Whether the targets and limits under catalogue agree shows only in a run.']
      : []),
  ];
}
