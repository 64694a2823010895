// How regret grows with something: a table and a panel from the same curves.
import { exponent, mean } from '../regret/statistics.js';
import { cell, count, loss, point, type Samples } from './present.js';
import type { Axis, Figure, ResultTable } from './types.js';

interface Curve {
  readonly name: string;
  /** At each x, a loss for each seed. */
  readonly losses: readonly (readonly number[])[];
}

/** Where the first x is zero, the trend is that of the loss added since then. */
export function growth(
  title: string,
  axis: Axis,
  xs: readonly number[],
  curves: readonly Curve[],
): { table: ResultTable; panel: Figure['panels'][number] } {
  const fromZero = xs[0] === 0;
  const trend = ({ losses }: Curve): (number | null)[] => {
    const base = fromZero ? mean(losses[0]) : 0;
    const added = xs.map((x, k) => ({ x, y: mean(losses[k]) - base })).filter(({ x }) => x > 0);
    return [exponent(added), ...(fromZero ? [Math.max(...added.map(({ x, y }) => y / x))] : [])];
  };
  const table = {
    title,
    columns: [
      { name: 'Policy' },
      ...xs.map((x) => ({ name: `${axis.label} = ${count(Math.round(x))}`, digits: 0 })),
      { name: 'Exponent', digits: 2 },
      ...(fromZero ? [{ name: 'Steepest', digits: 2 }] : []),
    ],
    rows: curves.map((curve) => [curve.name, ...curve.losses.map(cell), ...trend(curve)]),
  };
  const series = curves.map(({ name, losses }) => ({
    name,
    points: xs.map((x, k) => point(x, losses[k])).filter(({ y }) => !axis.log || y > 0),
  }));
  const y = { label: 'Regret plus priced violation', log: axis.log ?? false };
  return { table, panel: { title, x: axis, y, series } };
}

/** The tables of several growths, and one figure with a panel for each. */
export const tablesAndFigure = (title: string, growths: readonly ReturnType<typeof growth>[]) => ({
  tables: growths.map(({ table }) => table),
  figures: [{ title, panels: growths.map(({ panel }) => panel) }],
});

/** A curve for each contender, from the samples at each x. */
export const curvesOf = (
  contenders: readonly { readonly name: string }[],
  samples: readonly Samples[],
): Curve[] =>
  contenders.map(({ name }, p) => ({
    name,
    losses: samples.map((seeds) => seeds.map((scores) => loss(scores[p]))),
  }));

export const growthNote = (x: string): string =>
  `The exponent says how the regret added since ${x} = 0 grows with ${x}: 1 is in proportion, and ½ is ` +
  `with its square root. Steepest is the largest ratio of that added regret to ${x}.`;
