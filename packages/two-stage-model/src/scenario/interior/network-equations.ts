// Solves A Θ Aᵀ y = r for a network's plan, by taking out one kind of unknown after another.
// Scenarios meet only in their group's commitment and in the targets, so no matrix is larger than
// sources by sources, but for one of targets by targets. With θ for the entries of Θ:
//
//   1. A demand row stands alone, with the pivot Δ = θ(short) + Σ θ(flow).
//   2. That leaves a scenario's supply rows with a matrix M, tied to the targets by
//      B = rate · θ(flow) · θ(short) / Δ.
//   3. That leaves a group's step q in its commitment with Q = 1/θ(extra) + 1/θ(unused) + Σ weight² M⁻¹,
//      tied to the targets by G = Σ weight · M⁻¹ B, less 1 for a budget.
//   4. That leaves the targets with T = their own terms − Σ Bᵀ M⁻¹ B + Σ Gᵀ Q⁻¹ G.
import { backward, cholesky, forward, invert, RowSum, solveFactored } from './dense.js';
import type { NormalEquations } from './interior-point.js';
import type { NetworkMatrix } from './network-matrix.js';

const blocks = (count: number, size: number): Float64Array[] => {
  const all = new Float64Array(count * size);
  return Array.from({ length: count }, (_, n) => all.subarray(n * size, (n + 1) * size));
};

export class NetworkEquations implements NormalEquations {
  private theta: Float64Array = new Float64Array();
  private readonly delta: Float64Array;
  /** The Cholesky factors of each M, each Q, and T. */
  private readonly m: Float64Array[];
  private readonly q: Float64Array[];
  private readonly t: Float64Array;
  /** For each group, G with the inverse of Q's factor applied. It has a row for each source. */
  private readonly g: Float64Array[];
  /** The pairs of targets that count the same sink. */
  private readonly pairs: readonly { later: number; earlier: number }[];
  /** One scenario's M⁻¹, and its M⁻¹ B with a row for each source. */
  private readonly inverse: Float64Array;
  private readonly solved: Float64Array;
  private readonly sum: RowSum;
  private readonly bySource: Float64Array;
  private readonly bySink: Float64Array;

  constructor(private readonly matrix: NetworkMatrix) {
    const { scenarios, groups, sinkOf } = matrix;
    const { sources, sinks } = matrix.shape;
    this.delta = new Float64Array(scenarios.length * sinks);
    this.m = blocks(scenarios.length, sources * sources);
    this.q = blocks(groups, sources * sources);
    this.g = blocks(groups, sinkOf.length * sources);
    this.t = new Float64Array(sinkOf.length ** 2);
    this.inverse = new Float64Array(sources * sources);
    this.solved = new Float64Array(sources * sinkOf.length);
    this.sum = new RowSum(sources);
    this.bySource = new Float64Array(sources);
    this.bySink = new Float64Array(sinks);
    const targets = [...sinkOf.keys()];
    this.pairs = targets.flatMap((i) =>
      targets
        .filter((h) => h <= i && sinkOf[h] === sinkOf[i])
        .map((h) => ({ later: i, earlier: h })),
    );
  }

  factor(theta: Float64Array): void {
    const { columns, scenarios, groups, sinkOf } = this.matrix;
    const targets = sinkOf.length;
    this.theta = theta;
    for (const each of [this.t, ...this.q, ...this.g]) each.fill(0);
    for (let s = 0; s < scenarios.length; s++) {
      this.factorSupply(s);
      this.foldScenario(s);
    }
    for (let group = 0; group < groups; group++) this.foldGroup(group);
    for (let i = 0; i < targets; i++) {
      this.t[i * targets + i] += theta[columns.slack + i] + theta[columns.miss + i];
    }
    cholesky(this.t, targets);
  }

