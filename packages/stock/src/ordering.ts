// What the paper's steps come to when stock carries over. Algorithm 1 and Algorithm 2 both call
// these, and differ only in their view of demand. Each is a pure function of a state that is JSON.
import type { PlannedPrice, Vector } from '@recourse/core-learners';
import { constraintPlaces, InputError, isNetwork } from '@recourse/two-stage-model';
import type {
  ComingPeriod,
  OpenPeriod,
  Preview,
  Quote,
  Row,
  ScenarioSet,
  StrategyContext,
} from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { calendarOf } from './calendar.js';
import { dialsOf, effortOf } from './effort.js';
import { NO_PAST, NOT_WORTH_IT, reasonsOf } from './explain.js';
import { anchorPrices } from './first-prices.js';
import { chainsOf } from './chains.js';
import { PathDemand } from './path-demand.js';
import { ordersOf, plannerOf, type Placed, type Situation } from './planner.js';
import { expectedOf, quoteOf } from './quote.js';
import { UNTUNED, type Tuning } from './rule.js';
import { lastResort, planTargets, standsAlone } from './target-prices.js';
import { NO_RECORD, withRow, type TrackRecord } from './track-record.js';
import { tune } from './tune.js';
import { fixedStream, outlooksOf, type DemandView, type Outlook } from './view.js';

export interface OrderingState {
  readonly view: unknown;
  /** The rows seen, with those of history. */
  readonly seen: number;
  /** With sales only: the latest rows in a row in which there was nothing to sell. */
  readonly blind: number;
  /** Whether the prices that are not planned afresh have been given their start. */
  readonly anchored: boolean;
  /** By source. */
  readonly tunings: readonly Tuning[];
  /** The next tuning is due when this many rows have been seen. */
  readonly due: number;
  readonly record: TrackRecord;
  /** The state is from a release that kept no record, which therefore begins late. */
  readonly isLate?: boolean;
}

export interface Ordering {
  init(): OrderingState;
  /** Solves the predicted problem for its prices. */
  plan(state: OrderingState, coming: ComingPeriod): OrderingState;
  /** What is predicted of one period, where the price rule or the books have a use for it. */
  predict(state: OrderingState, period: number, preview: Preview): ScenarioSet | undefined;
  /** The orders of least predicted priced cost, and the state with any tuning that was due. */
  commit(state: OrderingState, period: OpenPeriod): { commitment: Vector; state: OrderingState };
  /** `period` is 0 for a row of history. */
  update(state: OrderingState, row: Row, period: number): OrderingState;
  upgrade(saved: OrderingState): OrderingState;
  renew(state: OrderingState): OrderingState;
}

/** The first prices count for at most this many rows: eight weeks of days. */
const MOST_EVIDENCE = 56;
/** A simulation's time grows with the square of the cover, so none is run beyond a year of days. */
const LONGEST_SIMULATED = 400;

const NO_RANGE =
  'This model has a catalogue key, so its items are ordered together. Use plan or run with --by and the ' +
  'column that names them, or call planCatalogue or backtestCatalogue.';

const TARGETS = ['fillRate', 'inStockRate'] as const;

