// What demand may do in the periods of a plan, and what it was expected to do in those of a backtest.
import { random, type Vector } from '@recourse/core-learners';
import { drawPaths } from '@recourse/stock';
import {
  drawAhead,
  fixedStream,
  rangeAhead,
  rangeOf,
  rangeOnPaths,
} from '@recourse/stock/internal';
import {
  align,
  discretise,
  distributionAt,
  InputError,
  isNetwork,
} from '@recourse/two-stage-model';
import type {
  DemandAhead,
  Paths,
  Preview,
  Problem,
  Row,
  ScenarioSet,
} from '@recourse/two-stage-model';
import { forecasterOf, type PolicySettings } from '../build-policy.js';
import type { DemandRange, PlanOptions } from './types.js';

/** The paths behind a range: 100 of them lie beyond each of its ends. */
const RANGE_PATHS = 1000;
/** The paths on which the policy is played. They are stratified, so few give a steady mean. */
const PLAYED_PATHS = 16;
/** The scenarios that stand for a prediction which is not already a list of them. */
const RANGE_SCENARIOS = 100;

export interface Prospects {
  /** One for each period, unless the model has no total demand. */
  readonly ranges?: readonly DemandRange[];
  /** Equally likely futures, each with an outcome for every period. */
  readonly futures: readonly (readonly Vector[])[];
}

/** `learnt` is the state of the policy's own forecast. DAL has none, so it is shown beside the built-in one. */
export function demandAhead(
  problem: Problem,
  rows: readonly Row[],
  ahead: readonly Preview[],
  options: PlanOptions,
  learnt?: unknown,
): Prospects {
  const { sets, moments, draw } = outlookOf(problem, rows, ahead, options, learnt);
  const counted = demandColumns(problem);
  const futures = futuresIn(draw(PLAYED_PATHS));
  if (counted.length === 0) return { futures };
  if (sets) {
    const ranges = sets.map(({ outcomes, weights }) =>
      rangeOf(outcomes.map(totalOver(counted)), weights),
    );
    return { ranges, futures };
  }
  if (moments) return { ranges: ahead.map((_, t) => rangeAhead(moments, counted, t)), futures };
  // A path keeps its errors, so the range grows for as long as the level is in doubt.
  const paths = draw(RANGE_PATHS);
  return { ranges: ahead.map((_, t) => rangeOnPaths(paths, counted, t)), futures };
}

/**
 * The forecast of total demand that the policy had just before each of the last `count` rows. It is
 * empty for DAL, which has none, and for a model with no total demand.
 */
export function pastForecasts(
  problem: Problem,
  rows: readonly Row[],
  count: number,
  settings: PolicySettings & { readonly history?: number } = {},
): (DemandRange | undefined)[] {
  const counted = demandColumns(problem);
  if (counted.length === 0 || settings.policy === 'dal') return [];
  const rangeIn = (set: ScenarioSet): DemandRange => {
    const { outcomes, weights } = align(set, problem.columns);
    return rangeOf(outcomes.map(totalOver(counted)), weights);
  };
  const { predictions, history = 0 } = settings;
  const first = rows.length - count;
  if (predictions) {
    return rows.slice(first).map((_, t) => {
      const given = distributionAt(predictions, first - history + t + 1);
      return rangeIn(discretise(given, RANGE_SCENARIOS, random(settings.seed ?? 1, 'range')));
    });
  }
  const forecaster = forecasterOf(settings);
  let state = forecaster.init(problem.columns);
  const ranges: (DemandRange | undefined)[] = [];
  rows.forEach((row, t) => {
    if (t >= first) {
      const set = forecaster.predict(state, row.date, row.known);
      ranges.push(set && rangeIn(set));
    }
    state = forecaster.update(state, row);
  });
  return ranges;
}

const totalOver =
  (columns: readonly number[]) =>
  (outcome: Vector): number =>
    columns.reduce((sum, j) => sum + outcome[j], 0);

/** `sets` is there where each period has scenarios of its own, which give its range exactly. */
function outlookOf(
  { columns, dynamics }: Problem,
  rows: readonly Row[],
  ahead: readonly Preview[],
  { predictions, ...settings }: PlanOptions,
  learnt: unknown,
): { sets?: readonly ScenarioSet[]; moments?: DemandAhead; draw: (count: number) => Paths } {
  const stream = () => (dynamics ? fixedStream('plan') : random(settings.seed ?? 1, 'plan'));
  const through = (given: readonly ScenarioSet[]) => {
    const sets = given.map((set) => align(set, columns));
    return { sets, draw: (count: number) => drawPaths(sets, count, stream()) };
  };
  if (predictions) return through(predictions.slice(0, ahead.length));

  const forecaster = forecasterOf(settings);
  const state =
    learnt ??
    rows.reduce(
      (last, row) => forecaster.update(last, row),
      forecaster.init(columns, dynamics?.reach),
    );
  const moments = dynamics && forecaster.ahead?.(state, ahead);
  if (moments) return { moments, draw: (count) => drawAhead(moments, columns, count, stream()) };
  const refuse = (): never => {
    throw new InputError(`The forecaster "${forecaster.name}" predicts nothing yet. Add rows.`);
  };
  if (!forecaster.paths) {
    return through(
      ahead.map(({ date, known }) => forecaster.predict(state, date, known) ?? refuse()),
    );
  }
  return { draw: (count) => forecaster.paths?.(state, ahead, count, stream()) ?? refuse() };
}

/** A linear model's columns may be prices as well as demands, so only a lone one is a total. */
function demandColumns(problem: Problem): number[] {
  if (isNetwork(problem)) return problem.layout.sinks.map(({ column }) => column);
  return problem.columns.length === 1 ? [0] : [];
}

function futuresIn({ count, periods, columns, values }: Paths): Vector[][] {
  return Array.from({ length: count }, (_, p) =>
    Array.from({ length: periods }, (_, t) =>
      columns.map((_, j) => values[(p * periods + t) * columns.length + j]),
    ),
  );
}
