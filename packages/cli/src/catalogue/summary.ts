// A catalogue's results: as JSON, as CSV, and for a planner to read.
import { baselineLabel, policyLabel, strongestFirst } from '@recourse/backtest';
import type { Backtest, Baseline } from '@recourse/backtest';
import type { RangeResult } from '@recourse/catalogue';
import { csvLine } from '@recourse/formats';
import { counted, figure, percent, table } from '../layout.js';
import { describeTotals, objectiveName, shortfallOf } from '../run/describe.js';

export interface Entry {
  readonly name: string;
  readonly folder: string;
  /** One or the other. */
  readonly summary?: Backtest;
  readonly error?: string;
  readonly warnings: readonly string[];
}

const MOST_SHOWN = 40;

const runsOf = (entries: readonly Entry[]): (Backtest & { readonly name: string })[] =>
  entries.flatMap(({ name, summary }) => (summary ? { ...summary, name } : []));

const missedIn = ({ constraints }: Pick<Baseline, 'constraints'>): number =>
  constraints.filter(({ met }) => !met).length;

export const catalogueJson = (entries: readonly Entry[], catalogue?: RangeResult): object => ({
  runs: Object.fromEntries(entries.flatMap((e) => (e.summary ? [[e.name, e.summary]] : []))),
  errors: Object.fromEntries(entries.flatMap((e) => (e.summary ? [] : [[e.name, e.error]]))),
  catalogue,
});

export function catalogueCsv(entries: readonly Entry[]): string {
  const runs = runsOf(entries);
  const targets = runs[0].constraints.map(({ name }) => name);
  const baselines = [...new Set(runs.flatMap((run) => run.baselines.map(({ name }) => name)))];
  const header = [
    ...['item', 'folder', 'periods', 'objective', 'missed', 'fallbacks', 'clairvoyant'],
    ...targets.flatMap((name) => [`achieved:${name}`, `price:${name}`]),
    ...baselines.flatMap((name) => [`objective:${name}`, `missed:${name}`]),
    ...['warnings', 'error'],
  ];
  const lines = entries.map(({ name, folder, summary: run, warnings, error }) => [
    ...[name, run && folder, run?.periods, run?.objective, run && missedIn(run), run?.fallbacks],
    run?.clairvoyant ?? undefined,
    ...targets.flatMap((_, i) => [run?.constraints[i].achieved, run?.constraints[i].price]),
    ...baselines.flatMap((wanted) => {
      const baseline = run?.baselines.find((each) => each.name === wanted);
      return [baseline?.objective, baseline && missedIn(baseline)];
    }),
    ...[warnings.join(' '), error],
  ]);
  return [header, ...lines].map(csvLine).join('');
}

export function describeCatalogue(by: string, entries: readonly Entry[]): string[] {
  const runs = runsOf(entries);
  const [first] = runs;
  const missing = runs.filter(missedIn);
  const isLong = runs.length > MOST_SHOWN;
  const shown = isLong ? [...missing, ...runs.filter((run) => !missedIn(run))] : runs;
  const rows = shown
    .slice(0, MOST_SHOWN)
    .map((run) => [run.name, figure(run.periods), figure(run.objective), shortfallOf(run)]);
  const rest = `and ${figure(runs.length - MOST_SHOWN)} more, which --json and --out give in full`;
  const failed = entries.length - runs.length;
  const total = runs.reduce((sum, { objective }) => sum + objective, 0);
  const hasTargets = runs.some(({ constraints }) => constraints.length > 0);
  const [met, missed] = [runs.length - missing.length, missing.length].map((n) => figure(n));
  const counts = [
    ...(hasTargets ? [`${met} met every target`, `${missed} missed one or more`] : []),
    ...(failed ? [`${figure(failed)} failed`] : []),
  ];
  return [
    ...table('lrrl', [[by, 'Periods', objectiveName(first), hasTargets ? 'Targets' : ''], ...rows]),
    ...(isLong ? [rest] : []),
    '',
    `${policyLabel(first.policy)} on ${counted(entries.length, 'item')}` +
      (counts.length > 0 ? `: ${counts.join(', ')}` : ''),
    `${objectiveName(first)} ${figure(total)} in all`,
    ...describeTotals(runs),
    ...comparisons(runs, total, hasTargets),
  ];
}

/** The totals of the baselines that every item has. */
function comparisons(runs: readonly Backtest[], total: number, hasTargets: boolean): string[] {
  const [first] = runs;
  const minimises = first.sense === 'minimize';
  const totals = first.baselines.flatMap(({ name, hindsight }) => {
    const all = runs.flatMap(({ baselines }) => baselines.filter((each) => each.name === name));
    if (all.length < runs.length) return [];
    const objective = all.reduce((sum, each) => sum + each.objective, 0);
    return [{ name, hindsight, objective, short: all.filter(missedIn).length }];
  });
  const rows = strongestFirst(totals, first.sense).map(({ name, objective: theirs, short }) => {
    const saving = (minimises ? theirs - total : total - theirs) / Math.abs(theirs);
    const misses = short ? `misses a target on ${counted(short, 'item')}` : 'meets every target';
    const label = baselineLabel(name, first.totals !== undefined);
    return [label, figure(theirs), theirs === 0 ? '' : percent(saving), hasTargets ? misses : ''];
  });
  const header = ['Compared with', objectiveName(first), minimises ? 'Saving' : 'Gain'];
  return rows.length > 0 ? ['', ...table('lrrl', [header, ...rows])] : [];
}
