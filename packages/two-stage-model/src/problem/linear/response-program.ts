import type { Vector } from '@recourse/core-learners';
import type { LinearProgram, LpModel } from '@recourse/lp-adapters';
import { fixed, signOf, sumOf, valueOf } from './form.js';
import type { FormRow, FormVariable, LinearProblem, Term } from './form.js';

/** Terms on the commitment, which are numbers by now, and terms on the response. */
interface SplitTerms {
  readonly committed: readonly Term[];
  readonly free: readonly Term[];
}

interface ResponseRow extends SplitTerms, Omit<FormRow, 'terms'> {
  /** The long-term constraint whose remainder is this row's upper bound, or −1. */
  readonly limit: number;
}

/** The second stage as an LP in the response alone: its shape, and how a period fills it in. */
export class ResponseProgram {
  /** How many variables the commitment has. */
  readonly first: number;
  readonly variables: readonly FormVariable[];
  readonly longTerm: readonly SplitTerms[];
  readonly rows: readonly ResponseRow[];
  /** For each variable, the hard limits that it alone uses. These are bounds, which cost no row. */
  private readonly ownLimits: { limit: number; term: Term }[][];
  private readonly varyingBounds: readonly number[];
  private readonly varyingEntries: readonly { row: number; term: Term }[];
  private readonly signs: Vector;
  private readonly costs: Float64Array;

  constructor({ form, firstStage, constraints }: LinearProblem) {
    const first = (this.first = firstStage.variables.length);
    const split = (terms: readonly Term[]): SplitTerms => ({
      committed: terms.filter(({ variable }) => variable < first),
      free: terms.filter(({ variable }) => variable >= first),
    });
    this.variables = form.variables.slice(first);
    this.longTerm = form.longTerm.map(({ terms }) => split(terms));
    this.signs = constraints.map(signOf);
    this.costs = new Float64Array(this.variables.length);
    this.ownLimits = this.variables.map(() => []);

    const rows = form.rows.map(({ terms, ...row }) => ({ ...row, ...split(terms), limit: -1 }));
    this.longTerm.forEach(({ committed, free }, limit) => {
      const { name, hard } = constraints[limit];
      if (!hard || free.length === 0) return;
      if (free.length === 1 && committed.length === 0) {
        this.ownLimits[free[0].variable - first].push({ limit, term: free[0] });
      } else {
        rows.push({ name, lower: fixed(-Infinity), upper: fixed(0), committed, free, limit });
      }
    });
    this.rows = rows;
    this.varyingEntries = rows.flatMap(({ free }, row) =>
      free.filter(({ coefficient }) => coefficient.column >= 0).map((term) => ({ row, term })),
    );
    this.varyingBounds = this.variables.flatMap(({ lower, upper }, j) =>
      lower.column >= 0 || upper.column >= 0 || this.ownLimits[j].length > 0 ? [j] : [],
    );
  }

  /** The program to load. Whatever varies is a placeholder until `setCosts` and `setConstraints`. */
  shape(integers: boolean): LinearProgram {
    const { variables, first } = this;
    return {
      cost: variables.map(() => 0),
      lower: variables.map(({ lower }) => (lower.column < 0 ? lower.times : 0)),
      upper: variables.map(({ upper }) => (upper.column < 0 ? upper.times : Infinity)),
      integer: integers ? variables.map(({ integer }) => integer) : undefined,
      rows: this.rows.map(({ free }) => ({
        columns: free.map(({ variable }) => variable - first),
        values: free.map(({ coefficient }) => coefficient.times),
        lower: -Infinity,
        upper: Infinity,
      })),
    };
  }

  setCosts(lp: LpModel, outcome: Vector, prices: Vector): void {
    const { costs, variables, longTerm, first } = this;
    for (let j = 0; j < costs.length; j++) costs[j] = valueOf(variables[j].cost, outcome);
    for (let i = 0; i < longTerm.length; i++) {
      const price = this.signs[i] * prices[i];
      for (const { variable, coefficient } of longTerm[i].free) {
        costs[variable - first] += price * valueOf(coefficient, outcome);
      }
    }
    for (let j = 0; j < costs.length; j++) lp.setCost(j, costs[j]);
  }

  /** `leeway` widens each row by that share of what the commitment takes of it. */
  setConstraints(
    lp: LpModel,
    commitment: Vector,
    outcome: Vector,
    remaining: Vector,
    leeway = 0,
  ): void {
    for (const j of this.varyingBounds) {
      let upper = valueOf(this.variables[j].upper, outcome);
      for (const { limit, term } of this.ownLimits[j]) {
        const rate = valueOf(term.coefficient, outcome);
        if (rate > 0) upper = Math.min(upper, remaining[limit] / rate);
      }
      lp.setBounds(j, valueOf(this.variables[j].lower, outcome), upper);
    }
    for (const { row, term } of this.varyingEntries) {
      lp.setCoefficient(row, term.variable - this.first, valueOf(term.coefficient, outcome));
    }
    for (let r = 0; r < this.rows.length; r++) {
      const { committed, lower, upper, limit } = this.rows[r];
      const taken = sumOf(committed, commitment, outcome);
      // A commitment may take all that is left of a limit, and rounding must not turn 0 negative.
      const room =
        limit < 0 ? valueOf(upper, outcome) - taken : Math.max(0, remaining[limit] - taken);
      let slack = 0;
      for (let n = 0; leeway > 0 && n < committed.length; n++) {
        slack += leeway * Math.abs(sumOf([committed[n]], commitment, outcome));
      }
      lp.setRowBounds(r, valueOf(lower, outcome) - taken - slack, room + slack);
    }
  }

  /** Adds the slope in c of the priced excesses, and of the optimum that `lp` has just found. */
  addSlope(slope: number[], lp: LpModel, outcome: Vector, prices: Vector): void {
    const add = ({ committed }: SplitTerms, weight: number): void => {
      for (const { variable, coefficient } of committed) {
        slope[variable] += weight * valueOf(coefficient, outcome);
      }
    };
    this.longTerm.forEach((terms, i) => add(terms, this.signs[i] * prices[i]));
    this.rows.forEach((terms, r) => add(terms, -lp.duals[r]));
  }
}
