// How IAL and DAL commit when stock carries over. They differ only in their view of demand.
import type { Random } from '@recourse/core-learners';
import { InputError, isNetwork } from '@recourse/two-stage-model';
import type { Paths, Preview, Row, ScenarioSet } from '@recourse/two-stage-model';
import type { Strategy, StrategyContext } from '@recourse/two-stage-model';
import { calendarOf } from './calendar.js';
import { Demand } from './demand.js';
import { drawPaths } from './draw.js';
import { anchorPrices } from './first-prices.js';
import { ordersOf, plannerOf, type PoolPlan, type Situation } from './planner.js';
import { UNTUNED, type Tuning } from './rule.js';
import { tune } from './tune.js';

/** What a policy takes future demand to be. Pure functions over a state that is plain JSON. */
export interface DemandView<State = unknown> {
  /** As for a `Strategy`: what a policy that restores a snapshot must have been given too. */
  readonly settings: Strategy['settings'];
  readonly inputs?: () => unknown;
  init(): State;
  /** What it predicts of one period, for the price rule. */
  expect?(state: State, period: number, preview: Preview): ScenarioSet | undefined;
  /** `count` futures for the periods `ahead`, of which `period` is the first; or none as yet. */
  paths(
    state: State,
    period: number,
    ahead: readonly Preview[],
    count: number,
    random: Random,
  ): Paths | undefined;
  /**
   * Where the next `periods` are independent and share one prediction: that prediction, as the same
   * object each time, and how many periods it lasts. Work on it is then done once, and done well.
   */
  steady?(state: State, period: number, periods: number): Steady | undefined;
  /** `period` is 0 for a row of history. */
  update(state: State, row: Row, period: number): State;
  upgrade?(saved: State): State;
}

interface Steady {
  readonly prediction: ScenarioSet;
  readonly lasts: number;
}

interface State {
  readonly view: unknown;
  /** The rows seen, with those of history. */
  readonly seen: number;
  readonly anchored: boolean;
  /** By source; null before the first tuning. */
  readonly tunings: readonly Tuning[] | null;
  /** The next tuning is due when this many rows have been seen. */
  readonly due: number;
}

/** The paths of one period's orders: of a forecast that moves, and of a prediction that repeats. */
const [PATHS, STEADY_PATHS] = [128, 1024];
/** A tuning lasts as long as the rows seen so far, within these limits. */
const [SOONEST, LATEST] = [4, 256];
/** It simulates this many steps for each period that it will last, within these limits. */
const [EFFORT, FEWEST_STEPS, MOST_STEPS] = [8, 1024, 32_768];
/** From this many steps of a prediction that repeats, all the rule's numbers are tuned. */
const THOROUGH = 4000;
/** The first prices count for at most this many rows. */
const MOST_EVIDENCE = 56;

