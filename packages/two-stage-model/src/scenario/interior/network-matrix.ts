// The matrix of a network's plan. Amounts are means over the whole horizon: a scenario's are
// multiplied by its probability, and a group's by its share of the periods. The rows are
//
//     demand     each scenario and sink      Σ flow + short                  = demand
//     supply     each scenario and source    Σ flow + spare − weight · extra = min
//     range      each group and source       extra + unused                  = max − min
//     target     each constraint             Σ rate · short + Σ extra + slack − miss = room
//
// where `extra` is the commitment above its min. Only a budget counts `extra`, and it has no `short`.
import type { NetworkShape } from './shape.js';

/** Where each kind of variable begins, and each kind of row. Flows and demand rows come first. */
type Columns = Record<'short' | 'spare' | 'extra' | 'unused' | 'slack' | 'miss' | 'count', number>;
type Rows = Record<'supply' | 'range' | 'target' | 'count', number>;

export class NetworkMatrix {
  readonly columns: Readonly<Columns>;
  readonly rows: Readonly<Rows>;
  /** By scenario and constraint: what a unit short adds to the constraint's excess. */
  readonly rates: Float64Array;
  /** Each constraint's sink. A budget has sink 0, at a rate of zero. */
  readonly sinkOf: Int32Array;
  readonly budgets: readonly { readonly target: number; readonly source: number }[];

  constructor(
    readonly shape: NetworkShape,
    /** For each scenario, in order of group: its group, and its probability within that. */
    readonly scenarios: readonly { readonly group: number; readonly weight: number }[],
    readonly groups: number,
  ) {
    const { sources, sinks, sourceOf, targets } = shape;
    const { length } = scenarios;
    const short = length * sourceOf.length;
    const spare = short + length * sinks;
    const extra = spare + length * sources;
    const unused = extra + groups * sources;
    const slack = unused + groups * sources;
    const miss = slack + targets.length;
    this.columns = { short, spare, extra, unused, slack, miss, count: miss + targets.length };
    const supply = length * sinks;
    const range = supply + length * sources;
    const target = range + groups * sources;
    this.rows = { supply, range, target, count: target + targets.length };
    this.rates = new Float64Array(length * targets.length);
    this.sinkOf = Int32Array.from(targets, ({ counts, of }) => (counts === 'commitment' ? 0 : of));
    this.budgets = targets.flatMap(({ counts, of }, target) =>
      counts === 'commitment' ? [{ target, source: of }] : [],
    );
  }

  multiply(x: Float64Array, out: Float64Array): void {
    const { columns, rows, rates, sinkOf, scenarios } = this;
    const { sources, sinks, starts, sourceOf } = this.shape;
    const targets = sinkOf.length;
    for (let i = 0; i < targets; i++) {
      out[rows.target + i] = x[columns.slack + i] - x[columns.miss + i];
    }
    for (let at = 0; at < this.groups * sources; at += sources) {
      for (let k = at; k < at + sources; k++) {
        out[rows.range + k] = x[columns.extra + k] + x[columns.unused + k];
      }
      for (const { target, source } of this.budgets) {
        out[rows.target + target] += x[columns.extra + at + source];
      }
    }
    for (let s = 0; s < scenarios.length; s++) {
      const { group, weight } = scenarios[s];
      const flows = s * sourceOf.length;
      const short = columns.short + s * sinks;
      const supply = rows.supply + s * sources;
      for (let k = 0; k < sources; k++) {
        const extra = x[columns.extra + group * sources + k];
        out[supply + k] = x[columns.spare + s * sources + k] - weight * extra;
      }
      for (let j = 0; j < sinks; j++) {
        let sum = x[short + j];
        for (let l = starts[j]; l < starts[j + 1]; l++) {
          sum += x[flows + l];
          out[supply + sourceOf[l]] += x[flows + l];
        }
        out[s * sinks + j] = sum;
      }
      for (let i = 0; i < targets; i++) {
        out[rows.target + i] += rates[s * targets + i] * x[short + sinkOf[i]];
      }
    }
  }

  multiplyTransposed(y: Float64Array, out: Float64Array): void {
    const { columns, rows, rates, sinkOf, scenarios } = this;
    const { sources, sinks, starts, sourceOf } = this.shape;
    const targets = sinkOf.length;
    for (let i = 0; i < targets; i++) {
      out[columns.slack + i] = y[rows.target + i];
      out[columns.miss + i] = -y[rows.target + i];
    }
    for (let at = 0; at < this.groups * sources; at += sources) {
      for (let k = at; k < at + sources; k++) {
        out[columns.extra + k] = out[columns.unused + k] = y[rows.range + k];
      }
      for (const { target, source } of this.budgets) {
        out[columns.extra + at + source] += y[rows.target + target];
      }
    }
    for (let s = 0; s < scenarios.length; s++) {
      const { group, weight } = scenarios[s];
      const flows = s * sourceOf.length;
      const short = columns.short + s * sinks;
      const supply = rows.supply + s * sources;
      for (let k = 0; k < sources; k++) {
        out[columns.spare + s * sources + k] = y[supply + k];
        out[columns.extra + group * sources + k] -= weight * y[supply + k];
      }
      for (let j = 0; j < sinks; j++) {
        const demand = (out[short + j] = y[s * sinks + j]);
        for (let l = starts[j]; l < starts[j + 1]; l++) {
          out[flows + l] = demand + y[supply + sourceOf[l]];
        }
      }
      for (let i = 0; i < targets; i++) {
        out[short + sinkOf[i]] += rates[s * targets + i] * y[rows.target + i];
      }
    }
  }
}
