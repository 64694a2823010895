// The sizes of a linear model's numbers. A solver in double precision loses the small beside the large.
import type { LinearProblem, Quantity, Row } from '@recourse/two-stage-model';

interface Extreme {
  readonly size: number;
  /** The variable or constraint that has it, and the column that it is read from. */
  readonly where: string;
}

/** The smallest and largest size among the numbers of one kind, zeros aside. */
export interface Range {
  readonly kind: 'objective' | 'coefficients' | 'bounds';
  readonly smallest: Extreme;
  readonly largest: Extreme;
  readonly risky: boolean;
}

/** Largest over smallest. Bounds are never pivots, so they may spread further. */
const WIDEST = { objective: 1e9, coefficients: 1e9, bounds: 1e12 };
/** Beyond this, whole numbers are no longer exact. */
const LARGEST = 1e15;

type Entry = readonly [quantity: Quantity, where: string];

export function coefficientRanges(problem: LinearProblem, rows: readonly Row[]): Range[] {
  const columns = problem.columns.map((_, column) => sizesIn(rows, column));
  const extremesOf = ([{ times, column }, where]: Entry): Extreme[] =>
    column < 0
      ? [{ size: Math.abs(times), where }]
      : columns[column].map((size) => ({
          size: size * Math.abs(times),
          where: `${where}, from the column "${problem.columns[column]}"`,
        }));
  return entriesOf(problem).flatMap(([kind, entries]) => {
    const sizes = entries.flatMap(extremesOf).filter(({ size }) => size > 0 && size < Infinity);
    if (sizes.length === 0) return [];
    const smallest = sizes.reduce((a, b) => (b.size < a.size ? b : a));
    const largest = sizes.reduce((a, b) => (b.size > a.size ? b : a));
    const risky = largest.size > WIDEST[kind] * smallest.size || largest.size > LARGEST;
    return { kind, smallest, largest, risky };
  });
}

export function rangeWarning({ kind, smallest, largest }: Range): string {
  const show = ({ size, where }: Extreme): string =>
    `${Number(size.toPrecision(3)).toExponential()} (${where})`;
  const numbers = kind === 'objective' ? "objective's coefficients" : kind;
  return (
    `The ${numbers} range from ${show(smallest)} to ${show(largest)}, so the solver may lose ` +
    'accuracy. Check both numbers, or use units that bring them nearer to 1.'
  );
}

function entriesOf({ form, firstStage, constraints }: LinearProblem): [Range['kind'], Entry[]][] {
  const constant = (times: number): Quantity => ({ times, column: -1 });
  const rows = [
    ...(firstStage.rows ?? []).map(({ name, columns, values, lower, upper }) => ({
      name,
      terms: columns.map((variable, n) => ({ variable, coefficient: constant(values[n]) })),
      bounds: [constant(lower), constant(upper)],
    })),
    ...form.rows.map(({ name, terms, lower, upper }) => ({ name, terms, bounds: [lower, upper] })),
    // A long-term bound is kept by the ledger, and is not given to the solver as it stands.
    ...form.longTerm.map(({ terms }, i) => ({ name: constraints[i].name, terms, bounds: [] })),
  ];
  const coefficients = rows.flatMap(({ name, terms }) =>
    terms.map((term): Entry => [
      term.coefficient,
      `${form.variables[term.variable].name} in ${name}`,
    ]),
  );
  const bounds = [
    ...form.variables.map(({ name, lower, upper }) => ({ name, bounds: [lower, upper] })),
    ...rows,
  ].flatMap(({ name, bounds }) => bounds.map((bound): Entry => [bound, name]));
  return [
    ['objective', form.variables.map(({ cost, name }) => [cost, name])],
    ['coefficients', coefficients],
    ['bounds', bounds],
  ];
}

/** The smallest and largest size in a column, zeros aside. */
function sizesIn(rows: readonly Row[], column: number): number[] {
  let least = Infinity;
  let most = 0;
  for (const { values } of rows) {
    const size = Math.abs(values[column]);
    if (size > 0 && size < least) least = size;
    if (size > most) most = size;
  }
  return [least, most];
}
