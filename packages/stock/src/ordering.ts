// What the paper's steps come to when stock carries over. Algorithm 1 and Algorithm 2 both call
// these, and differ only in their view of demand. Each is a pure function of a state that is JSON.
import { restoreRandom, type Vector } from '@recourse/core-learners';
import { InputError, isNetwork } from '@recourse/two-stage-model';
import type { OpenPeriod, Preview, Row, StrategyContext } from '@recourse/two-stage-model';
import { calendarOf } from './calendar.js';
import { Demand } from './demand.js';
import { dialsOf, effortOf } from './effort.js';
import { anchorPrices } from './first-prices.js';
import { ordersOf, plannerOf, type Situation } from './planner.js';
import { UNTUNED, type Tuning } from './rule.js';
import { tune } from './tune.js';
import { sightsOf, type DemandView, type Sight } from './view.js';

export interface OrderingState {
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

export interface Ordering {
  init(): OrderingState;
  /** Solves the predicted problem for its prices. */
  plan(state: OrderingState, next: Preview, period: number): OrderingState;
  /** The orders of least predicted priced cost, and the state with any tuning that was due. */
  commit(state: OrderingState, period: OpenPeriod): { commitment: Vector; state: OrderingState };
  /** `period` is 0 for a row of history. */
  update(state: OrderingState, row: Row, period: number): OrderingState;
  upgrade(saved: OrderingState): OrderingState;
  renew(state: OrderingState): OrderingState;
}

/** The first prices count for at most this many rows: eight weeks of days. */
const MOST_EVIDENCE = 56;

/** Orders by a rule on the projected stock, and tunes the rule by simulation from time to time. */
export function orderingOf(context: StrategyContext, view: DemandView): Ordering {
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

  const retuned = (state: OrderingState, sight: Sight, situation: Situation, period: number) => {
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

  return {
    init: () => ({
      view: view.init(),
      seen: 0,
      blind: 0,
      anchored: !priced,
      tunings: untuned,
      due: 0,
    }),

    // Start the prices where the rule would just meet the constraints.
    plan(state, next, period) {
      const sight = state.anchored ? undefined : look(state.view, period, [next]);
      if (!sight) return state;
      const evidence = sight.steadyFor ?? Math.min(MOST_EVIDENCE, state.seen || sight.days);
      const { paths, days } = sight;
      const trial = { paths, days, gaps: calendar.gaps(0, [next]), plan, tunings: state.tunings };
      return anchorPrices(context, problem, trial, evidence) ? { ...state, anchored: true } : state;
    },

    commit(before, { period, date, known, prices, remaining, stock, ahead = [{ date, known }] }) {
      const nothing = { commitment: sources.map(() => 0), state: before };
      if (!stock) return nothing;
      const gaps = calendar.gaps(stock.elapsed, ahead);
      // 1. Draw paths of demand, if any source takes an order now.
      const sight = gaps.some((own) => own[0] > 0) ? look(before.view, period, ahead) : undefined;
      if (!sight) return nothing;
      // 2. Find each source's level on them, at the current prices.
      const steady = !priced && sight.steadyFor !== undefined;
      const situation = { paths: sight.paths, gaps, prices, remaining, steady };
      const plans = plan(situation, 1);
      // 3. Now and then, tune the rule's corrections.
      const state = before.seen >= before.due ? retuned(before, sight, situation, period) : before;
      // 4. Play the stock forward, and order what is missing.
      return { commitment: ordersOf(plans, state.tunings, stock, state.blind), state };
    },

    update({ view: past, seen, blind, anchored, tunings, due }, row, period) {
      const empty = salesOnly && row.soldOut?.some((out, j) => out && row.values[j] === 0);
      const next = view.update(past, row, period);
      return { view: next, seen: seen + 1, blind: empty ? blind + 1 : 0, anchored, tunings, due };
    },
    upgrade: (saved) => (view.upgrade ? { ...saved, view: view.upgrade(saved.view) } : saved),
    renew: (state) => ({ ...state, due: 0 }),
  };
}
