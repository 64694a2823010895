// A network's plan as one linear program: the numbers that go with network-matrix.ts.
import type { Vector } from '@recourse/core-learners';
import { boundOf, valueOf } from '../../problem/linear/form.js';
import type { NetworkProblem } from '../../problem/network/network.js';
import { typical, zeros } from '../numbers.js';
import type { Play } from '../plan-oracle.js';
import type { PeriodGroup } from '../types.js';
import type { StandardForm } from './interior-point.js';
import { NetworkMatrix } from './network-matrix.js';
import type { NetworkShape } from './shape.js';

/** The method needs room inside each bound, so an amount of zero is this share of a usual one. */
const SLIVER = 1e-10;

/** What each long-term constraint may exceed its bound by, what more costs, and its size. */
type Terms = Readonly<Record<'allowed' | 'caps' | 'sizes', Vector>>;

interface Scenario {
  readonly group: number;
  readonly weight: number;
  /** Its probability over the whole horizon. */
  readonly chance: number;
  readonly outcome: Vector;
}

export class NetworkProgram implements StandardForm {
  readonly matrix: NetworkMatrix;
  readonly cost: Float64Array;
  readonly rhs: Float64Array;
  readonly size: Float64Array;
  readonly money: number;
  private readonly scenarios: readonly Scenario[];
  /** Each group's share of the periods. */
  private readonly shares: Vector;
  /** For each group, a period's cost and excesses with every variable at zero. */
  private readonly base: { cost: number; excess: number[] }[];
  private readonly baseCost: number;
  /** The mean demand of a period, over all sinks. */
  private readonly volume: number;
  /** What each constraint's row is multiplied by. It turns periods into units, like the other rows. */
  private readonly factors: Vector;

  constructor(
    private readonly problem: NetworkProblem,
    private readonly shape: NetworkShape,
    groups: readonly PeriodGroup[],
    private readonly horizon: number,
    terms: Terms,
  ) {
    const periods = groups.reduce((sum, group) => sum + group.periods, 0);
    this.shares = groups.map((group) => group.periods / periods);
    this.scenarios = groups.flatMap(({ scenarios: { outcomes, weights } }, group) =>
      outcomes
        .map((outcome, s) => {
          return { group, weight: weights[s], chance: this.shares[group] * weights[s], outcome };
        })
        .filter(({ chance }) => chance > 0),
    );
    this.matrix = new NetworkMatrix(shape, this.scenarios, groups.length);
    this.cost = new Float64Array(this.matrix.columns.count);
    this.size = new Float64Array(this.matrix.columns.count);
    this.rhs = new Float64Array(this.matrix.rows.count);
    const unitCosts = problem.form.variables.map(({ cost }) => cost.times);
    this.money = typical(unitCosts.slice(0, shape.sources)) + typical([...shape.linkCosts]) || 1;
    this.volume = this.scenarios.reduce((sum, s) => sum + s.chance * this.demandOf(s), 0) || 1;
    this.factors = shape.targets.map(({ counts, of }) => {
      if (counts !== 'periods') return 1;
      const { column } = problem.layout.sinks[of];
      return this.scenarios.reduce((sum, s) => sum + s.chance * s.outcome[column], 0) || 1;
    });
    this.base = groups.map(() => ({ cost: 0, excess: zeros(shape.targets.length) }));
    this.scenarios.forEach((scenario, s) => this.addScenario(scenario, s));
    this.addCommitments();
    this.addTargets(terms);
    this.baseCost = this.base.reduce((sum, { cost }, g) => sum + this.shares[g] * cost, 0);
  }

  scale(objective: number): number {
    return Math.max(Math.abs(objective + this.baseCost), 1e-3 * this.money * this.volume);
  }

  multiply(x: Float64Array, out: Float64Array): void {
    this.matrix.multiply(x, out);
  }

  multiplyTransposed(y: Float64Array, out: Float64Array): void {
    this.matrix.multiplyTransposed(y, out);
  }

  pricesOf(y: Float64Array): number[] {
    return this.factors.map((factor, i) => Math.max(0, -y[this.matrix.rows.target + i] * factor));
  }

  /** By how much a solution breaks each constraint, beyond what is allowed. */
  missesOf(x: Float64Array): number[] {
    return this.factors.map((factor, i) => x[this.matrix.columns.miss + i] / factor);
  }

