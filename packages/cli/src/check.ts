import { checkModel, checkReach, targetLabel, unreachableWarning } from '@recourse/backtest';
import type { Hindsight, ModelCheck } from '@recourse/backtest';
import { splitHistory } from '@recourse/catalogue/internal';
import { problemOf } from '@recourse/formats';
import { solverNamed, type LpSolver } from '@recourse/lp-adapters';
import { isNetwork, type LinearProblem, type Problem, type Row } from '@recourse/two-stage-model';
import { inModel, loadSheet, nameOf, rowsOf } from './files.js';
import type { CatalogueFlags, PolicyFlags, TableFlags } from './flags.js';
import { counted, figure, table, targetAndAchieved } from './layout.js';
import { withProgress } from './progress.js';
import { objectiveName } from './run/describe.js';
import type { ModelFile } from './run/spec.js';
import { print, printJson, warn } from './terminal.js';

export interface CheckFlags extends TableFlags, CatalogueFlags, Pick<PolicyFlags, 'solver'> {
  readonly history?: number;
  readonly horizon?: number;
  readonly json?: boolean;
}

export const ADD_TABLE = 'To check the targets too, add a table: recourse check MODEL DATA';

export async function check(
  { path, model }: ModelFile,
  data: string | undefined,
  flags: CheckFlags,
): Promise<void> {
  const problem = problemOf(model);
  const rows = data === undefined ? undefined : await loadPeriods(data, problem, flags);
  const solver = await solverNamed(flags.solver);
  const found = await withProgress((progress) => {
    progress('Checking');
    return examine(problem, rows, flags, solver);
  }).catch((error: unknown) => {
    throw inModel(path, error);
  });
  if (flags.json) return printJson(findingsJson(found));
  const { ranges, warnings, reach } = found;
  print([
    `${nameOf(path)} is valid: ${sizeOf(problem)}.`,
    ...describeRanges(ranges),
    ...warnings.flatMap((warning) => ['', warning]),
    '',
    ...(reach && rows ? describeReach(problem, reach, rows.length) : [ADD_TABLE]),
  ]);
}

interface Examined extends ModelCheck {
  readonly periods?: number;
  readonly reach?: Hindsight;
}

export const examine = (
  problem: LinearProblem,
  rows: readonly Row[] | undefined,
  { horizon }: CheckFlags,
  solver: LpSolver,
): Examined => ({
  ...checkModel(problem, { rows, horizon, solver }),
  periods: rows?.length,
  reach: rows && checkReach(problem, rows, solver),
});

export interface Findings extends ModelCheck, Partial<Pick<Hindsight, 'conflict' | 'constraints'>> {
  readonly valid: true;
  readonly periods?: number;
  readonly reachable?: boolean;
  readonly clairvoyant?: number | null;
}

/** What `check --json` prints for one model. */
export const findingsJson = ({ periods, reach, ranges, warnings }: Examined): Findings => ({
  valid: true,
  periods,
  reachable: reach?.feasible,
  conflict: reach?.conflict,
  clairvoyant: reach && (reach.feasible ? reach.objective : null),
  constraints: reach?.constraints,
  ranges,
  warnings: [...warnings, ...(reach?.feasible === false ? [unreachableWarning(reach)] : [])],
});

async function loadPeriods(data: string, problem: Problem, flags: CheckFlags): Promise<Row[]> {
  const { rows, warnings } = rowsOf(await loadSheet(data, flags, problem.columns), problem, flags);
  warn(warnings);
  return splitHistory(rows, flags.history ?? 0).periods;
}

function sizeOf(problem: Problem): string {
  const { firstStage, responseVariables, constraints, columns } = problem;
  const targets = counted(constraints.length, 'target');
  if (isNetwork(problem)) {
    const { sources, sinks } = problem.layout;
    return [counted(sources.length, 'source'), counted(sinks.length, 'store'), targets].join(', ');
  }
  return [
    counted(firstStage.variables.length, 'first-stage variable'),
    counted(responseVariables.length, 'second-stage variable'),
    targets,
    counted(columns.length, 'column'),
  ].join(', ');
}

function describeRanges(ranges: ModelCheck['ranges']): string[] {
  const rows = ranges.map(({ kind, smallest, largest, risky }) => [
    kind,
    figure(smallest.size, 3),
    figure(largest.size, 3),
    risky ? 'RISKY' : 'safe',
  ]);
  return rows.length > 0
    ? ['', ...table('lrrl', [['Numbers', 'Smallest', 'Largest'], ...rows])]
    : [];
}

function describeReach(problem: Problem, reach: Hindsight, periods: number): string[] {
  if (reach.feasible) {
    const relaxed = reach.relaxed ? ' and some rules relaxed' : '';
    // A rule of stock that the bound leaves out may still put a target out of reach.
    const verdict =
      reach.relaxed && problem.dynamics
        ? 'No target was found out of reach'
        : 'Every target can be reached';
    return [
      `${verdict} over the ${counted(periods, 'period')}.`,
      `With perfect foresight${relaxed}, the best ` +
        `${objectiveName(problem).toLowerCase()} is ${figure(reach.objective)}.`,
    ];
  }
  const conflict = new Set(reach.conflict);
  const rows = reach.constraints.map((standing) => [
    targetLabel(standing.name),
    ...targetAndAchieved(standing),
    !standing.met ? 'MISSED' : conflict.has(standing.name) ? 'met, but in the conflict' : 'met',
  ]);
  return [
    unreachableWarning(reach),
    '',
    ...table('lrrl', [['Target', 'Wanted', 'Nearest'], ...rows]),
  ];
}
