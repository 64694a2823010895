import { random } from '@recourse/core-learners';
import { InputError, type Row, type RowSource, type Vector } from '@recourse/two-stage-model';

export const ADVERSARIES = ['random', 'burst', 'aimed'] as const;

export interface Corruption {
  /**
   * `random` multiplies outcomes in periods drawn at random, and `burst` in one stretch at the middle
   * of the horizon. `aimed` strikes at random too, but sees the commitment first: it multiplies the
   * outcome when the commitment is low for the policy, and divides it when it is high.
   */
  readonly adversary: (typeof ADVERSARIES)[number];
  /** W: how many outcomes are altered. */
  readonly count: number;
  /** Default 2. */
  readonly factor?: number;
  /** Default 1. */
  readonly seed?: number;
}

/** Over about how many periods the aimed adversary judges what is usual. */
const MEMORY = 100;

/** The rows with W of them altered, for `play`. What `aimed` returns is good for one run. */
export function corrupt(rows: readonly Row[], corruption: Corruption): RowSource[] {
  const { adversary, count, factor = 2, seed = 1 } = corruption;
  if (!ADVERSARIES.includes(adversary)) {
    throw new InputError(`There is no adversary "${adversary}". Use ${ADVERSARIES.join(', ')}.`);
  }
  if (!Number.isInteger(count) || count < 0 || count > rows.length) {
    throw new InputError(`Corrupt a whole number of rows from 0 to ${rows.length}, not ${count}.`);
  }
  if (!(factor > 0 && factor < Infinity)) {
    throw new InputError(`The factor of a corruption must be a number above 0, not ${factor}.`);
  }
  const struck =
    adversary === 'burst' ? middle(rows.length, count) : scattered(rows.length, count, seed);
  if (adversary !== 'aimed') return rows.map((row, t) => (struck[t] ? scaled(row, factor) : row));

  let usual = 0;
  return rows.map((row, t) => (commitment: Vector) => {
    const total = commitment.reduce((sum, x) => sum + x, 0);
    usual += (total - usual) * Math.max(1 / (t + 1), 1 / MEMORY);
    return struck[t] ? scaled(row, total <= usual ? factor : 1 / factor) : row;
  });
}

const scaled = (row: Row, factor: number): Row => ({
  ...row,
  values: row.values.map((x) => x * factor),
});

function middle(periods: number, count: number): boolean[] {
  const first = Math.floor((periods - count) / 2);
  return Array.from({ length: periods }, (_, t) => t >= first && t < first + count);
}

/** Selection sampling (Knuth's Algorithm S): every set of `count` periods is as likely. */
function scattered(periods: number, count: number, seed: number): boolean[] {
  const draws = random(seed, 'corruption');
  let wanted = count;
  return Array.from({ length: periods }, (_, t) => {
    const chosen = draws.next() * (periods - t) < wanted;
    wanted -= Number(chosen);
    return chosen;
  });
}
