import type { Vector } from '@recourse/core-learners';
import type { LpState, LpStatus } from '@recourse/lp-adapters';
import { sumOf, valueOf } from '../../problem/linear/form.js';
import type { LinearProblem, Quantity, Term } from '../../problem/linear/form.js';
import { zeros } from '../numbers.js';
import { ScenarioProgram } from '../scenario-program.js';
import { Transport } from './transport.js';
import { WarmTransport } from './warm-transport.js';

interface Shape {
  /** A supply holds its `upper` less its terms on the commitment. */
  readonly supplies: readonly { readonly upper: Quantity; readonly terms: readonly Term[] }[];
  readonly demands: readonly Quantity[];
  /** Each response variable's place in the table of supplies by sinks. */
  readonly cells: readonly number[];
}

/** The search visits every pair of supplies, so with more of them a simplex is no slower. */
const MOST_SUPPLIES = 40;

/** With fewer links, a start from nothing is about as quick as one from earlier rents. */
const LARGE = 60;

const is = ({ times, column }: Quantity, value: number) => column < 0 && times === value;

/** Recognises a second stage in which each variable draws on one supply and fills one demand. */
export function transportShape({ form, firstStage }: LinearProblem): Shape | undefined {
  const first = firstStage.variables.length;
  const flows = form.variables.slice(first);
  const [from, to] = [flows.map(() => -1), flows.map(() => -1)];
  const supplies: Shape['supplies'][number][] = [];
  const demands: Quantity[] = [];
  for (const { terms, lower, upper } of form.rows) {
    if (!is(lower, -Infinity) || !Number.isFinite(upper.times)) return undefined;
    const committed = terms.filter(({ variable }) => variable < first);
    if (committed.some(({ coefficient }) => coefficient.column >= 0)) return undefined;
    const side = committed.length > 0 ? from : to;
    const count = side === from ? supplies.push({ upper, terms: committed }) : demands.push(upper);
    for (const { variable, coefficient } of terms.filter((term) => term.variable >= first)) {
      if (!is(coefficient, 1) || side[variable - first] >= 0) return undefined;
      side[variable - first] = count - 1;
    }
  }
  for (const [l, { lower, upper }] of flows.entries()) {
    if (!is(lower, 0) || from[l] < 0 || is(upper, Infinity) !== to[l] >= 0) return undefined;
    if (to[l] < 0) to[l] = demands.push(upper) - 1;
  }
  const cells = flows.map((_, l) => from[l] * demands.length + to[l]);
  const fits = new Set(cells).size === cells.length && supplies.length <= MOST_SUPPLIES;
  return fits ? { supplies, demands, cells } : undefined;
}

export class TransportProgram extends ScenarioProgram {
  readonly sharesDuals = !this.costsVary;
  override readonly large: boolean;
  objective = 0;
  readonly values = new Float64Array(this.costs.length);
  private readonly transport: Transport;
  private readonly first = this.problem.firstStage.variables.length;

  constructor(
    problem: LinearProblem,
    horizon: number,
    private readonly shape: Shape,
  ) {
    super(problem, horizon);
    const { supplies, demands, cells } = shape;
    this.large = supplies.length > 1 && cells.length >= LARGE;
    this.transport = new (this.large ? WarmTransport : Transport)(supplies.length, demands.length);
  }

  solve(outcome: Vector, prices: Vector, commitment: Vector = [], basis?: LpState): LpStatus {
    const { transport, costs, values, first } = this;
    const { supplies, demands, cells } = this.shape;
    if (this.reprice(outcome, prices)) {
      for (let l = 0; l < cells.length; l++) transport.gain[cells[l]] = -costs[first + l];
      transport.rank();
    }
    for (let a = 0; a < supplies.length; a++) {
      const upper = valueOf(supplies[a].upper, outcome);
      const room = upper - sumOf(supplies[a].terms, commitment, outcome);
      if (room < -1e-9 * Math.abs(upper)) return 'infeasible';
      transport.capacity[a] = Math.max(0, room);
    }
    for (let j = 0; j < demands.length; j++) {
      if ((transport.demand[j] = valueOf(demands[j], outcome)) < 0) return 'infeasible';
    }
    if (basis) transport.rent.set(basis.rent);
    if (transport.solve() === 'failed') return 'failed';
    let objective = 0;
    for (let j = 0; j < values.length; j++) {
      values[j] = j < first ? commitment[j] : transport.flow[cells[j - first]];
      objective += costs[j] * values[j];
    }
    this.objective = objective;
    return 'optimal';
  }

  override basis(): LpState | undefined {
    return this.large ? { rent: [...this.transport.rent] } : undefined;
  }

  override reset(): void {
    super.reset();
    this.transport.rent.fill(0);
  }

  commitmentSlope(): number[] {
    const { supplies } = this.shape;
    const slope = this.costs.slice(0, this.first);
    for (let a = 0; a < supplies.length; a++) {
      for (const { variable, coefficient } of supplies[a].terms) {
        slope[variable] += this.transport.rent[a] * coefficient.times;
      }
    }
    return slope;
  }

  outcomeSlope(): number[] {
    const { supplies, demands } = this.shape;
    const slope = zeros(this.problem.columns.length);
    for (let a = 0; a < supplies.length; a++) {
      const { column, times } = supplies[a].upper;
      if (column >= 0) slope[column] -= this.transport.rent[a] * times;
    }
    for (let j = 0; j < demands.length; j++) {
      const { column, times } = demands[j];
      if (column >= 0) slope[column] -= this.transport.margin(j) * times;
    }
    return slope;
  }
}