/** Orders by a rule on the projected stock, and tunes the rule from time to time. */
export function stockStrategy(name: string, context: StrategyContext, view: DemandView): Strategy {
  const { problem, horizon, random } = context;
  if (!isNetwork(problem) || !problem.stock || !problem.dynamics) {
    throw new InputError(
      'IAL and DAL order stock only for a network. For dynamics of your own, give createPolicy a strategy.',
    );
  }
  const { sources } = problem.stock;
  const calendar = calendarOf(problem.dynamics, sources);
  const plan = plannerOf(problem, problem.stock);
  const untuned = sources.map(() => UNTUNED);
  const priced = problem.constraints.length > 0;
  let state: State = { view: view.init(), seen: 0, anchored: !priced, tunings: null, due: 0 };
  // Both are pure functions of what they are kept under, so a restored policy finds them again.
  const steadyPaths = new WeakMap<ScenarioSet, Paths>();
  let last: { paths: Paths; key: string; plans: PoolPlan[] } | undefined;

  const look = (period: number, given: readonly Preview[], elapsed: number) => {
    const ahead = Array.from({ length: calendar.periods }, (_, s) => given[s] ?? {});
    const steady = view.steady?.(state.view, period, calendar.periods);
    const draw = (count: number, from: Random): Paths | undefined =>
      steady
        ? drawPaths([steady.prediction], count, from)
        : view.paths(state.view, period, ahead, count, from);
    // Every period draws from the same stream, so orders do not jump with the luck of the draw.
    const kept = steady && steadyPaths.get(steady.prediction);
    const paths = kept ?? draw(steady ? STEADY_PATHS : PATHS, random('paths'));
    if (!paths) return undefined;
    if (steady) steadyPaths.set(steady.prediction, paths);
    const gaps = sources.map((_, k) => calendar.gaps(k, elapsed, given));
    return { paths, gaps, steady, draw, days: steady ? calendar.cycle : calendar.periods };
  };

  const retune = (
    sight: NonNullable<ReturnType<typeof look>>,
    situation: Situation,
    period: number,
  ): State => {
    const { steady, days } = sight;
    const lasts = steady
      ? Math.min(steady.lasts, priced ? Math.max(LATEST, period) : Infinity)
      : Math.max(calendar.periods, SOONEST, Math.min(LATEST, state.seen));
    const effort = EFFORT * Math.max(Math.min(lasts, horizon - period + 1), calendar.periods);
    const steps = Math.min(MOST_STEPS, Math.max(FEWEST_STEPS, effort));
    // The briefs come first: the next draw may overwrite their paths.
    const plans = plan(situation, days);
    const count = Math.ceil(steps / days) * (steady ? days : 1);
    const paths = sight.draw(count, random('tuning', state.seen));
    if (!paths) return state;
    const before = state.tunings ?? untuned;
    const thorough = steady !== undefined && steps >= THOROUGH;
    const found = plans.reduce(
      (start, own) =>
        tune({ ...own, demand: new Demand(paths, own.market.customers) }, start, thorough),
      before,
    );
    const tunings =
      state.tunings && !steady ? found.map((own, k) => halfway(before[k], own)) : found;
    return { ...state, tunings, due: state.seen + lasts };
  };

  const plansFor = (situation: Situation, steady: boolean): PoolPlan[] => {
    if (!steady || priced) return plan(situation, 1);
    const key = situation.gaps.map(([gap]) => gap).join();
    if (last?.paths !== situation.paths || last.key !== key) {
      last = { paths: situation.paths, key, plans: plan(situation, 1) };
    }
    return last.plans;
  };

  const see = (row: Row, period: number): void => {
    state = { ...state, view: view.update(state.view, row, period), seen: state.seen + 1 };
  };

  return {
    name,
    settings: view.settings,
    inputs: view.inputs,
    learn: (row) => see(row, 0),
    prepare(period, date, known) {
      const sight = !state.anchored && look(period, [{ date, known }], 0);
      if (!sight) return;
      const evidence =
        sight.steady?.lasts ?? Math.min(MOST_EVIDENCE, state.seen || calendar.periods);
      const trial = { ...sight, plan, tunings: state.tunings ?? untuned };
      state = { ...state, anchored: anchorPrices(context, problem, trial, evidence) };
    },
    expect: (period, preview) => view.expect?.(state.view, period, preview),
    commit({ period, date, known, prices, remaining, stock, ahead = [{ date, known }] }) {
      const sight = stock && look(period, ahead, stock.elapsed);
      if (!stock || !sight) return sources.map(() => 0);
      const situation = { paths: sight.paths, gaps: sight.gaps, prices, remaining };
      const plans = plansFor(situation, sight.steady !== undefined);
      if (state.seen >= state.due) state = retune(sight, situation, period);
      return ordersOf(plans, state.tunings ?? untuned, stock);
    },
    update: ({ row, period }) => see(row, period),
    save: () => state,
    restore(saved) {
      state = saved as State;
      if (view.upgrade) state = { ...state, view: view.upgrade(state.view) };
    },
    renew: () => void (state = { ...state, due: 0 }),
  };
}

/** One short run is noisy, so each tuning moves the numbers only half of the way. */
const halfway = (a: Tuning, b: Tuning): Tuning => ({
  level: (a.level + b.level) / 2,
  spread: (a.spread + b.spread) / 2,
  leftover: (a.leftover + b.leftover) / 2,
  reorder: (a.reorder + b.reorder) / 2,
  batch: (a.batch + b.batch) / 2,
});
