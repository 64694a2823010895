// What each further point of service costs: the same backtest, with targets moved a step at a time.
import { clairvoyant, policyLabel, type Backtest } from '@recourse/backtest';
import type { Figure, ResultTable } from '@recourse/bench';
import { InputError, type Problem } from '@recourse/two-stage-model';
import type { Outcome } from '../../messages/research.js';
import { tidy, type Target } from '../../model/targets.js';
import { costSign, FORESIGHT, TARGET_COLUMNS, targetCells, totalName } from './columns.js';
import type { Study } from './study.js';
import { historyOf, trial } from './trial.js';

const STEPS = [-4, -3, -2, -1, 0, 1, 2, 3, 4];

interface Level {
  readonly step: number;
  readonly result: Backtest;
  /** The clairvoyant bound, where the targets can be reached. */
  readonly bound: number | null;
}

export function costOfService(study: Study): Outcome {
  const { request, settings } = study;
  const targets = chosen(study);
  const steps = STEPS.filter(
    (step) => step === 0 || targets.every((each) => isPossible(each, step)),
  );
  const history = historyOf(study, request.policy);
  const levels = steps.map((step, i): Level => {
    const moves = targets.map((each) => [each.name, moved(each, step)] as const);
    const problem = study.problemWith(new Map([...request.edits, ...moves]));
    const {
      run: { result },
      periods,
    } = trial(study, {
      ...request,
      problem,
      history,
      compare: false,
      step: [`Run ${i + 1} of ${steps.length}`, i, steps.length],
    });
    const { feasible, objective } = clairvoyant(
      asStarted(problem, result),
      periods,
      settings.solver,
    );
    return { step, result, bound: feasible ? objective : null };
  });
  const unit = targets[0].isShare ? 'point' : 'percent';
  const notes = [
    `Each row is a whole backtest of ${policyLabel(request.policy)}, one ${unit} tighter than the row above. ` +
      (study.truth
        ? 'Small differences may be chance. Another seed draws other demand, and shows how much they move.'
        : 'All rows meet the same past demand, so trust the trend over several rows more than one step.'),
  ];
  return {
    findings: {
      notes,
      tables: [tableOf(study, targets, levels)],
      figures: [figureOf(study, unit, levels)],
    },
  };
}

/** The problem with the stock that its backtest started from, so that the bound starts there too. */
function asStarted(problem: Problem, { openingStock }: Backtest): Problem {
  const { dynamics } = problem;
  if (!dynamics || !openingStock) return problem;
  const opening = dynamics.counted(dynamics.opening, { sources: openingStock.sources });
  return { ...problem, dynamics: { ...dynamics, opening } };
}

/** The one target asked for; or else every service level; or else, with none, every limit. */
function chosen({ targets, request: { tighten, edits } }: Study): Target[] {
  const all = targets.map((each) => ({ ...each, value: edits.get(each.name) ?? each.value }));
  const groups = [
    all.filter(({ name }) => name === tighten),
    all.filter(({ isShare }) => isShare),
    all,
  ];
  const group = groups.find(({ length }) => length > 0);
  if (group) return group;
  throw new InputError(
    'This model has no target to tighten. Give it one, such as a fillRate or a budget.',
  );
}

function moved({ value, direction, isShare }: Target, step: number): number {
  const change = ((direction === 'atLeast' ? step : -step) / 100) * (isShare ? 1 : Math.abs(value));
  return step === 0 ? value : tidy(value + change);
}

/** No policy can promise all of an unknown demand, so a share stops short of 100%. */
function isPossible(target: Target, step: number): boolean {
  const share = moved(target, step);
  return !target.isShare || (share >= 0 && (share < 1 || target.value > 1));
}

/** The cost of the step that led to each level. */
const increments = ({ problem }: Study, totals: readonly (number | null)[]): (number | null)[] =>
  totals.map((total, i) => {
    const before = totals[i - 1] ?? null;
    return total === null || before === null ? null : costSign(problem) * (total - before);
  });

function tableOf(study: Study, targets: readonly Target[], levels: readonly Level[]): ResultTable {
  const { isShare, value } = targets[0];
  const isOneLevel = targets.every((each) => each.value === value);
  const costs = increments(
    study,
    levels.map(({ result }) => result.objective),
  );
  const label = (step: number) => {
    const level = moved(targets[0], step) * (isShare ? 100 : 1);
    const shown = `${level.toLocaleString('en', { maximumSignificantDigits: 6 })}${isShare ? '%' : ''}`;
    if (isOneLevel) return step === 0 ? `${shown}, as set` : shown;
    const size = `${Math.abs(step)}${isShare ? ` point${Math.abs(step) > 1 ? 's' : ''}` : '%'}`;
    return step === 0 ? 'As set' : `${size} ${step > 0 ? 'tighter' : 'looser'}`;
  };
  return {
    title: 'What each step costs',
    columns: [
      { name: targets.length > 1 ? 'Targets' : 'Target' },
      { name: totalName(study.problem) },
      { name: 'Cost of this step' },
      { name: FORESIGHT },
      ...TARGET_COLUMNS,
    ],
    rows: levels.map(({ step, result, bound }, i) => [
      label(step),
      result.objective,
      costs[i],
      bound,
      ...targetCells(result),
    ]),
  };
}

function figureOf(study: Study, unit: string, levels: readonly Level[]): Figure {
  const totals = new Map([
    [policyLabel(study.request.policy), levels.map(({ result }) => result.objective)],
    [FORESIGHT, levels.map(({ bound }) => bound)],
  ]);
  const panel = (title: string, read: (totals: (number | null)[]) => (number | null)[]) => ({
    title,
    x: { label: `${unit === 'point' ? 'Points' : 'Percent'} tighter than set` },
    y: { label: '' },
    series: [...totals].map(([name, values]) => ({
      name,
      points: read(values).flatMap((y, i) => (y === null ? [] : { x: levels[i].step, y })),
    })),
  });
  return {
    title: 'Cost against service',
    panels: [
      panel(totalName(study.problem), (values) => values),
      panel(`Cost of each further ${unit}`, (values) => increments(study, values)),
    ],
  };
}