export function orderingOf(context: StrategyContext, view: DemandView): Ordering {
  const { problem, horizon, salesOnly, replan } = context;
  if (!isNetwork(problem) || !problem.stock || !problem.dynamics) {
    throw new InputError(
      'IAL and DAL order stock only for a network. With dynamics of your own, write a strategy ' +
        'and give it to createPolicy.',
    );
  }
  const { constraints, stock: rules } = problem;
  const [places, alone] = [constraintPlaces(problem), standsAlone(problem)];
  const planned = alone.flatMap((isAlone, j) =>
    isAlone && replan ? TARGETS.map((kind) => places[kind][j]).filter((i) => i >= 0) : [],
  );
  const needsAnchor = planned.length < constraints.length;
  const calendar = calendarOf(problem.dynamics, rules.sources);
  const canSimulate = calendar.reach <= LONGEST_SIMULATED;
  const [plan, chains] = [plannerOf(problem, rules), chainsOf(problem, rules)];
  const sinkColumns = problem.layout.sinks.map(({ column }) => column);
  const untuned = rules.sources.map(() => UNTUNED);
  const look = outlooksOf(view, problem.columns, calendar);

  // The plan and the commitment of a period see the same demand, which is worked out once.
  let latest: { from: unknown; ahead: unknown; outlook?: Outlook } | undefined;
  const outlookOf = (
    { view: from, blind }: OrderingState,
    period: number,
    ahead: readonly Preview[],
  ) => {
    if (latest?.from !== from || latest?.ahead !== ahead)
      latest = { from, ahead, outlook: look(from, period, ahead, blind > 0) };
    return latest.outlook;
  };

  /** The prices of the targets that are planned afresh. The budgets' play no part in them. */
  const targetPlans = (outlook: Outlook, gaps: readonly Vector[]): (PlannedPrice | undefined)[] => {
    const plans = constraints.map((): PlannedPrice | undefined => undefined);
    const asked = constraints.map(({ direction }) =>
      direction === 'atLeast' ? Number.MAX_VALUE : 0,
    );
    chains(asked, outlook).forEach((chain, m) => {
      const [{ sink }] = chain.customers;
      if (!alone[sink]) return;
      const [now, ...later] = gaps[lastResort(chain).index];
      const gap = now || (later.find(Boolean) ?? 1);
      const own = planTargets(
        problem.layout.sinks[sink].spec,
        chain,
        outlook.demandOf(chain.customers, m),
        gap,
      );
      for (const kind of TARGETS)
        if (places[kind][sink] >= 0) plans[places[kind][sink]] = own[kind];
    });
    return plans;
  };

  const retuned = (state: OrderingState, situation: Situation, period: number): OrderingState => {
    const effort = effortOf(
      situation.outlook,
      state.seen,
      { period, horizon },
      constraints.length > 0,
    );
    const due = state.seen + effort.lasts;
    const today = plan(situation, 1);
    // Where nothing is worth ordering yet, there is nothing to tune on.
    if (today.length === 0) return state;
    if (today.every(({ chain }) => dialsOf(chain, effort).length === 0)) return { ...state, due };
    const { outlook } = situation;
    const plans = plan({ ...situation, outlook: outlook.typical() }, outlook.days);
    // A thorough tuning starts afresh, so that it follows from the prediction and the prices alone.
    const afresh = effort.depth === 'thorough';
    const paths = outlook.draw(effort.steps, fixedStream('tuning', afresh ? 0 : state.due));
    if (!paths) return state;
    const tunings = plans.reduce(
      (start, own) =>
        tune({ ...own, demand: new PathDemand(paths, own.chain.customers) }, start, effort),
      afresh ? untuned : state.tunings,
    );
    return { ...state, tunings, due };
  };

  /** A source that takes no order now still says what it expects of its next one. */
  const quoted = (
    state: OrderingState,
    open: OpenPeriod,
    ahead: readonly Preview[],
    tell: (quote: Quote) => void,
  ): Vector => {
    const { period, prices, remaining, shared, stock = problem.dynamics?.opening } = open;
    const outlook = outlookOf(state, period, ahead);
    const days = calendar.gaps(stock, ahead);
    const gaps = days.map((own) => [own.find(Boolean) ?? 1]);
    const groups: ReturnType<typeof expectedOf>[] = [];
    const note = (placed: Placed): void => {
      if (placed.supplier === lastResort(placed.chain)) groups.push(expectedOf(placed, horizon));
    };
    const plans = outlook ? plan({ outlook, gaps, prices, remaining, shared }, 1) : [];
    const wishes = stock ? ordersOf(plans, state.tunings, stock, state.blind, note) : [];
    const allowed =
      stock && problem.dynamics?.allowed(stock, wishes, open.date, remaining, horizon - period);
    const orders = days.map(([gap], k) =>
      gap > 0 && shared?.spend !== Infinity ? (allowed?.[k] ?? 0) : 0,
    );
    tell(
      quoteOf(rules.sources, orders, sum(sinkColumns.map((j) => outlook?.means[j] ?? 0)), groups),
    );
    return orders;
  };

  return {
    init: () => ({
      ...{ view: view.init(), seen: 0, blind: 0, record: NO_RECORD },
      ...{ anchored: !needsAnchor || !canSimulate, tunings: untuned, due: 0 },
    }),

    plan(state, { period, stock = problem.dynamics?.opening, ahead }) {
      const gaps = calendar.gaps(stock, ahead);
      const isDue = planned.length > 0 && (period === 1 || gaps.some(([gap]) => gap > 0));
      const outlook = isDue || !state.anchored ? outlookOf(state, period, ahead) : undefined;
      if (!outlook) return state;
      if (isDue) replan?.(targetPlans(outlook, gaps));
      if (state.anchored) return state;
      // The other prices start where the rule, in simulation, would just meet the constraints.
      const evidence = outlook.steadyFor ?? Math.min(MOST_EVIDENCE, state.seen || outlook.days);
      const anchored = anchorPrices(
        context,
        problem,
        { outlook, gaps, plan, tunings: state.tunings },
        evidence,
      );
      return { ...state, anchored };
    },

    predict: (state, period, preview) =>
      salesOnly || needsAnchor ? view.expect?.(state.view, period, preview) : undefined,

    commit(before, open) {
      const { period, date, known, prices, remaining, stock, explain, shared } = open;
      const { ahead = [{ date, known }] } = open;
      if (rules.inRange && !shared) throw new InputError(NO_RANGE);
      if (open.quote) return { commitment: quoted(before, open, ahead, open.quote), state: before };
      const gaps = calendar.gaps(stock, ahead);
      const outlook =
        explain || gaps.some(([gap]) => gap > 0) ? outlookOf(before, period, ahead) : undefined;
      const reasons = gaps.map(([gap]) =>
        gap > 0 ? (outlook ? NOT_WORTH_IT : NO_PAST) : undefined,
      );
      if (!outlook || !stock) {
        explain?.({ sources: reasons });
        return { commitment: untuned.map(() => 0), state: before };
      }
      const range = explain && outlook.range(sinkColumns);
      // 1. Find each source's level, at the current prices.
      const situation = { outlook, gaps, prices, remaining, shared };
      const plans = plan(situation, 1);
      // 2. Now and then, tune the rule's corrections. A range's prices move too much for that.
      const isDue = canSimulate && !shared && reasons.some(Boolean) && before.seen >= before.due;
      const state = isDue ? retuned(before, situation, period) : before;
      // 3. Play the stock forward, and order what is missing.
      const commitment = ordersOf(
        plans,
        state.tunings,
        stock,
        state.blind,
        explain &&
          ((placed) =>
            (reasons[placed.supplier.index] = reasonsOf(placed, state.record, !state.isLate))),
      );
      explain?.({ range, sources: reasons });
      return { commitment, state };
    },

    update(state, row, period) {
      const empty = salesOnly && row.soldOut?.some((out, j) => out && row.values[j] === 0);
      return {
        view: view.update(state.view, row, period),
        seen: state.seen + 1,
        blind: empty ? state.blind + 1 : 0,
        anchored: state.anchored,
        tunings: state.tunings,
        due: state.due,
        record: withRow(state.record, row, calendar.reach),
        isLate: state.isLate,
      };
    },

    upgrade(saved) {
      const state = view.upgrade ? { ...saved, view: view.upgrade(saved.view) } : saved;
      if ((saved as Partial<OrderingState>).record) return state;
      // Earlier corrections made up for another rule, so they are tuned again.
      return { ...state, record: NO_RECORD, isLate: true, tunings: untuned, due: 0 };
    },
    renew: (state) => ({ ...state, due: 0 }),
  };
}