  solve(r: Float64Array, out: Float64Array): void {
    const { columns, rows, scenarios, sinkOf, shape } = this.matrix;
    const { sources } = shape;
    const { theta } = this;
    const step = r
      .slice(rows.range, rows.target)
      .map((value, at) => value / theta[columns.unused + at]);
    const [targets, { length }] = [r.subarray(rows.target), sinkOf];
    for (let s = 0; s < scenarios.length; s++) this.reduce(s, r, step);
    this.g.forEach((g, group) => {
      forward(this.q[group], sources, step, group * sources);
      for (let k = 0; k < sources; k++) this.sum.include(k * length, step[group * sources + k]);
      this.sum.addTo(targets, 0, length, g);
    });
    solveFactored(this.t, length, targets);
    this.g.forEach((g, group) => {
      for (let k = 0; k < sources; k++) {
        for (let i = 0; i < length; i++)
          step[group * sources + k] -= g[k * length + i] * targets[i];
      }
      backward(this.q[group], sources, step, group * sources);
    });
    for (let s = 0; s < scenarios.length; s++) this.recover(s, r, step);
    const ranges = r.slice(rows.range, rows.target);
    this.matrix.multiplyTransposed(r.fill(0, rows.range, rows.target), out);
    // A range row's unknown follows from either of its variables. The smaller θ would magnify rounding.
    step.forEach((q, at) => {
      const [extra, unused] = [columns.extra + at, columns.unused + at];
      const range =
        theta[unused] > theta[extra]
          ? (ranges[at] - q) / theta[unused]
          : q / theta[extra] - out[extra];
      r[rows.range + at] = out[unused] = range;
      out[extra] = q / theta[extra];
    });
  }

  /** Finds Δ and M. The diagonal is built from sums alone, as a difference would lose its digits. */
  private factorSupply(s: number): void {
    const { columns, shape } = this.matrix;
    const { sources, sinks, starts, sourceOf } = shape;
    const { theta, bySource: diagonal, bySink: served } = this;
    const m = this.m[s].fill(0);
    const flows = s * sourceOf.length;
    for (let k = 0; k < sources; k++) diagonal[k] = theta[columns.spare + s * sources + k];
    for (let j = 0; j < sinks; j++) {
      const short = theta[columns.short + s * sinks + j];
      let sum = 0;
      for (let l = starts[j]; l < starts[j + 1]; l++) sum += theta[flows + l];
      const delta = (this.delta[s * sinks + j] = short + sum);
      served[j] = (short * sum) / delta;
      for (let l = starts[j]; l < starts[j + 1]; l++) {
        const share = theta[flows + l] / delta;
        const row = sourceOf[l] * sources;
        diagonal[sourceOf[l]] += share * short;
        for (let other = starts[j]; other < l; other++) {
          m[row + sourceOf[other]] -= share * theta[flows + other];
        }
      }
    }
    for (let k = 0; k < sources; k++) {
      for (let h = 0; h < k; h++) {
        const entry = (m[k * sources + h] += m[h * sources + k]);
        diagonal[k] -= entry;
        diagonal[h] -= entry;
      }
    }
    for (let k = 0; k < sources; k++) m[k * sources + k] = diagonal[k];
    cholesky(m, sources);
  }

  /** Adds a scenario's terms to T, G and Q. It follows `factorSupply`. */
  private foldScenario(s: number): void {
    const { columns, rates, sinkOf, scenarios, shape } = this.matrix;
    const { sources, sinks, starts, sourceOf } = shape;
    const { theta, t, inverse, solved, sum, bySink: served } = this;
    const { group, weight } = scenarios[s];
    const [g, q, targets] = [this.g[group], this.q[group], sinkOf.length];
    for (const { later, earlier } of this.pairs) {
      const both = rates[s * targets + later] * rates[s * targets + earlier];
      t[later * targets + earlier] += both * served[sinkOf[later]];
    }
    invert(this.m[s], sources, inverse);
    solved.fill(0);
    for (let i = 0; i < targets; i++) {
      const j = sinkOf[i];
      const share = theta[columns.short + s * sinks + j] / this.delta[s * sinks + j];
      for (let l = starts[j]; l < starts[j + 1]; l++) {
        const b = rates[s * targets + i] * share * theta[s * sourceOf.length + l];
        const row = sourceOf[l] * sources;
        for (let k = 0; k < sources; k++) solved[k * targets + i] += b * inverse[row + k];
        sum.include(sourceOf[l] * targets, -b);
      }
      sum.addTo(t, i * targets, i + 1, solved);
    }
    for (let n = 0; n < solved.length; n++) g[n] += weight * solved[n];
    for (let n = 0; n < inverse.length; n++) q[n] += weight * weight * inverse[n];
  }

