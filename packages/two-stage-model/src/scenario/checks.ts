import type { Vector } from '@recourse/core-learners';
import { InputError } from '../problem/errors.js';
import type { Problem, ScenarioSet } from '../problem/problem.js';

export function checkScenarios({ columns }: Problem, scenarios: ScenarioSet): void {
  const { outcomes, weights } = scenarios;
  if (outcomes.length === 0 || outcomes.length !== weights.length) {
    throw new InputError('A set of scenarios needs at least one outcome, and a weight for each.');
  }
  if (columns.some((name, k) => scenarios.columns[k] !== name)) {
    throw new InputError(
      `The scenarios' columns must be ${columns.join(', ')}, in that order. Pass them through align.`,
    );
  }
}

export function checkPrices({ constraints }: Problem, prices: Vector): void {
  if (prices.length === constraints.length && prices.every(Number.isFinite)) return;
  throw new InputError(
    `Give a finite price for each of the ${constraints.length} long-term constraints.`,
  );
}
