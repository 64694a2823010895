import { solveMps, solveSmps, type Conflict, type SmpsSolution } from '@recourse/solve';
import { limits, readMps, readSmps } from '@recourse/formats';
import { solverNamed } from '@recourse/lp-adapters';
import { InputError, type Named } from '@recourse/two-stage-model';
import { nameOf, readBytes } from '../files.js';
import type { PolicyFlags } from '../flags.js';
import { counted, figure, percent, table } from '../layout.js';
import { withProgress } from '../progress.js';
import { note, print, printJson, safe, warn } from '../terminal.js';
import { locateSmps, type SmpsPaths } from './locate.js';

export interface SolveFlags extends Pick<PolicyFlags, 'solver' | 'seed'> {
  readonly tim?: string;
  readonly sto?: string;
  readonly samples?: number;
  readonly json?: boolean;
}

const DIGITS = 10;
const MOST_SHOWN = 50;

export async function solve(file: string, flags: SolveFlags): Promise<void> {
  const paths = await locateSmps(file, flags);
  await (paths ? solveStochastic(paths, flags) : solvePlain(file, flags));
}

const read = (path: string): Promise<Uint8Array> => readBytes(path, limits.mpsBytes);

const solving = <T>(work: () => T): Promise<T> =>
  withProgress((progress) => {
    progress('Solving');
    return work();
  });

async function solvePlain(file: string, flags: SolveFlags): Promise<void> {
  if (flags.samples !== undefined) {
    throw new InputError('--samples is for SMPS. Add --tim and --sto, or leave it out.');
  }
  const mps = readMps(await read(file), { file: nameOf(file) });
  warn(mps.warnings);
  const solver = await solverNamed(flags.solver);
  const solution = await solving(() => solveMps(mps, { solver }));
  if (flags.json) return printJson(solution);
  const { status, objective, values } = solution;
  const optimum = objective === null ? [] : [['Objective', figure(objective, DIGITS)]];
  print([
    ...table('ll', [['Status', status], ...optimum]),
    ...describeValues('Variable', values),
    ...describeConflict(solution.conflict),
  ]);
}

async function solveStochastic(files: SmpsPaths, flags: SolveFlags): Promise<void> {
  const inputs = {
    core: await read(files.core),
    time: await read(files.time),
    stochastic: await read(files.stochastic),
  };
  const smps = readSmps(inputs, { files });
  warn(smps.warnings);
  const { samples, seed } = flags;
  const solver = await solverNamed(flags.solver);
  const solution = await solving(() => solveSmps(smps, { solver, samples, seed }));
  solution.notes.forEach(note);
  if (flags.json) return printJson(solution);
  print([
    ...describeSolution(solution),
    ...describeValues('First stage', solution.firstStage),
    ...describeConflict(solution.conflict),
  ]);
}

const describeConflict = (conflict?: Conflict): string[] =>
  conflict ? ['', safe(conflict.message)] : [];

function describeSolution({ status, objective, evpi, vss, sampling }: SmpsSolution): string[] {
  const figures = [
    ['Objective', objective, ''],
    ['EVPI', evpi, 'what knowing the outcome in advance would gain'],
    ['VSS', vss, 'what planning for the mean outcome would lose'],
  ] as const;
  const rows = figures.flatMap(([name, value, meaning]) =>
    value === null ? [] : [[name, figure(value, sampling ? 6 : DIGITS), meaning]],
  );
  const lines = table('lll', [['Status', status], ...rows]);
  if (!sampling) return lines;
  const names = { lower: 'Lower bound', upper: 'Upper bound', evpi: 'EVPI', vss: 'VSS' };
  const intervals = (['lower', 'upper', 'evpi', 'vss'] as const).flatMap((key) => {
    const found = sampling[key];
    if (!found) return [];
    return [[names[key], figure(found.estimate), `${figure(found.low)} to ${figure(found.high)}`]];
  });
  const header = ['', 'Estimate', `${percent(sampling.confidence, 0)} interval`];
  return [
    ...lines,
    '',
    `Estimated from ${sampling.replications} samples of ${counted(sampling.samples, 'scenario')}.`,
    ...table('lrl', [header, ...intervals]),
  ];
}

function describeValues(heading: string, values: Named | null): string[] {
  const all = Object.entries(values ?? {});
  if (all.length === 0) return [];
  const shown =
    all.length <= MOST_SHOWN ? all : all.filter(([, x]) => x !== 0).slice(0, MOST_SHOWN);
  const rest = all.length - shown.length;
  return [
    '',
    ...table('lr', [[heading, 'Value'], ...shown.map(([name, x]) => [name, figure(x, DIGITS)])]),
    ...(rest > 0 ? [`and ${figure(rest)} more, which --json gives`] : []),
  ];
}
