// A shop sees what it sold, and not what it could have sold.
import type { Vector } from '@recourse/core-learners';
import { ROUNDING } from '../numbers.js';
import { InputError } from '../problem/errors.js';
import type { Layout } from '../problem/network/compile.js';
import { isNetwork } from '../problem/network/network.js';
import type { Problem, Row, ScenarioSet } from '../problem/problem.js';
import { afterSellOut, NO_SALES, sliced, withPeriod, type Sales } from './lost-demand.js';

/** Hides the demand that found an empty shelf, and puts an estimate in its place. */
export class SalesOnly {
  /** One for each column. */
  state: readonly Sales[];
  /** For each column, the sources that serve it. A sink that waits has none: its demand is seen. */
  private readonly suppliers: readonly (Vector | undefined)[];

  constructor(problem: Problem) {
    if (!isNetwork(problem)) {
      throw new InputError(
        'Sales only is for a network, whose shelves can run empty. This model is not one.',
      );
    }
    this.suppliers = suppliersOf(problem.layout, problem.columns);
    this.state = problem.columns.map(() => NO_SALES);
  }

  /** What a period's estimate will need of the strategy's prediction, as plain JSON. */
  note(prediction: ScenarioSet | undefined): readonly Vector[] | undefined {
    return prediction && this.state.map((_, i) => sliced(prediction, i));
  }

  /** Sees a row of history, for which there was no prediction. */
  learn({ values, soldOut }: Row): void {
    this.state = this.state.map((seen, i) => withPeriod(seen, values[i], soldOut?.[i] ?? false));
  }

  /**
   * Gives the row as the shop saw it, and the demand that it should reckon with. Neither depends
   * on how much demand was lost.
   */
  see(given: Row, available: Vector, forecasts?: readonly Vector[]): { row: Row; outcome: Vector } {
    const shelves = this.suppliers.map(
      (sources) => sources?.reduce((sum, k) => sum + available[k], 0) ?? Infinity,
    );
    const values = given.values.map((demand, i) => Math.min(demand, shelves[i]));
    const emptied = values.map((sales, i) => sales >= shelves[i] * (1 - ROUNDING));
    // A row may be marked as sold out though stock is left. Nothing is added then, or it would be shipped.
    const soldOut = emptied.map((isEmpty, i) => isEmpty || given.soldOut?.[i] === true);
    const steps = this.state.map((seen, i) =>
      emptied[i]
        ? afterSellOut(seen, values[i], forecasts?.[i])
        : { demand: values[i], seen: withPeriod(seen, values[i], soldOut[i], forecasts?.[i]) },
    );
    this.state = steps.map(({ seen }) => seen);
    const outcome = steps.map(({ demand }) => demand);
    return { row: { ...given, values, soldOut }, outcome };
  }
}

function suppliersOf(
  { sources, sinks, links }: Layout,
  columns: readonly string[],
): (Vector | undefined)[] {
  sources.forEach((name, k) => {
    const served = links
      .filter(({ source }) => source === k)
      .map(({ sink }) => `"${sinks[sink].name}"`);
    if (served.length < 2) return;
    throw new InputError(
      `With sales only, each source must serve one store, since sharing out stock means seeing ` +
        `demand. "${name}" serves ${served[0]} and ${served[1]}. Give each store its own source, ` +
        'or run each on its own with --by.',
    );
  });
  return columns.map((column, i) => {
    const [sink, other] = sinks.filter((each) => each.column === i);
    if (other) {
      throw new InputError(
        `With sales only, each store needs a column of its own, but "${sink.name}" and ` +
          `"${other.name}" both read "${column}".`,
      );
    }
    return sink.spec.backorderCost === undefined
      ? sink.links.map((l) => links[l].source)
      : undefined;
  });
}
