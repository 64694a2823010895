import type { Sense } from '../problem.js';

/** A fixed number, a column's name, or a multiple of a column. */
export type Amount<Column extends string = string> =
  number | Column | { readonly column: Column; readonly times?: number };

export interface VariableSpec<Value> {
  readonly objective?: Value;
  /** Default 0. */
  readonly min?: Value;
  readonly max?: Value;
  readonly integer?: boolean;
}

export interface ConstraintSpec<Value> {
  readonly terms: Readonly<Record<string, Value>>;
  readonly min?: Value;
  readonly max?: Value;
  readonly equal?: Value;
}

/** `min` and `max` are averages per period; `minTotal` and `maxTotal` are totals. */
export interface LongTermSpec<Value> {
  readonly terms: Readonly<Record<string, Value>>;
  readonly min?: Value;
  readonly max?: Value;
  readonly minTotal?: Value;
  readonly maxTotal?: Value;
}

export interface LinearSpec<
  First extends string = string,
  Second extends string = string,
  Column extends string = string,
> {
  /** Default `minimize`. */
  readonly sense?: Sense;
  /** A constant added to the objective in each period. */
  readonly offset?: Amount<Column>;
  readonly firstStage?: {
    readonly variables?: Readonly<
      Record<First, VariableSpec<number> & { readonly levels?: readonly number[] }>
    >;
    readonly constraints?: Readonly<Record<string, ConstraintSpec<number>>>;
  };
  readonly secondStage?: {
    readonly variables?: Readonly<Record<Second, VariableSpec<Amount<Column>>>>;
    readonly constraints?: Readonly<Record<string, ConstraintSpec<Amount<Column>>>>;
  };
  readonly longTerm?: Readonly<Record<string, LongTermSpec<Amount<Column>>>>;
}
