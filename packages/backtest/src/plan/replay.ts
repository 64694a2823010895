// Brings a policy up to the end of a table. Its forecast learns every row. With stock, the prices are
// then planned from that forecast. Without, they come from playing the rows as a backtest would.
import type { Explain, Policy, Preview, Problem, Row } from '@recourse/two-stage-model';
import { defaultHistory, forecasterOf, policyOf, type PolicySettings } from '../build-policy.js';
import type { OrderPlan, PlanOptions } from './types.js';

/** The fewest periods left in a horizon that the user did not set: four weeks of days. */
const LEAST_LEFT = 28;

interface Today extends Omit<OrderPlan, 'plan'> {
  readonly policy: Policy;
  /** The state of its forecast, where that has seen the rows as they are. */
  readonly learnt?: unknown;
}

/** The policy is ready to commit for the first of `ahead`. The caller must dispose of it. */
export function policyToday(
  problem: Problem,
  rows: readonly Row[],
  ahead: readonly Preview[],
  options: PlanOptions,
): Today {
  const { replayed, left, isFresh } = spanOf(problem, rows.length, options);
  const [past, played] = [
    rows.slice(0, rows.length - replayed),
    rows.slice(rows.length - replayed),
  ];
  const horizon = isFresh ? left : replayed + left;
  let learnt: unknown;
  const isExact = !(options.salesOnly && replayed > 0);
  const policy = policyOf(
    problem,
    horizon,
    settingsOf(options, (state) => isExact && (learnt = state)),
  );
  try {
    for (const row of past) policy.vectors.learn(row);
    const previews = [...played, ...ahead];
    played.forEach((row, t) => {
      commitAt(policy, previews, t);
      policy.vectors.respond(row);
      options.onReplay?.(t + 1, replayed);
    });
    if (problem.constraints.length === 0) return { policy, learnt };
    const replay = { periods: replayed, constraints: policy.summary().constraints };
    if (isFresh && replayed > 0) policy.carryOver(policy.snapshot());
    const hasReplay = replayed > 0 || (problem.dynamics !== undefined && !options.predictions);
    return { policy, learnt, horizon: left, ...(hasReplay && { replay }) };
  } catch (error) {
    policy.dispose();
    throw error;
  }
}

/** Commits for `previews[t]`, and shows the policy the periods that its order must cover. */
export function commitAt(
  policy: Policy,
  previews: readonly Preview[],
  t: number,
  explain?: Explain,
) {
  const reach = policy.problem.dynamics?.reach ?? 1;
  const later = previews.slice(t + 1, t + reach).map(({ date, known }) => ({ date, known }));
  return policy.vectors.commit(previews[t].date, previews[t].known, later, explain);
}

interface Span {
  /** How many of the last rows are played. */
  readonly replayed: number;
  /** The periods from now to the end of the horizon. */
  readonly left: number;
  /** The horizon begins now. Otherwise it began with the replay. */
  readonly isFresh: boolean;
}

function spanOf({ constraints, dynamics }: Problem, rows: number, options: PlanOptions): Span {
  const { periods = 1, history = defaultHistory(rows, options), horizon, predictions } = options;
  if (constraints.length === 0) {
    return { replayed: 0, left: horizon ?? Math.max(periods, LEAST_LEFT), isFresh: true };
  }
  // The rows cannot be played on a forecast of other periods. IAL solves that for its prices.
  if (predictions) return { replayed: 0, left: horizon ?? predictions.length, isFresh: true };
  // A replay's stock would be make-believe, and so would the debts that came of it.
  if (dynamics)
    return {
      replayed: 0,
      left: horizon ?? Math.max(rows - defaultHistory(rows, options), periods, LEAST_LEFT),
      isFresh: true,
    };

  const playable = rows - history;
  const left = horizon ?? Math.max(playable, LEAST_LEFT);
  // A total is what may still be used, so the replay must not spend it.
  const isFresh = horizon !== undefined || constraints.some(({ form }) => form === 'total');
  // Otherwise today is the middle of one horizon. What the replay owes is repaid with no rush for
  // the end, and whoever follows the plan each night does what one long backtest would have done.
  return { replayed: Math.min(playable, left), left, isFresh };
}

/** `onLearnt` is told each new state of the forecast, which spares learning the rows twice. */
function settingsOf(
  { predictions, ...settings }: PlanOptions,
  onLearnt: (state: unknown) => void,
): PolicySettings {
  if (predictions) {
    return {
      ...settings,
      predictions: (period) => predictions[Math.min(period, predictions.length) - 1],
    };
  }
  if (settings.policy === 'dal') return settings;
  const own = forecasterOf(settings);
  const update = (state: unknown, row: Row): unknown => {
    const next: unknown = own.update(state, row);
    onLearnt(next);
    return next;
  };
  // The user's forecaster may be an instance of a class, whose methods a copy would lose.
  const forecaster = new Proxy(own, {
    get(target, key) {
      const value: unknown = key === 'update' ? update : Reflect.get(target, key);
      return typeof value === 'function' ? (value.bind(target) as unknown) : value;
    },
  });
  return { ...settings, forecaster, shared: undefined };
}
