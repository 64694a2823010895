// How IAL and DAL commit when stock carries over. They differ only in their view of demand.
import { restoreRandom } from '@recourse/core-learners';
import { InputError, isNetwork } from '@recourse/two-stage-model';
import type { Row, Strategy, StrategyContext } from '@recourse/two-stage-model';
import { calendarOf } from './calendar.js';
import { Demand } from './demand.js';
import { dialsOf, effortOf } from './effort.js';
import { anchorPrices } from './first-prices.js';
import { ordersOf, plannerOf, type Situation } from './planner.js';
import { UNTUNED, type Tuning } from './rule.js';
import { tune } from './tune.js';
import { sightsOf, type DemandView, type Sight } from './view.js';

interface State {
  readonly view: unknown;
  /** The rows seen, with those of history. */
  readonly seen: number;
  /** With sales only: the latest rows in a row in which there was nothing to sell. */
  readonly blind: number;
  /** Whether the prices have been given their start. */
  readonly anchored: boolean;
  /** By source. */
  readonly tunings: readonly Tuning[];
  /** The next tuning is due when this many rows have been seen. */
  readonly due: number;
}

/** The first prices count for at most this many rows: eight weeks of days. */
const MOST_EVIDENCE = 56;

/** Orders by a rule on the projected stock, and tunes the rule by simulation from time to time. */
export function stockStrategy(name: string, context: StrategyContext, view: DemandView): Strategy {
  const { problem, horizon, random, salesOnly } = context;
  if (!isNetwork(problem) || !problem.stock || !problem.dynamics) {
    throw new InputError(
      'IAL and DAL order stock only for a network. With dynamics of your own, write a strategy ' +
        'and give it to createPolicy.',
    );
  }
  const { sources } = problem.stock;
  const priced = problem.constraints.length > 0;
  const calendar = calendarOf(problem.dynamics, sources);
  const stream = random('paths').save();
  const look = sightsOf(view, calendar, () => restoreRandom(stream));
  const plan = plannerOf(problem, problem.stock);
  const untuned = sources.map(() => UNTUNED);
  let state: State = {
    view: view.init(),
    seen: 0,
    blind: 0,
    anchored: !priced,
    tunings: untuned,
    due: 0,
  };

  const retuned = (sight: Sight, situation: Situation, period: number): State => {
    const effort = effortOf(sight, state.seen, { period, horizon }, priced);
    const due = state.seen + effort.lasts;
    const today = plan(situation, 1);
    // Where nothing is worth ordering yet, there is nothing to tune on.
    if (today.length === 0) return state;
    if (today.every(({ market }) => dialsOf(market, effort).length === 0)) return { ...state, due };
    const plans = plan(situation, sight.days);
    // A thorough tuning starts afresh, so that it follows from the prediction and the prices alone.
    const afresh = effort.depth === 'thorough';
    const paths = sight.redraw(effort.steps, random('tuning', afresh ? 0 : state.seen));
    if (!paths) return state;
    const tunings = plans.reduce(
      (start, own) =>
        tune({ ...own, demand: new Demand(paths, own.market.customers) }, start, effort),
      afresh ? untuned : state.tunings,
    );
    return { ...state, tunings, due };
  };

  const see = (row: Row, period: number): void => {
    const empty = salesOnly && row.soldOut?.some((out, j) => out && row.values[j] === 0);
    const { seen, blind, anchored, tunings, due } = state;
    state = {
      view: view.update(state.view, row, period),
      seen: seen + 1,
      blind: empty ? blind + 1 : 0,
      anchored,
      tunings,
      due,
    };
  };

  return {
    name,
    settings: view.settings,
    inputs: view.inputs,
    learn: (row) => see(row, 0),

    // Start the prices where the rule would just meet the constraints.
    prepare(period, date, known) {
      const previews = [{ date, known }];
      const sight = state.anchored ? undefined : look(state.view, period, previews);
      if (!sight) return;
      const evidence = sight.steadyFor ?? Math.min(MOST_EVIDENCE, state.seen || sight.days);
      const { paths, days } = sight;
      const trial = { paths, days, gaps: calendar.gaps(0, previews), plan, tunings: state.tunings };
      if (anchorPrices(context, problem, trial, evidence)) state = { ...state, anchored: true };
    },
    expect: (period, preview) => view.expect?.(state.view, period, preview),

    commit({ period, date, known, prices, remaining, stock, ahead = [{ date, known }] }) {
      const nothing = sources.map(() => 0);
      if (!stock) return nothing;
      const gaps = calendar.gaps(stock.elapsed, ahead);
      // 1. Draw paths of demand, if any source takes an order now.
      const sight = gaps.some((own) => own[0] > 0) ? look(state.view, period, ahead) : undefined;
      if (!sight) return nothing;
      // 2. Find each source's level on them, at the current prices.
      const situation = {
        paths: sight.paths,
        gaps,
        prices,
        remaining,
        steady: !priced && sight.steadyFor !== undefined,
      };
      const plans = plan(situation, 1);
      // 3. Now and then, tune the rule's corrections.
      if (state.seen >= state.due) state = retuned(sight, situation, period);
      // 4. Play the stock forward, and order what is missing.
      return ordersOf(plans, state.tunings, stock, state.blind);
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
