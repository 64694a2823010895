// A table in, the next orders out. Nothing is kept from one call to the next.
import { datesAfter } from '@recourse/formats';
import { checkOptions, InputError } from '@recourse/two-stage-model';
import type { Explanation, Policy, Preview, Problem, Row } from '@recourse/two-stage-model';
import { SETTING_NAMES } from '../build-policy.js';
import { refuseUnknownStock } from '../opening-stock.js';
import { cautions } from './cautions.js';
import { demandAhead, type Prospects } from './demand.js';
import { expectedPeriods } from './expected.js';
import { orderLine } from './order-line.js';
import { policyToday } from './replay.js';
import type { OrderPlan, PlanOptions } from './types.js';

/** Node and browsers both have it, but the language's own types do not. */
declare const console: { warn(message: string): void };

const toConsole = (message: string): void => console.warn(`Recourse: ${message}`);

const OWN_OPTIONS = ['periods', 'future', 'history', 'horizon', 'stock', 'onReplay'];

/**
 * Learns from all of `rows`, and says what to commit next. With stock, or with no long-term constraint,
 * that is the first commitment of a backtest whose history they are.
 */
export function planAhead(
  stated: Problem,
  rows: readonly Row[],
  options: PlanOptions = {},
): OrderPlan {
  checkOptions('planAhead()', options, [...SETTING_NAMES, ...OWN_OPTIONS]);
  const { policy, finish } = openPlan(stated, rows, options);
  try {
    return finish();
  } finally {
    policy.dispose();
  }
}

/** A policy that has learnt the rows, and not yet committed. The caller must dispose of it. */
export interface OpenPlan {
  readonly policy: Policy;
  readonly ahead: readonly Preview[];
  readonly finish: () => OrderPlan;
}

export function openPlan(stated: Problem, rows: readonly Row[], options: PlanOptions): OpenPlan {
  checkLengths(rows, options);
  const { periods = 1, future = [], stock, onWarning = toConsole } = options;
  if (!stock) refuseUnknownStock(stated);
  const { dynamics } = stated;
  const problem =
    stock && dynamics ? { ...stated, dynamics: { ...dynamics, opening: stock } } : stated;

  // An order looks past its own period, to the end of the time that it must cover.
  const ahead = previewsAfter(rows, future, periods + (problem.dynamics?.reach ?? 1) - 1);
  const { policy, learnt, ...basis } = policyToday(problem, rows, ahead, options);
  try {
    const prospects = demandAhead(problem, rows, ahead.slice(0, periods), options, learnt);
    for (const caution of cautions(problem, rows, ahead, options, basis)) onWarning(caution);
    return { policy, ahead, finish: finisher(policy, ahead, prospects, basis) };
  } catch (error) {
    policy.dispose();
    throw error;
  }
}

/** On its own, so that it holds on to no rows. */
const finisher =
  (
    policy: Policy,
    ahead: readonly Preview[],
    { ranges, futures }: Prospects,
    basis: Omit<OrderPlan, 'plan'>,
  ) =>
  (): OrderPlan => {
    const { problem } = policy;
    const explanations: Explanation[] = [];
    const expected = expectedPeriods(policy, ahead, futures, (given) => explanations.push(given));
    const plan = expected.map(({ commitment, ...rest }, t) => {
      const [{ date }, explanation] = [ahead[t], explanations.at(t)];
      const orders = problem.firstStage.variables.map(({ name }) => commitment[name]);
      const line =
        explanation && orderLine(problem, orders, explanation, (s) => ahead[s].date ?? s + 1);
      return { period: t + 1, ...(date && { date }), commitment, ...ranges?.[t], ...rest, ...line };
    });
    return { plan, ...basis };
  };

/** The table's own future, and after it the dates that its calendar gives. */
function previewsAfter(rows: readonly Row[], future: readonly Preview[], count: number): Preview[] {
  const dates = [...rows, ...future].flatMap(({ date }) => date ?? []);
  const later = datesAfter(dates, count - future.length);
  return Array.from({ length: count }, (_, t) => future[t] ?? { date: later[t - future.length] });
}

function checkLengths(rows: readonly Row[], options: PlanOptions): void {
  const { periods = 1, history = 0, horizon = periods, predictions } = options;
  const leasts = [
    ['number of periods', periods, 1],
    ['history', history, 0],
    ['horizon', horizon, 1],
  ] as const;
  for (const [name, value, least] of leasts) {
    if (Number.isSafeInteger(value) && value >= least) continue;
    throw new InputError(`The ${name} must be a whole number from ${least}, not ${value}.`);
  }
  if (rows.length === 0) throw new InputError('A plan needs rows to learn from, and has none.');
  if (history > rows.length) {
    throw new InputError(
      `A history of ${history} rows is more than the table's ${rows.length}. Shorten it.`,
    );
  }
  if (periods > horizon) {
    throw new InputError(
      `A plan of ${periods} periods goes past the horizon of ${horizon}. Ask for fewer periods.`,
    );
  }
  if (predictions && predictions.length < horizon) {
    throw new InputError(
      `The forecast ends after period ${predictions.length}, and must reach period ${horizon}. Extend it.`,
    );
  }
}
