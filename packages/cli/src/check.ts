import { checkModel, checkReach, unreachableWarning } from '@recourse/backtest';
import type { Hindsight, ModelCheck } from '@recourse/backtest';
import { problemOf } from '@recourse/formats';
import { solverNamed } from '@recourse/lp-adapters';
import type { Problem, Row } from '@recourse/two-stage-model';
import { inModel, loadSheet, nameOf, rowsOf, splitHistory } from './files.js';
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

export async function check(
  { path, model }: ModelFile,
  data: string | undefined,
  flags: CheckFlags,
): Promise<void> {
  const problem = problemOf(model);
  const rows = data === undefined ? undefined : await loadPeriods(data, problem, flags);
  const solver = await solverNamed(flags.solver);
  const { ranges, warnings, reach } = await withProgress((progress) => {
    progress('Checking');
    const found = checkModel(problem, { rows, horizon: flags.horizon, solver });
    return { ...found, reach: rows && checkReach(problem, rows, solver) };
  }).catch((error: unknown) => {
    throw inModel(path, error);
  });
  if (flags.json) {
    const unreachable = reach?.feasible === false ? [unreachableWarning(reach)] : [];
    const found = reach && {
      periods: rows?.length,
      reachable: reach.feasible,
      conflict: reach.conflict,
      clairvoyant: reach.feasible ? reach.objective : null,
      constraints: reach.constraints,
    };
    return printJson({ valid: true, ...found, ranges, warnings: [...warnings, ...unreachable] });
  }
  print([
    `${nameOf(path)} is valid: ${sizeOf(problem)}.`,
    ...describeRanges(ranges),
    ...warnings.flatMap((warning) => ['', warning]),
    '',
    ...(reach && rows
      ? describeReach(problem, reach, rows.length)
      : ['Add a table, as recourse check MODEL DATA, to hold the targets against it.']),
  ]);
}

async function loadPeriods(data: string, problem: Problem, flags: CheckFlags): Promise<Row[]> {
  const { rows, warnings } = rowsOf(await loadSheet(data, flags, problem.columns), problem, flags);
  warn(warnings);
  return splitHistory(rows, flags.history ?? 0).periods;
}

const sizeOf = ({ firstStage, responseVariables, constraints, columns }: Problem): string =>
  [
    counted(firstStage.variables.length, 'commitment'),
    counted(responseVariables.length, 'response variable'),
    counted(constraints.length, 'target'),
    counted(columns.length, 'column'),
  ].join(', ');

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
      `With every row known in advance${relaxed}, the best ` +
        `${objectiveName(problem).toLowerCase()} is ${figure(reach.objective)}.`,
    ];
  }
  const conflict = new Set(reach.conflict);
  const rows = reach.constraints.map((standing) => [
    standing.name,
    ...targetAndAchieved(standing),
    !standing.met ? 'MISSED' : conflict.has(standing.name) ? 'met, but in the conflict' : 'met',
  ]);
  return [
    unreachableWarning(reach),
    '',
    ...table('lrrl', [['Target', 'Wanted', 'Nearest'], ...rows]),
  ];
}
