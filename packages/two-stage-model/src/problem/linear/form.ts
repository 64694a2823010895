// A linear model with its names resolved to indices: what networks and linear specs compile to.
import type { Vector } from '@recourse/core-learners';
import type { LongTermConstraint, Problem } from '../problem.js';

/** `times` alone where `column` is −1; otherwise `times` the outcome's value in that column. */
export interface Quantity {
  readonly times: number;
  readonly column: number;
}

export interface Term {
  /** An index into `LinearForm.variables`. */
  readonly variable: number;
  readonly coefficient: Quantity;
}

export interface FormVariable {
  readonly name: string;
  /** Always a cost: negated where the model maximises. */
  readonly cost: Quantity;
  readonly lower: Quantity;
  readonly upper: Quantity;
  readonly integer: boolean;
}

export interface FormRow {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly lower: Quantity;
  readonly upper: Quantity;
}

export interface FormLongTerm {
  readonly terms: readonly Term[];
  /** One period's bound, or the whole horizon's where `total` is set. */
  readonly bound: Quantity;
  readonly total: boolean;
}

export interface LinearForm {
  /** The commitment's variables, then the response's, then any that only the solver sees. */
  readonly variables: readonly FormVariable[];
  /** The second stage's rows. The first stage's are in the problem's `firstStage`. */
  readonly rows: readonly FormRow[];
  /** In the order of the problem's `constraints`. */
  readonly longTerm: readonly FormLongTerm[];
  /** Costs that no decision changes. */
  readonly offset: readonly Quantity[];
}

export interface LinearProblem<
  Column extends string = string,
  CommitmentKey extends string = string,
  Response extends object = object,
> extends Problem<Column, CommitmentKey, Response> {
  readonly form: LinearForm;
}

export const isLinear = (problem: Problem): problem is LinearProblem => 'form' in problem;

export const fixed = (times: number): Quantity => ({ times, column: -1 });

export const valueOf = ({ times, column }: Quantity, outcome: Vector): number =>
  column < 0 ? times : times * outcome[column];

/** A constraint's excess is `sign · (use − bound)`. */
export const signOf = ({ direction }: LongTermConstraint): number =>
  direction === 'atMost' ? 1 : -1;

/** One period's part of a long-term bound. */
export const boundOf = ({ bound, total }: FormLongTerm, outcome: Vector, horizon: number): number =>
  valueOf(bound, outcome) / (total ? horizon : 1);

/** Σ coefficient · values[variable − first], for terms on one stage's variables. */
export function sumOf(terms: readonly Term[], values: Vector, outcome: Vector, first = 0): number {
  let sum = 0;
  for (const { variable, coefficient } of terms) {
    sum += valueOf(coefficient, outcome) * values[variable - first];
  }
  return sum;
}