  /** How a solution plays each group's period. */
  playsOf(x: Float64Array): Play[] {
    const { columns, rates, sinkOf, budgets } = this.matrix;
    const { sources, sinks, sourceOf, linkCosts } = this.shape;
    const plays = this.base.map(({ cost, excess }) => {
      return { cost, excess: [...excess], commitment: zeros(sources) };
    });
    this.scenarios.forEach(({ group, chance }, s) => {
      const [play, share] = [plays[group], this.shares[group]];
      const shipped = zeros(sources);
      for (let l = 0; l < sourceOf.length; l++) {
        shipped[sourceOf[l]] += x[s * sourceOf.length + l] / chance;
        play.cost += (linkCosts[l] * x[s * sourceOf.length + l]) / share;
      }
      play.commitment = play.commitment.map((most, k) => Math.max(most, shipped[k]));
      sinkOf.forEach((j, i) => {
        const short = x[columns.short + s * sinks + j] / share;
        play.excess[i] += (rates[s * sinkOf.length + i] * short) / this.factors[i];
      });
    });
    plays.forEach((play, group) => {
      const extra = play.commitment.map((shipped, k) => {
        const at = columns.extra + group * sources + k;
        const { lower, upper } = this.problem.firstStage.variables[k];
        // Where units are free the method ends midway between the bounds, with some that never ship.
        const most = this.cost[at] === 0 ? Math.max(0, shipped - lower) : Infinity;
        const amount = Math.min(x[at] / this.shares[group], most, upper - lower);
        play.cost += this.cost[at] * amount;
        play.commitment[k] = lower + amount;
        return amount;
      });
      for (const { target, source } of budgets) play.excess[target] += extra[source];
    });
    return plays;
  }

  private demandOf({ outcome }: Scenario): number {
    return this.problem.layout.sinks.reduce((sum, { column }) => sum + outcome[column], 0);
  }

  private addScenario({ group, weight, chance, outcome }: Scenario, s: number): void {
    const { columns, rows, rates } = this.matrix;
    const { sources, sinks, starts, sourceOf, linkCosts, targets } = this.shape;
    const { layout, form, firstStage } = this.problem;
    const demands = layout.sinks.map(({ column }) => outcome[column]);
    this.cost.set(linkCosts, s * sourceOf.length);
    demands.forEach((demand, j) => {
      const amount = chance * Math.max(demand, (SLIVER * this.volume) / sinks);
      const part = amount / (starts[j + 1] - starts[j] + 1);
      this.rhs[s * sinks + j] = amount;
      this.size[columns.short + s * sinks + j] = part;
      this.size.fill(part, s * sourceOf.length + starts[j], s * sourceOf.length + starts[j + 1]);
    });
    firstStage.variables.forEach(({ lower }, k) => {
      this.rhs[rows.supply + s * sources + k] = chance * lower;
      this.size[columns.spare + s * sources + k] = chance * (lower + this.volume / sources);
    });
    const base = this.base[group];
    for (const part of form.offset) base.cost += weight * valueOf(part, outcome);
    targets.forEach(({ counts, of, sign }, i) => {
      // With its whole numbers relaxed, a period is in stock by the share of its demand that is served.
      const [use, rate] =
        counts === 'commitment'
          ? [firstStage.variables[of].lower, 0]
          : counts === 'units'
            ? [demands[of], 1]
            : [1, demands[of] && 1 / demands[of]];
      rates[s * targets.length + i] = -sign * rate * this.factors[i];
      base.excess[i] += weight * sign * (use - boundOf(form.longTerm[i], outcome, this.horizon));
    });
  }

  private addCommitments(): void {
    const { columns, rows } = this.matrix;
    const { form, firstStage } = this.problem;
    const peak = this.scenarios.reduce((most, s) => Math.max(most, this.demandOf(s)), this.volume);
    this.shares.forEach((share, group) => {
      firstStage.variables.forEach(({ lower, upper }, k) => {
        const at = group * this.shape.sources + k;
        const unitCost = form.variables[k].cost.times;
        // Units that cost something are never worth more than the largest demand.
        const range = Math.min(upper - lower, unitCost < 0 ? Infinity : 2 * peak);
        const room = (this.rhs[rows.range + at] = share * Math.max(range, SLIVER * this.volume));
        const start = Math.min(room / 2, (share * this.volume) / this.shape.sources);
        this.cost[columns.extra + at] = unitCost;
        this.size[columns.extra + at] = start;
        this.size[columns.unused + at] = room - start;
        this.base[group].cost += unitCost * lower;
      });
    });
  }

  private addTargets({ allowed, caps, sizes }: Terms): void {
    const { columns, rows } = this.matrix;
    this.factors.forEach((factor, i) => {
      const excess = this.base.reduce((sum, base, g) => sum + this.shares[g] * base.excess[i], 0);
      this.rhs[rows.target + i] = factor * (allowed[i] - excess);
      this.cost[columns.miss + i] = caps[i] / factor;
      this.size[columns.slack + i] = this.size[columns.miss + i] = factor * sizes[i];
    });
  }
}
