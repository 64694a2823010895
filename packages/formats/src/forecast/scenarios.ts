// The scenarios of a period, from rows that each give one.
import type { ScenarioSet } from '@recourse/two-stage-model';
import { quoted } from '../errors.js';
import { folded } from '../text/names.js';
import type { Cells } from './cells.js';
import type { Builder } from './predictions.js';

interface ScenarioLayout {
  readonly columns: readonly string[];
  /** Of each of the `columns`. */
  readonly places: readonly number[];
  readonly weight?: number;
  readonly path?: number;
}

export function scenarioBuilder(
  { columns, places, weight, path }: ScenarioLayout,
  cells: Cells,
): Builder {
  const values = places.map(cells.numbers);
  const outcomes = cells.rows.map((_, entry) => values.map((column) => column[entry]));
  const weights = weight === undefined ? cells.rows.map(() => 1) : cells.numbers(weight);
  const paths = path === undefined ? undefined : new Paths(cells.texts(path).map(folded), weights);

  return (entries): ScenarioSet | string => {
    const ordered = paths?.inOrder(entries) ?? entries.toSorted((a, b) => a - b);
    if (typeof ordered === 'string') return ordered;
    const likely = ordered.filter((entry) => weights[entry] > 0);
    if (likely.length === 0) return 'has only weights of 0. Give a scenario a weight above 0.';
    // Scaled by the largest first, so that the sum cannot overflow.
    const largest = likely.reduce((most, entry) => Math.max(most, weights[entry]), 0);
    const sum = likely.reduce((all, entry) => all + weights[entry] / largest, 0);
    return {
      columns,
      outcomes: likely.map((entry) => outcomes[entry]),
      weights: likely.map((entry) => weights[entry] / largest / sum),
      ...(paths && { paths: [...likely.keys()] }),
    };
  };
}

/** Puts every period's rows in one order, so that a path has the same place in each. */
class Paths {
  /** The first period's entry for each path. */
  private first?: ReadonlyMap<string, number>;

  constructor(
    private readonly names: readonly string[],
    private readonly weights: readonly number[],
  ) {}

  /** Or what is wrong with the period. */
  inOrder(entries: readonly number[]): number[] | string {
    const { names, weights } = this;
    const own = new Map(entries.map((entry) => [names[entry], entry]));
    const first = (this.first ??= own);
    const mend = 'Give every path one row for each period.';
    const odd = entries.find(
      (entry) => own.get(names[entry]) !== entry || !first.has(names[entry]),
    );
    if (odd !== undefined) {
      const name = quoted(names[odd]);
      const fault = first.has(names[odd])
        ? `path ${name} twice`
        : `path ${name}, which period 1 has not`;
      return `has ${fault}. ${mend}`;
    }
    const ordered: number[] = [];
    for (const [name, model] of first) {
      const entry = own.get(name);
      if (entry === undefined) return `has no row for path ${quoted(name)}. ${mend}`;
      if (weights[entry] !== weights[model]) {
        return `changes the weight of path ${quoted(name)}. Give a path one weight in all its rows.`;
      }
      ordered.push(entry);
    }
    return ordered;
  }
}
