import type { Vector } from '@recourse/core-learners';
import type { LpSolver } from '@recourse/lp-adapters';
import { ROUNDING } from '../numbers.js';
import { isNetwork } from '../problem/network/network.js';
import { limitOf, type LongTermConstraint, type Problem } from '../problem/problem.js';
import { count, emptyTally, median, type Tally } from './median.js';
import type { ConstraintSummary, PeriodRecord, Summary, Totals } from './types.js';
import { addUnits, NO_UNITS } from './units.js';

interface Account {
  use: number;
  bound: number;
  /** What a share is a share of. */
  whole: number;
  prices: Tally;
}

export interface LedgerState {
  periods: number;
  objective: number;
  fallbacks: number;
  accounts: Account[];
  totals?: Totals;
}

/** The running totals of a horizon, and what they leave of each hard limit. */
export class Ledger {
  state: LedgerState;
  private readonly limits: Vector;
  private readonly wholes: Vector;
  /** The least that any period must use of each hard limit, in each stage. */
  private readonly leastCommitted: Vector;
  private readonly leastResponded: Vector;

  constructor(
    private readonly problem: Problem,
    readonly horizon: number,
    solver: LpSolver,
  ) {
    const { constraints, columns } = problem;
    this.state = this.empty();
    this.limits = constraints.map((constraint) => limitOf(constraint, horizon));
    this.wholes = constraints.map(({ of }) => (of === undefined ? -1 : columns.indexOf(of)));
    this.leastCommitted = constraints.map((c) => leastUse(problem, c.commitmentUse, solver));
    this.leastResponded = constraints.map(({ leastResponseUse = 0 }) => leastResponseUse);
  }

  /** The state at the start of a horizon. */
  empty(): LedgerState {
    const account = (): Account => ({ use: 0, bound: 0, whole: 0, prices: emptyTally() });
    return {
      periods: 0,
      objective: 0,
      fallbacks: 0,
      accounts: this.problem.constraints.map(account),
      ...(isNetwork(this.problem) && {
        totals: { ...NO_UNITS, ...(this.problem.stock && { stockValue: 0 }) },
      }),
    };
  }

  /** What this period may use of each hard limit, once later periods' least needs are kept back. */
  remaining(): number[] {
    const later = this.horizon - this.state.periods - 1;
    return this.limits.map((limit, i) => {
      if (limit === Infinity) return limit;
      const left = Math.max(0, limit - this.state.accounts[i].use);
      const least = this.leastCommitted[i] + this.leastResponded[i];
      return Math.max(Math.min(left, least), left - later * least);
    });
  }

  /** The part of `remaining` that the commitment may take. */
  remainingToCommit(): number[] {
    return this.remaining().map((left, i) => Math.max(0, left - this.leastResponded[i]));
  }

  enter(record: PeriodRecord): void {
    const { objective, fallback, use, bound, prices, outcome } = record;
    const { state, problem } = this;
    if (state.totals && isNetwork(problem)) state.totals = addUnits(problem, state.totals, record);
    state.periods++;
    state.objective += objective;
    state.fallbacks += Number(fallback);
    state.accounts.forEach((account, i) => {
      const { target } = problem.constraints[i];
      account.use += use[i];
      account.bound += bound[i];
      if (this.wholes[i] >= 0) account.whole += outcome[this.wholes[i]];
      else account.whole += target ? bound[i] / target : 1;
      count(account.prices, prices[i]);
    });
  }

  summary(): Omit<Summary, 'policy' | 'seed'> {
    const { periods, objective, fallbacks, accounts, totals } = this.state;
    const { sense, constraints } = this.problem;
    const standings = constraints.map((c, i) => standing(c, accounts[i], periods));
    return {
      periods,
      sense,
      objective,
      constraints: standings,
      fallbacks,
      ...(totals && { totals: { ...totals } }),
    };
  }
}

function standing(
  { name, direction, form, target: stated }: LongTermConstraint,
  { use, bound, whole, prices }: Account,
  periods: number,
): ConstraintSummary {
  const per = { share: whole, average: periods || 1, total: 1 }[form];
  // With no demand at all, all of it was served.
  const achieved = per === 0 ? Number(direction === 'atLeast') : use / per;
  const target = stated ?? bound / (per || 1);
  const over = direction === 'atMost' ? achieved - target : target - achieved;
  const met = over <= ROUNDING * Math.max(Math.abs(target), Math.abs(achieved));
  return { name, target, achieved, met, price: median(prices), direction, form };
}

/** The least of `use · c` over the first stage. */
function leastUse({ firstStage }: Problem, use: Vector | undefined, solver: LpSolver): number {
  const { variables, rows = [] } = firstStage;
  if (!use?.some((rate) => rate > 0)) return 0;
  const lower = variables.map((variable) => variable.lower);
  if (rows.length === 0) return use.reduce((sum, rate, k) => sum + (rate && rate * lower[k]), 0);
  const lp = solver.load({ cost: use, lower, upper: variables.map(({ upper }) => upper), rows });
  const least = lp.solve() === 'optimal' ? lp.objective : 0;
  lp.dispose();
  return least;
}
