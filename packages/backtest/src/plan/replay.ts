// Brings a policy up to the end of a table. Its forecast learns every row, and its prices come from
// playing the rows as a backtest would.
import { isNetwork } from '@recourse/two-stage-model';
import type { Policy, Preview, Problem, Row, StockCount } from '@recourse/two-stage-model';
import { defaultHistory, policyOf, type PolicySettings } from '../build-policy.js';
import { steadyFlow } from '../opening-stock.js';
import type { OrderPlan, PlanOptions } from './types.js';

/** The fewest periods left in a horizon that the user did not set: four weeks of days. */
const LEAST_LEFT = 28;
/** A replay's first stock is sized on this many of its rows, so that new rows do not change it. */
const FIRST_ROWS = 28;

/** The policy is ready to commit for the first of `ahead`. The caller must dispose of it. */
export function policyToday(
  problem: Problem,
  rows: readonly Row[],
  ahead: readonly Preview[],
  options: PlanOptions,
): { policy: Policy } & Omit<OrderPlan, 'plan'> {
  const { replayed, left, isFresh } = spanOf(problem, rows.length, options);
  const [past, played] = [
    rows.slice(0, rows.length - replayed),
    rows.slice(rows.length - replayed),
  ];
  const horizon = isFresh ? left : replayed + left;
  const policy = policyOf(startingBefore(problem, played), horizon, settingsOf(options));
  try {
    for (const row of past) policy.vectors.learn(row);
    const previews = [...played, ...ahead];
    played.forEach((row, t) => {
      commitAt(policy, previews, t);
      policy.vectors.respond(row);
      options.onReplay?.(t + 1, replayed);
    });
    if (problem.constraints.length === 0) return { policy };
    if (replayed === 0) return { policy, horizon: left };

    const { constraints } = policy.summary();
    if (isFresh) policy.carryOver(policy.snapshot());
    // The replay's own stock is make-believe. Today's is in the model.
    if (problem.dynamics) policy.setStock(statedStock(problem));
    return { policy, horizon: left, replay: { periods: replayed, constraints } };
  } catch (error) {
    policy.dispose();
    throw error;
  }
}

/** Commits for `previews[t]`, and shows the policy the periods that its order must cover. */
export function commitAt(policy: Policy, previews: readonly Preview[], t: number) {
  const reach = policy.problem.dynamics?.reach ?? 1;
  const later = previews.slice(t + 1, t + reach).map(({ date, known }) => ({ date, known }));
  return policy.vectors.commit(previews[t].date, previews[t].known, later);
}

interface Span {
  /** How many of the last rows are played. */
  readonly replayed: number;
  /** The periods from now to the end of the horizon. */
  readonly left: number;
  /** The horizon begins now. Otherwise it began with the replay. */
  readonly isFresh: boolean;
}

function spanOf({ constraints }: Problem, rows: number, options: PlanOptions): Span {
  const { periods = 1, history = defaultHistory(rows, options), horizon, predictions } = options;
  if (constraints.length === 0) {
    return { replayed: 0, left: horizon ?? Math.max(periods, LEAST_LEFT), isFresh: true };
  }
  // The rows cannot be played on a forecast of other periods. IAL solves that for its prices.
  if (predictions) return { replayed: 0, left: horizon ?? predictions.length, isFresh: true };

  const playable = rows - history;
  const left = horizon ?? Math.max(playable, LEAST_LEFT);
  // A total is what may still be used, so the replay must not spend it.
  const isFresh = horizon !== undefined || constraints.some(({ form }) => form === 'total');
  // Otherwise today is the middle of one horizon. What the replay owes is repaid with no rush for
  // the end, and whoever follows the plan each night does what one long backtest would have done.
  return { replayed: Math.min(playable, left), left, isFresh };
}

function settingsOf({ predictions, ...settings }: PlanOptions): PolicySettings {
  if (!predictions) return settings;
  return {
    ...settings,
    predictions: (period) => predictions[Math.min(period, predictions.length) - 1],
  };
}

/** The problem with a likely stock at the first of the rows to play. */
function startingBefore(problem: Problem, played: readonly Row[]): Problem {
  const { dynamics } = problem;
  if (played.length === 0 || !dynamics || !isNetwork(problem)) return problem;
  // Counting up to today keeps the order days in step.
  const elapsed = dynamics.opening.elapsed - played.length;
  const flow = steadyFlow(problem, played.slice(0, FIRST_ROWS), elapsed);
  const opening = { ...dynamics.counted(dynamics.opening, flow), elapsed };
  return { ...problem, dynamics: { ...dynamics, opening } };
}

function statedStock(problem: Problem): StockCount {
  if (!isNetwork(problem) || !problem.stock || !problem.dynamics) return {};
  const { sources, sinks } = problem.stock;
  const { opening } = problem.dynamics;
  return {
    sources: Object.fromEntries(sources.map(({ name }, k) => [name, opening.sources[k]])),
    backlog: Object.fromEntries(
      sinks.flatMap(({ name, waits }, j) => (waits ? [[name, opening.backlog[j]]] : [])),
    ),
  };
}
