import type { Random, Vector } from '@recourse/core-learners';
import { InputError, OutcomeError } from '../problem/errors.js';
import type { Named, ScenarioSet } from '../problem/problem.js';
import type { Marginal } from './marginals.js';
import { normalise } from './weights.js';

/** A distribution given as a function of independent uniforms. Its columns may be correlated. */
export interface Sampler {
  readonly columns: readonly string[];
  /** How many uniforms an outcome takes. Default: one for each column. */
  readonly dimension?: number;
  /** A pure function, from numbers in (0, 1) to a value for each column. */
  outcome(uniforms: Vector): Vector;
}

export type Distribution = ScenarioSet | Sampler;

export const isScenarioSet = (distribution: Distribution): distribution is ScenarioSet =>
  'outcomes' in distribution;

/** Outcomes that all have the same names. The weights are scaled to sum to 1; default: equal. */
export function scenarios(outcomes: readonly Named[], weights?: Vector): ScenarioSet {
  const shares = normalise(outcomes.length, weights);
  const columns = [...new Set(outcomes.flatMap((outcome) => Object.keys(outcome)))];
  const vectorOf = (outcome: Named, index: number): Vector =>
    columns.map((column) => {
      const value = Object.hasOwn(outcome, column) ? outcome[column] : undefined;
      if (value !== undefined && Number.isFinite(value)) return value;
      const found = typeof value === 'string' ? 'text' : (value ?? 'no value');
      throw new OutcomeError(
        column,
        `Scenario ${index + 1} has ${found} for "${column}". Give a finite number.`,
      );
    });
  return { columns, outcomes: outcomes.map(vectorOf), weights: shares };
}

/** Columns that are drawn independently of each other. */
export function independent(marginals: Readonly<Record<string, Marginal>>): Sampler {
  const columns = Object.keys(marginals);
  const quantiles = Object.values(marginals);
  const bad = quantiles.findIndex((quantile) => typeof quantile !== 'function');
  if (bad >= 0) {
    throw new InputError(
      `"${columns[bad]}" needs a marginal, such as normal(10, 2) or constant(10).`,
    );
  }
  return { columns, outcome: (uniforms) => quantiles.map((quantile, j) => quantile(uniforms[j])) };
}

export function draw(distribution: Distribution, random: Random): Vector {
  if (isScenarioSet(distribution)) return distribution.outcomes[random.pick(distribution.weights)];
  const uniforms: number[] = [];
  for (let j = dimensionOf(distribution); j > 0; j--) uniforms.push(random.next());
  return outcomeAt(distribution, uniforms);
}

/** The same distribution over just these columns, in this order. */
export function align(distribution: ScenarioSet, columns: readonly string[]): ScenarioSet;
export function align(distribution: Distribution, columns: readonly string[]): Distribution;
export function align(distribution: Distribution, columns: readonly string[]): Distribution {
  const own = distribution.columns;
  if (own.length === columns.length && own.every((name, j) => name === columns[j]))
    return distribution;
  const indices = columns.map((column) => {
    const index = own.indexOf(column);
    if (index >= 0) return index;
    throw new OutcomeError(
      column,
      `The distribution has no column "${column}". It has: ${own.join(', ') || 'none'}. Add it, or mend its name.`,
    );
  });
  const select = (outcome: Vector): Vector => indices.map((index) => outcome[index]);
  if (isScenarioSet(distribution)) {
    return { ...distribution, columns, outcomes: distribution.outcomes.map(select) };
  }
  return {
    columns,
    dimension: dimensionOf(distribution),
    outcome: (uniforms) => select(distribution.outcome(uniforms)),
  };
}

export const dimensionOf = ({ dimension, columns }: Sampler): number => dimension ?? columns.length;

/** A sampler may be a user's own, so what it gives is checked. */
export function outcomeAt(sampler: Sampler, uniforms: Vector): Vector {
  const outcome = sampler.outcome(uniforms);
  const bad = sampler.columns.findIndex((_, j) => !Number.isFinite(outcome[j]));
  if (bad < 0) return outcome;
  const column = sampler.columns[bad];
  throw new OutcomeError(
    column,
    `The distribution gave ${outcome[bad]} for "${column}". It must give a finite number for each column.`,
  );
}
