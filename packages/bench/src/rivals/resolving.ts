import type { PriceRule, Vector } from '@recourse/core-learners';
import { createPolicy, excessOf, planHorizon, scenarioSolver } from '@recourse/two-stage-model';
import type { Problem, ScenarioSet, Strategy, StrategyContext } from '@recourse/two-stage-model';
import { groupsOf, scenariosByPeriod } from '../instances/groups.js';
import type { Instance } from '../instances/instance.js';
import type { Entrant } from '../regret/score.js';

interface ResolvingOptions {
  /** How many times the rest of the horizon is solved, at equal intervals. */
  readonly solves: number;
  /** The most, as a share, by which a price leans towards the plan between solves. */
  readonly lean: number;
}

/**
 * Now and then solves the predicted problem for the periods left and what is still owed, and
 * decides at its prices until the next time. It has the same scenarios as IAL.
 */
export function resolving(instance: Instance, { solves, lean }: ResolvingOptions): Entrant {
  const { problem, horizon } = instance;
  const sets = scenariosByPeriod(instance, problem.columns, 100);
  return (seed) =>
    createPolicy(problem, { horizon, seed, prices: plannedPrices(lean) }, (context) =>
      resolvingStrategy(context, sets, Math.ceil(horizon / solves)),
    );
}

function resolvingStrategy(
  { problem, horizon, solver, anchor }: StrategyContext,
  sets: readonly ScenarioSet[],
  interval: number,
): Strategy {
  const search = scenarioSolver(problem, { horizon, solver });
  const debts = problem.constraints.map(() => 0);
  const planned = new Map<ScenarioSet, Vector>();
  return {
    name: 'resolving',
    prepare(period) {
      if ((period - 1) % interval !== 0) return;
      const groups = groupsOf(sets.slice(period - 1));
      const instalments = debts.map((debt) => debt / (horizon - period + 1));
      const plan = planHorizon(repaying(problem, instalments), groups, { horizon, solver });
      groups.forEach(({ scenarios }, g) => {
        const excess = plan.excess[g].map((amount, i) => amount - instalments[i]);
        planned.set(scenarios, excess);
      });
      anchor(plan, groups, horizon);
    },
    commit({ period, prices, remaining }) {
      const result = search.commit(sets[period - 1], prices, { remaining });
      return 'commitment' in result ? result.commitment : problem.firstStage.variables.map(() => 0);
    },
    planned: (period) => planned.get(sets[period - 1]),
    update({ evaluation }) {
      excessOf(problem.constraints, evaluation).forEach((amount, i) => (debts[i] += amount));
    },
    dispose: () => search.dispose(),
  };
}

/** The problem in which each period also pays off an instalment of each debt. */
function repaying(problem: Problem, instalments: Vector): Problem {
  const { sense, columns, firstStage, responseVariables, constraints, slope } = problem;
  const shifts = constraints.map(({ direction }, i) =>
    direction === 'atMost' ? -instalments[i] : instalments[i],
  );
  const open: Problem['open'] = (context) => {
    const stages = problem.open(context);
    return {
      ...stages,
      respond(...period) {
        const result = stages.respond(...period);
        if ('infeasible' in result) return result;
        return { ...result, bound: result.bound.map((bound, i) => bound + shifts[i]) };
      },
    };
  };
  // Named one by one: a linear problem's form would be planned in place of these stages.
  return { sense, columns, firstStage, responseVariables, constraints, slope, open };
}

interface PlannedState {
  readonly prices: Vector;
  readonly size: Vector;
  /** The excess beyond the plan since it was made. */
  readonly drift: Vector;
}

/** How many periods' worth of drift make a price lean most of the way. */
const DRIFT = 10;

/** An LP's prices tie where its solution mixes decisions, and alone they would lose the mix. */
const plannedPrices = (lean: number): PriceRule<PlannedState> => ({
  name: 'planned',
  init: () => ({ prices: [], size: [], drift: [] }),
  anchor: (_, { prices, size }) => ({ prices, size, drift: prices.map(() => 0) }),
  prices: ({ prices, size, drift }) =>
    prices.map((price, i) => price * (1 + lean * Math.tanh(drift[i] / (DRIFT * size[i] || 1)))),
  update: (state, { excess }) => ({ ...state, drift: state.drift.map((d, i) => d + excess[i]) }),
  renew: (state) => state,
});
