import { random } from '@recourse/core-learners';
import { simplex } from '@recourse/lp-adapters';
import { ModelError } from '../problem/errors.js';
import { isNetwork } from '../problem/network/network.js';
import type { Problem } from '../problem/problem.js';
import { nearestAllowed } from '../problem/projection.js';
import { checkSettings } from './checks.js';
import { defaultScales } from './default-scales.js';
import { Ledger } from './ledger.js';
import { meanSize } from './sizes.js';
import { checkedProblem } from './part-checks.js';
import type { Parts } from './parts.js';
import { Pricing } from './pricing.js';
import { SalesOnly } from './sales-only.js';
import { Stockroom } from './stockroom.js';
import type { Strategy, StrategyContext } from './strategy.js';
import type { PolicyOptions } from './types.js';
import { warner } from './warnings.js';

/** Builds a policy's parts from its options. */
export function assemble(
  given: Problem,
  options: PolicyOptions,
  createStrategy: (context: StrategyContext) => Strategy,
): Parts {
  const { horizon, seed = 1, solver = simplex(), prices = 'debt', salesOnly } = options;
  checkSettings(horizon, seed);
  const problem = checkedProblem(given);
  const { variables, rows = [] } = problem.firstStage;
  const origin = variables.map(() => 0);
  if (!nearestAllowed({ variables, rows }, origin, solver)) {
    throw new ModelError(['firstStage'], 'no commitment meets all of its bounds and constraints.');
  }
  const ledger = new Ledger(problem, horizon, solver);
  const sales = salesOnly ? new SalesOnly(problem) : undefined;
  const stages = problem.open({ horizon, solver });
  let stockroom: Stockroom | undefined;
  try {
    const { dynamics } = problem;
    const hasOrderDays =
      isNetwork(given) && given.stock?.sources.some(({ orderOn }) => orderOn) === true;
    stockroom =
      dynamics && new Stockroom(dynamics, dynamics.open({ horizon, solver }), hasOrderDays);
    const sizer = stockroom?.shipping ?? stages;
    const scales = sizer.scales?.bind(sizer) ?? defaultScales(problem, stages);
    const pricing = new Pricing(prices, problem.constraints, scales, { horizon, seed });
    const strategy = createStrategy({
      problem,
      horizon,
      solver,
      stages,
      scales,
      salesOnly,
      priceRule: pricing.rule,
      random: (...labels) => random(seed, ...labels),
      anchor(plan, groups, evidence) {
        pricing.anchor(plan.prices, meanSize(problem, stages, plan, groups), evidence);
      },
      replan: pricing.rule.replan && ((plans) => pricing.replan(plans)),
      warn: warner(options.onWarning),
      onProgress: options.onProgress,
    });
    return { problem, solver, stages, pricing, strategy, ledger, stockroom, sales };
  } catch (error) {
    stockroom?.shipping.dispose?.();
    stages.dispose?.();
    throw error;
  }
}
