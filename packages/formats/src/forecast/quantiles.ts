// From a few quantiles of each column to the scenarios of a period.
import { random } from '@recourse/core-learners';
import { discretise, normal, type ScenarioSet, type Vector } from '@recourse/two-stage-model';
import { quoted } from '../errors.js';
import { nameFinder, nameIn } from '../text/names.js';
import type { Cells } from './cells.js';
import type { QuantileLayout } from './layout.js';
import type { Builder } from './predictions.js';

/** As many as IAL draws from a distribution: each stands for one point of a service level. */
const SCENARIOS = 100;

/** Point forecasts alone make one scenario. */
export const scenariosOf = ({ families }: QuantileLayout): number =>
  families.some(({ places }) => places.size > 1) ? SCENARIOS : 1;

/** The standard normal quantile of a probability. */
const scoreOf = normal(0, 1);

/**
 * A column's value at a normal score z: x = x₀ + (x₁ − x₀) · (z − z₀) / (z₁ − z₀), between the two
 * nearest quantiles, and on along that line beyond the outermost. This passes through every given
 * quantile, is exact for a normal forecast, and keeps a skewed one's longer tail.
 */
function valueAt(z: number, scores: Vector, values: Vector): number {
  if (scores.length === 1) return values[0];
  let k = 0;
  while (k < scores.length - 2 && z > scores[k + 1]) k++;
  return values[k] + ((values[k + 1] - values[k]) * (z - scores[k])) / (scores[k + 1] - scores[k]);
}

export function quantileBuilder(
  layout: QuantileLayout,
  cells: Cells,
  {
    columns,
    nonNegative = [],
  }: { readonly columns: readonly string[]; readonly nonNegative?: readonly string[] },
): Builder {
  const { families, key } = layout;
  const rising = (a: number, b: number) => a - b;
  const scores = families.map(({ places }) => [...places.keys()].sort(rising).map(scoreOf));
  const floors = columns.map((column) => (nonNegative.includes(column) ? 0 : -Infinity));
  // One design serves every period. The file does not say how its series move together, so the
  // design takes them to be independent.
  const sampler = { columns, outcome: (uniforms: Vector) => uniforms.map(scoreOf) };
  const design = discretise(sampler, scenariosOf(layout), random(0, 'scenarios'));
  const find = nameFinder(columns);
  const columnsOf = (entry: number) =>
    key === undefined ? columns.keys() : find(nameIn(cells.texts(key)[entry]));

  return (entries): ScenarioSet | string => {
    const chosen = new Map<number, number>();
    for (const entry of entries) {
      for (const j of columnsOf(entry)) {
        const earlier = chosen.get(j);
        if (earlier !== undefined) return twice(columns[j], cells.rows[earlier], cells.rows[entry]);
        chosen.set(j, entry);
      }
    }
    const absent = columns.find((_, j) => !chosen.has(j));
    if (absent !== undefined) return `has no forecast of ${quoted(absent)}. Add a row for it.`;
    // Quantiles that were estimated one by one may cross. Sorting them never makes them worse.
    const quantiles = families.map(({ places }, j) =>
      [...places.values()].map((place) => cells.numbers(place)[chosen.get(j) ?? 0]).sort(rising),
    );
    const outcomes = design.outcomes.map((point) =>
      point.map((z, j) => Math.max(floors[j], valueAt(z, scores[j], quantiles[j]))),
    );
    return { columns, outcomes, weights: design.weights };
  };
}

const twice = (column: string, first: number, second: number): string =>
  `has two forecasts of ${quoted(column)}, in rows ${first} and ${second}. Keep one row for each ` +
  'period, from one model and one cutoff, with its date in "ds". If they are for different items, use --by.';
