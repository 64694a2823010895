import { simplex } from '@recourse/lp-adapters';
import { createPolicy, planHorizon } from '@recourse/two-stage-model';
import { groupsOf, pooled, scenariosByPeriod } from '../instances/groups.js';
import type { Instance } from '../instances/instance.js';
import type { Entrant } from '../regret/score.js';
import { pricedByDebt } from './priced-by-debt.js';

/**
 * Commits the same in every period, and serves the sinks in order of what they are owed. It knows the
 * distributions: its capacity is the least fixed one that meets the targets, plus a share `headroom`.
 */
export function largestDebtFirst(instance: Instance, { headroom }: { headroom: number }): Entrant {
  const { problem, horizon } = instance;
  const scenarios = pooled(groupsOf(scenariosByPeriod(instance, problem.columns, 300)));
  const context = { horizon, solver: simplex() };
  const plan = planHorizon(problem, [{ scenarios, periods: horizon }], context);
  const capacity = plan.commitments[0].map((least) => least * (1 + headroom));
  const name = 'largest-debt-first';
  const prices = pricedByDebt(name, (debts) =>
    debts.map((own) => 1 + debts.filter((other) => other < own).length),
  );
  return (seed) =>
    createPolicy(problem, { horizon, seed, prices }, () => ({ name, commit: () => capacity }));
}
