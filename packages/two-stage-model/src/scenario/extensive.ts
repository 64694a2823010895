// The extensive form: one program with a copy of the second stage for every scenario.
import type { Vector } from '@recourse/core-learners';
import type { LinearProgram, LpRow } from '@recourse/lp-adapters';
import { boundOf, signOf, valueOf, type LinearProblem, type Term } from '../problem/linear/form.js';
import type { PeriodGroup } from './types.js';

type Relax = 'nothing' | 'response' | 'everything';

export interface ExtensiveOptions {
  readonly horizon: number;
  /** Charge for excess at these prices. Without them, the long-term constraints are the last rows. */
  readonly prices?: Vector;
  /** Which integers and levels may take any value in their range. Default: `nothing`. */
  readonly relax?: Relax;
}

export interface ExtensiveForm {
  /** Its objective plus `offset` is the expected cost of all periods. */
  readonly program: LinearProgram;
  readonly offset: number;
  /** Each group's commitment, and one period's expected excess, in a solution of the program. */
  read(values: ArrayLike<number>): { commitments: Vector[]; excess: Vector[] };
}

interface Draft {
  readonly cost: number[];
  readonly lower: number[];
  readonly upper: number[];
  readonly integer: boolean[];
  readonly rows: LpRow[];
}

/** `constant + Σ terms[column] · x[column]`. */
interface Affine {
  constant: number;
  readonly terms: Map<number, number>;
}

/** Each group has its own commitment. The first group's is in the program's first columns. */
export function extensiveForm(
  problem: LinearProblem,
  groups: readonly PeriodGroup[],
  { horizon, prices, relax = 'nothing' }: ExtensiveOptions,
): ExtensiveForm {
  const draft: Draft = { cost: [], lower: [], upper: [], integer: [], rows: [] };
  const blocks = groups.map((group) => addGroup(draft, problem, group, horizon, relax));
  let offset = blocks.reduce((sum, block) => sum + block.offset, 0);

  problem.constraints.forEach((_, i) => {
    const row = { columns: [] as number[], values: [] as number[], lower: -Infinity, upper: 0 };
    blocks.forEach(({ excess }, g) => {
      row.upper -= groups[g].periods * excess[i].constant;
      for (const [column, value] of excess[i].terms) {
        row.columns.push(column);
        row.values.push(groups[g].periods * value);
      }
    });
    if (prices) {
      row.columns.forEach((column, k) => (draft.cost[column] += prices[i] * row.values[k]));
      offset -= prices[i] * row.upper;
    } else draft.rows.push(row);
  });

  const { integer, ...continuous } = draft;
  return {
    program: integer.includes(true) ? draft : continuous,
    offset,
    read: (values) => ({
      commitments: blocks.map(({ first }) =>
        problem.firstStage.variables.map((_, j) => values[first + j]),
      ),
      excess: blocks.map(({ excess }) => excess.map((affine) => valueAt(affine, values))),
    }),
  };
}

function addGroup(
  draft: Draft,
  problem: LinearProblem,
  { scenarios, periods }: PeriodGroup,
  horizon: number,
  relax: Relax,
) {
  const { form, firstStage, constraints } = problem;
  const size = firstStage.variables.length;
  const first = addFirstStage(draft, problem, relax === 'everything');
  const excess = constraints.map((): Affine => ({ constant: 0, terms: new Map() }));
  let offset = 0;

  scenarios.outcomes.forEach((outcome, s) => {
    const weight = scenarios.weights[s];
    const shift = draft.cost.length - size;
    const columnOf = (variable: number) => variable + (variable < size ? first : shift);
    const present = (terms: readonly Term[]) =>
      terms.filter(({ coefficient }) => valueOf(coefficient, outcome) !== 0);

    form.variables.forEach(({ cost, lower, upper, integer }, j) => {
      if (j >= size)
        addColumn(
          draft,
          valueOf(lower, outcome),
          valueOf(upper, outcome),
          integer && relax === 'nothing',
        );
      draft.cost[columnOf(j)] += periods * weight * valueOf(cost, outcome);
    });
    for (const row of form.rows) {
      const terms = present(row.terms);
      draft.rows.push({
        columns: terms.map(({ variable }) => columnOf(variable)),
        values: terms.map(({ coefficient }) => valueOf(coefficient, outcome)),
        lower: valueOf(row.lower, outcome),
        upper: valueOf(row.upper, outcome),
      });
    }
    form.longTerm.forEach((limit, i) => {
      const times = signOf(constraints[i]) * weight;
      const { terms } = excess[i];
      excess[i].constant -= times * boundOf(limit, outcome, horizon);
      for (const { variable, coefficient } of present(limit.terms)) {
        const column = columnOf(variable);
        terms.set(column, (terms.get(column) ?? 0) + times * valueOf(coefficient, outcome));
      }
    });
    for (const part of form.offset) offset += periods * weight * valueOf(part, outcome);
  });
  return { first, excess, offset };
}

function addFirstStage(draft: Draft, { firstStage }: LinearProblem, relax: boolean): number {
  const first = draft.cost.length;
  for (const { lower, upper, integer = false } of firstStage.variables) {
    addColumn(draft, lower, upper, integer && !relax);
  }
  for (const { columns, values, lower, upper } of firstStage.rows ?? []) {
    draft.rows.push({ columns: columns.map((j) => first + j), values, lower, upper });
  }
  firstStage.variables.forEach(({ levels }, j) => {
    if (!levels) return;
    draft.lower[first + j] = Math.max(draft.lower[first + j], levels[0]);
    draft.upper[first + j] = Math.min(draft.upper[first + j], levels[levels.length - 1]);
    if (relax) return;
    const picks = levels.map(() => addColumn(draft, 0, 1, true));
    draft.rows.push(
      { columns: picks, values: picks.map(() => 1), lower: 1, upper: 1 },
      { columns: [...picks, first + j], values: [...levels, -1], lower: 0, upper: 0 },
    );
  });
  return first;
}

function addColumn(draft: Draft, lower: number, upper: number, integer: boolean): number {
  draft.lower.push(lower);
  draft.upper.push(upper);
  draft.integer.push(integer);
  return draft.cost.push(0) - 1;
}

function valueAt({ constant, terms }: Affine, values: ArrayLike<number>): number {
  let sum = constant;
  for (const [column, times] of terms) sum += times * values[column];
  return sum;
}

/** The rows that this many scenarios add to an extensive form. A hundred columns count as one. */
export const extensiveRows = ({ form }: LinearProblem, scenarios: number): number =>
  scenarios * (form.rows.length + form.variables.length / 100);
