// Reads rough sizes off a linear model by dimensional analysis, so that no default has a unit.
import type { Vector } from '@recourse/core-learners';
import type { Scales } from '../problem.js';
import { fixed, valueOf } from './form.js';
import type { FormRow, LinearProblem, Quantity, Term } from './form.js';

type Size = (outcome: Vector) => number;

/** A size, and whether it moves with the outcome. One that does says more than a fixed bound. */
interface Clue {
  readonly size: Size;
  readonly moves: boolean;
}

/** A price reaches a variable through at most this many rows whose other variables have no cost. */
const PASSES = 3;

export function linearScales(problem: LinearProblem, horizon: number): (outcome: Vector) => Scales {
  let commitment: Size[] | undefined;
  const { variables, rows, longTerm } = problem.form;
  const steady = [
    ...variables.map(({ cost }) => cost),
    ...[...rows, ...longTerm].flatMap(({ terms }) => terms.map(({ coefficient }) => coefficient)),
  ].every(({ column }) => column < 0);
  let prices: Vector | undefined;
  return (outcome) => {
    commitment ??= commitmentSizes(problem, horizon);
    if (!prices || !steady) prices = roughPrices(problem, outcome);
    return { commitment: commitment.map((size) => size(outcome)), prices };
  };
}

const magnitude = (quantity: Quantity, outcome: Vector): number =>
  Math.abs(valueOf(quantity, outcome));

const ratio = (a: number, b: number): number => (b > 0 ? a / b : 0);

/** The finite, non-zero ones among some bounds, each divided by a coefficient. */
const cluesFrom = (bounds: readonly Quantity[], per: Quantity = fixed(1)): Clue[] =>
  [...new Set(bounds)]
    .filter(({ times }) => times !== 0 && Number.isFinite(times))
    .map((bound) => ({
      size: (outcome) => ratio(magnitude(bound, outcome), magnitude(per, outcome)),
      moves: bound.column >= 0,
    }));

/** Joins the clues that move with the outcome, or all of them where none does. */
function join(clues: readonly Clue[], by: (a: number, b: number) => number): Clue[] {
  const moves = clues.some((clue) => clue.moves);
  const sizes = clues.filter((clue) => clue.moves === moves).map(({ size }) => size);
  if (sizes.length <= 1) return sizes.map((size) => ({ size, moves }));
  const size: Size = (outcome) => {
    let joined = sizes[0](outcome);
    for (let i = 1; i < sizes.length; i++) joined = by(joined, sizes[i](outcome));
    return joined;
  };
  return [{ size, moves }];
}

const add = (a: number, b: number): number => a + b;

/** For each commitment variable, how much of it the rows that it feeds could take up. */
function commitmentSizes({ form, firstStage }: LinearProblem, horizon: number): Size[] {
  const first = firstStage.variables.length;
  const clues = form.variables.map(({ lower, upper }) => cluesFrom([lower, upper]));
  const linking: FormRow[] = [];
  for (const row of form.rows) {
    if (row.terms.some(({ variable }) => variable < first)) linking.push(row);
    else {
      for (const { variable, coefficient } of row.terms) {
        clues[variable].push(...cluesFrom([row.lower, row.upper], coefficient));
      }
    }
  }
  const takenUp = (row: FormRow, per: Quantity): Clue[] => {
    const parts = row.terms
      .filter(({ variable }) => variable >= first)
      .flatMap(({ variable, coefficient }) =>
        join(clues[variable], Math.min).map(({ size, moves }) => ({
          size: (outcome: Vector) =>
            size(outcome) * ratio(magnitude(coefficient, outcome), magnitude(per, outcome)),
          moves: moves || coefficient.column >= 0,
        })),
      );
    return join([...cluesFrom([row.lower, row.upper], per), ...parts], add);
  };
  // Where a chain of rows hides what a commitment feeds, all the demands together must do.
  const bounds = [...form.variables, ...form.rows].flatMap(({ lower, upper }) => [lower, upper]);
  const everything = join(cluesFrom(bounds.filter(({ column }) => column >= 0)), add);

  return firstStage.variables.map((_, k) => {
    const own = (terms: readonly Term[]): Term[] => terms.filter(({ variable }) => variable === k);
    const fed = linking.flatMap((row) =>
      own(row.terms).flatMap((t) => takenUp(row, t.coefficient)),
    );
    const paced = form.longTerm.flatMap(({ terms, bound, total }) => {
      const share = { ...bound, times: bound.times / (total ? horizon : 1) };
      return own(terms).flatMap(({ coefficient }) => cluesFrom([share], coefficient));
    });
    const [best] = [...join(fed, Math.max), ...join(paced, Math.max), ...everything];
    return best?.size ?? (() => 0);
  });
}

/** For each long-term constraint, the money that a unit of its variables stands for. */
function roughPrices({ form, firstStage }: LinearProblem, outcome: Vector): number[] {
  const first = firstStage.variables.length;
  const worth = form.variables.map(({ cost }) => magnitude(cost, outcome));
  const perUnit = (terms: readonly Term[]): number => {
    let money = 0;
    let units = 0;
    for (const { variable, coefficient } of terms) {
      const rate = magnitude(coefficient, outcome);
      if (rate === 0 || worth[variable] === 0) continue;
      money += worth[variable];
      units += rate;
    }
    return ratio(money, units);
  };
  const spread = (from: readonly Term[], to: readonly Term[]): void => {
    const price = to.length > 0 ? perUnit(from) : 0;
    for (const { variable, coefficient } of to) {
      worth[variable] += price * magnitude(coefficient, outcome);
    }
  };
  // A response is worth its own cost and that of the commitment it takes up.
  for (const { terms } of first > 0 ? form.rows : []) {
    const committed = terms.filter(({ variable }) => variable < first);
    if (committed.length === 0) continue;
    spread(
      committed,
      terms.filter(({ variable }) => variable >= first),
    );
  }
  // A variable with no cost in the model is worth what its neighbours in a row are.
  const costless = ({ variable }: Term): boolean =>
    worth[variable] === 0 && form.variables[variable].cost.times === 0;
  for (let pass = 0; pass < PASSES; pass++) {
    for (const { terms } of form.rows) spread(terms, terms.filter(costless));
  }
  return form.longTerm.map(({ terms }) => perUnit(terms));
}
