// One period of a linear problem at given prices, with integers relaxed.
import type { Vector } from '@recourse/core-learners';
import type { LpState, LpStatus } from '@recourse/lp-adapters';
import { boundOf, signOf, valueOf, type LinearProblem } from '../problem/linear/form.js';
import { zeros } from './numbers.js';

export abstract class ScenarioProgram {
  /** Outcomes move only bounds, so one scenario's duals give a cut for all the others. */
  abstract readonly sharesDuals: boolean;
  /** Whether it is a transport problem with many links. The search has its own settings for those. */
  readonly large: boolean = false;
  /** The last solution, commitment first. Its objective leaves out `constant`. */
  abstract readonly values: Float64Array;
  abstract readonly objective: number;
  /** Each variable's cost with the prices in it. */
  protected readonly costs: number[];
  protected readonly costsVary: boolean;
  private prices?: Vector;

  constructor(
    protected readonly problem: LinearProblem,
    private readonly horizon: number,
  ) {
    const { variables, longTerm } = problem.form;
    this.costs = zeros(variables.length);
    this.costsVary =
      variables.some(({ cost }) => cost.column >= 0) ||
      longTerm.some(({ terms }) => terms.some(({ coefficient }) => coefficient.column >= 0));
  }

  /** Without a commitment, the program chooses one. `basis` is where this scenario last ended. */
  abstract solve(outcome: Vector, prices: Vector, commitment?: Vector, basis?: LpState): LpStatus;

  /** The slope of the last objective in each variable of the commitment. */
  abstract commitmentSlope(): number[];

  /** The slope of the last objective in each column of the outcome, where `sharesDuals`. */
  abstract outcomeSlope(): number[];

  basis(): LpState | undefined {
    return undefined;
  }

  /** Forgets earlier solves, so that none can sway the next. */
  reset(): void {
    this.prices = undefined;
  }

  /** The part of cost + prices · excess that no decision changes. */
  constant(outcome: Vector, prices: Vector): number {
    const { form, constraints } = this.problem;
    let sum = 0;
    for (const part of form.offset) sum += valueOf(part, outcome);
    for (let i = 0; i < prices.length; i++) {
      sum -= prices[i] * signOf(constraints[i]) * boundOf(form.longTerm[i], outcome, this.horizon);
    }
    return sum;
  }

  /** The last solution's cost, without the prices. */
  cost(outcome: Vector): number {
    const { variables, offset } = this.problem.form;
    const { values } = this;
    let sum = 0;
    for (const part of offset) sum += valueOf(part, outcome);
    for (let j = 0; j < variables.length; j++) {
      if (values[j] !== 0) sum += values[j] * valueOf(variables[j].cost, outcome);
    }
    return sum;
  }

  /** Adds `weight` times the last solution's excess to `sum`. */
  addExcess(sum: number[], weight: number, outcome: Vector): void {
    const { form, constraints } = this.problem;
    const { values } = this;
    for (let i = 0; i < sum.length; i++) {
      const { terms } = form.longTerm[i];
      let excess = -boundOf(form.longTerm[i], outcome, this.horizon);
      for (let k = 0; k < terms.length; k++) {
        excess += values[terms[k].variable] * valueOf(terms[k].coefficient, outcome);
      }
      sum[i] += weight * signOf(constraints[i]) * excess;
    }
  }

  /** Brings `costs` up to date, and says whether they may have changed. */
  protected reprice(outcome: Vector, prices: Vector): boolean {
    if (prices === this.prices && !this.costsVary) return false;
    const { form, constraints } = this.problem;
    const { costs } = this;
    for (let j = 0; j < costs.length; j++) costs[j] = valueOf(form.variables[j].cost, outcome);
    for (let i = 0; i < prices.length; i++) {
      const price = signOf(constraints[i]) * prices[i];
      for (const { variable, coefficient } of form.longTerm[i].terms) {
        costs[variable] += price * valueOf(coefficient, outcome);
      }
    }
    this.prices = prices;
    return true;
  }
}
