// From independent factors to one distribution: listed in full where that is small, else a sampler.
import { discrete, type Distribution, type Vector } from '@recourse/two-stage-model';
import { counted, located } from '../errors.js';
import { limits } from '../limits.js';
import { fail, type Line } from './sections.js';

export interface Realisation {
  readonly probability: number;
  /** A scenario has one. */
  readonly name?: string;
  /** Gives the values that this one leaves out. It is an earlier realisation of the same factor. */
  readonly parent?: Realisation;
  /** By the entry's index. */
  readonly values: Map<number, number>;
}

export interface Finite {
  readonly at: Line;
  readonly realisations: Realisation[];
}

/** Symmetric, so that its median is its mean. */
interface Continuous {
  valuesAt(p: number): (readonly [entry: number, value: number])[];
}

export type Factor = Finite | Continuous;

/** An outcome's column, as a function of the random entries. */
export interface Reading {
  readonly name: string;
  read(entries: Vector): number;
}

export interface Randomness {
  readonly distribution: Distribution;
  /** How many scenarios there are. Infinity where an entry is continuous. */
  readonly scenarioCount: number;
  /** The name of each listed scenario, where the file gives them all in a SCENARIOS section. */
  readonly scenarioNames?: readonly string[];
  /** What the listed scenarios' probabilities sum to in the file, before they become weights. */
  readonly totalProbability: number;
  /** The outcome in which every random entry is at its mean. */
  readonly mean: Vector;
}

/** A finite factor, with a value for each of its entries in every realisation. */
interface Table {
  readonly entries: readonly number[];
  readonly rows: readonly Vector[];
  readonly weights: Vector;
  readonly total: number;
  readonly names: readonly string[];
}

/** The most numbers in a product of factors that is written out. */
const MOST_LISTED = 2e6;
/** How far from 1 probabilities may sum. Published files round them, as in three times 0.33. */
const OFF_ONE = { refused: 0.02, noted: 1e-6 };

export function randomnessOf(
  factors: readonly Factor[],
  defaults: Vector,
  readings: readonly Reading[],
  warnings: Set<string>,
): Randomness {
  const tables = factors
    .filter((factor) => 'realisations' in factor)
    .map((factor) => tableOf(factor, defaults, warnings));
  const continuous = factors.filter((factor) => 'valuesAt' in factor);
  const columns = readings.map(({ name }) => name);
  const outcomeOf = (rows: readonly Vector[], uniforms: Vector): Vector => {
    const values = [...defaults];
    tables.forEach(({ entries }, f) => entries.forEach((entry, k) => (values[entry] = rows[f][k])));
    continuous.forEach((factor, f) =>
      factor.valuesAt(uniforms[f]).forEach(([entry, value]) => (values[entry] = value)),
    );
    return readings.map((reading) => reading.read(values));
  };
  const mean = outcomeOf(
    tables.map(meanOf),
    continuous.map(() => 0.5),
  );
  const scenarioCount =
    continuous.length > 0 ? Infinity : tables.reduce((count, { rows }) => count * rows.length, 1);
  const numbers = scenarioCount * (defaults.length + tables.length);
  if (scenarioCount <= limits.scenarios && (tables.length <= 1 || numbers <= MOST_LISTED)) {
    const all = combinations(tables, scenarioCount);
    const outcomes = all.map((picks) =>
      outcomeOf(
        tables.map(({ rows }, f) => rows[picks[f]]),
        [],
      ),
    );
    const weights = all.map((picks) =>
      tables.reduce((weight, table, f) => weight * table.weights[picks[f]], 1),
    );
    const totalProbability = tables.reduce((product, { total }) => product * total, 1);
    const isNamed = tables.length === 1 && tables[0].names.length > 0;
    return {
      distribution: { columns, outcomes, weights },
      scenarioCount,
      ...(isNamed && { scenarioNames: tables[0].names }),
      totalProbability,
      mean,
    };
  }
  const pickers = tables.map(({ rows, weights }) => discrete([...rows.keys()], weights));
  const outcome = (uniforms: Vector): Vector =>
    outcomeOf(
      tables.map(({ rows }, f) => rows[pickers[f](uniforms[f])]),
      uniforms.slice(tables.length),
    );
  return {
    distribution: { columns, dimension: factors.length, outcome },
    scenarioCount,
    totalProbability: 1,
    mean,
  };
}

function tableOf({ at, realisations }: Finite, defaults: Vector, warnings: Set<string>): Table {
  const entries = [...new Set(realisations.flatMap(({ values }) => [...values.keys()]))];
  if (realisations.length * entries.length > limits.values) {
    fail(
      at,
      `this distribution holds more than ${counted(limits.values, 'number')}. Use fewer scenarios.`,
    );
  }
  const total = realisations.reduce((sum, { probability }) => sum + probability, 0);
  const sum = `the probabilities of the distribution that starts here sum to ${+total.toPrecision(8)}`;
  if (Math.abs(total - 1) > OFF_ONE.refused) fail(at, `${sum}. Make them sum to 1.`);
  if (Math.abs(total - 1) > OFF_ONE.noted) warnings.add(located(at, `${sum}, not 1.`));

  const rows = new Map<Realisation | undefined, Vector>();
  for (const realisation of realisations) {
    const inherited = rows.get(realisation.parent);
    const row = entries.map(
      (entry, k) => realisation.values.get(entry) ?? inherited?.[k] ?? defaults[entry],
    );
    if (!row.every(Number.isFinite)) {
      fail(
        at,
        'a limit that is random must be finite in every scenario. Give it in the core file too.',
      );
    }
    rows.set(realisation, row);
  }
  const possible = realisations.filter(({ probability }) => probability > 0);
  return {
    entries,
    rows: [...rows.values()].filter((_, i) => realisations[i].probability > 0),
    weights: possible.map(({ probability }) => probability / total),
    total,
    names: possible.flatMap(({ name }) => name ?? []),
  };
}

const meanOf = ({ entries, rows, weights }: Table): Vector =>
  entries.map((_, k) => rows.reduce((sum, row, i) => sum + weights[i] * row[k], 0));

/** Every way to pick one row of each table. */
function combinations(tables: readonly Table[], count: number): number[][] {
  return Array.from({ length: count }, (_, rest) =>
    tables.map(({ rows }) => {
      const pick = rest % rows.length;
      rest = (rest - pick) / rows.length;
      return pick;
    }),
  );
}