  /** Finishes a group's Q and G, and adds its term to T. */
  private foldGroup(group: number): void {
    const { columns, budgets, sinkOf, shape } = this.matrix;
    const { sources } = shape;
    const { theta, t, sum } = this;
    const [g, q, targets] = [this.g[group], this.q[group], sinkOf.length];
    for (let k = 0; k < sources; k++) {
      const at = group * sources + k;
      q[k * sources + k] += 1 / theta[columns.extra + at] + 1 / theta[columns.unused + at];
    }
    for (const { target, source } of budgets) g[source * targets + target] -= 1;
    cholesky(q, sources);
    for (let k = 0; k < sources; k++) {
      for (let h = 0; h < k; h++) sum.include(h * targets, -q[k * sources + h]);
      sum.addTo(g, k * targets, targets, g);
      for (let i = 0; i < targets; i++) g[k * targets + i] /= q[k * sources + k];
    }
    for (let i = 0; i < targets; i++) {
      for (let k = 0; k < sources; k++) sum.include(k * targets, g[k * targets + i]);
      sum.addTo(t, i * targets, i + 1, g);
    }
  }

  /** Solves a scenario's own rows as if the other unknowns were zero, and passes on what is left. */
  private reduce(s: number, r: Float64Array, step: Float64Array): void {
    const { columns, rows, rates, sinkOf, scenarios, shape } = this.matrix;
    const { sources, sinks } = shape;
    const { bySink: demand, bySource: supply } = this;
    const { group, weight } = scenarios[s];
    for (let j = 0; j < sinks; j++) demand[j] = r[s * sinks + j];
    for (let k = 0; k < sources; k++) supply[k] = r[rows.supply + s * sources + k];
    this.solveScenario(s);
    for (let k = 0; k < sources; k++) step[group * sources + k] -= weight * supply[k];
    for (let i = 0; i < sinkOf.length; i++) {
      const short = this.theta[columns.short + s * sinks + sinkOf[i]];
      r[rows.target + i] -= rates[s * sinkOf.length + i] * short * demand[sinkOf[i]];
    }
  }

  /** Solves a scenario's own rows, now that the commitment's and the targets' unknowns are known. */
  private recover(s: number, r: Float64Array, step: Float64Array): void {
    const { columns, rows, rates, sinkOf, scenarios, shape } = this.matrix;
    const { sources, sinks } = shape;
    const { bySink: demand, bySource: supply } = this;
    const { group, weight } = scenarios[s];
    for (let j = 0; j < sinks; j++) demand[j] = r[s * sinks + j];
    for (let i = 0; i < sinkOf.length; i++) {
      const short = this.theta[columns.short + s * sinks + sinkOf[i]];
      demand[sinkOf[i]] -= rates[s * sinkOf.length + i] * short * r[rows.target + i];
    }
    for (let k = 0; k < sources; k++) {
      supply[k] = r[rows.supply + s * sources + k] + weight * step[group * sources + k];
    }
    this.solveScenario(s);
    r.set(demand, s * sinks);
    r.set(supply, rows.supply + s * sources);
  }

  /** Replaces the right-hand sides in `bySink` and `bySource` with their unknowns. */
  private solveScenario(s: number): void {
    const { sources, sinks, starts, sourceOf } = this.matrix.shape;
    const { theta, delta, bySink: demand, bySource: supply } = this;
    const flows = s * sourceOf.length;
    for (let j = 0; j < sinks; j++) {
      const alone = demand[j] / delta[s * sinks + j];
      for (let l = starts[j]; l < starts[j + 1]; l++)
        supply[sourceOf[l]] -= theta[flows + l] * alone;
    }
    solveFactored(this.m[s], sources, supply);
    for (let j = 0; j < sinks; j++) {
      let rest = demand[j];
      for (let l = starts[j]; l < starts[j + 1]; l++)
        rest -= theta[flows + l] * supply[sourceOf[l]];
      demand[j] = rest / delta[s * sinks + j];
    }
  }
}
