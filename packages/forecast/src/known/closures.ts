// Finds the flags and labels that mean "closed". No factor comes to zero, so these are kept apart.
import type { Known, Vector } from '@recourse/two-stage-model';
import { clamp } from '../clamp.js';
import { MOST_LABELS, cellOf } from './features.js';
import { SHARED_INDEX } from './names.js';

/** One value of one known column, and the evidence that there is no demand when it holds. */
export interface Closure {
  readonly name: string;
  readonly cell: number | string;
  /** The sum of −log(the chance of a zero) over its zeros, less a penalty for each sale. */
  readonly evidence: number;
}

/** Zeros that had less than one chance in 150 are proof. One empty day of a busy shop is enough. */
const PROOF = 5;
/** Evidence stays within ± this, and a sale takes half of it, so that old rows can be outweighed. */
const MOST_EVIDENCE = 20;

export const isClosed = (closures: readonly Closure[], known: Known, j: number): boolean =>
  closures.some(({ name, cell, evidence }) => evidence >= PROOF && cellOf(known, name, j) === cell);

/** `surprises` is, for each column, −log(the chance of a zero) if it was zero, and −1 for a sale. */
export function updateClosures(
  closures: readonly Closure[],
  known: Known,
  surprises: Vector,
): Closure[] {
  const all = [...closures];
  for (const name of Object.keys(known)) {
    for (let j = 0; j < surprises.length && name !== SHARED_INDEX; j++) {
      const cell = cellOf(known, name, j);
      const isMark = cell === 0 || cell === 1 || typeof cell === 'string';
      if (!isMark || all.length >= 2 * MOST_LABELS) continue;
      if (!all.some((one) => one.name === name && one.cell === cell))
        all.push({ name, cell, evidence: 0 });
    }
  }
  return all.map(({ name, cell, evidence }) => {
    const seen = surprises.filter((_, j) => cellOf(known, name, j) === cell);
    const change = seen.some((surprise) => surprise < 0)
      ? -MOST_EVIDENCE / 2
      : Math.min(
          MOST_EVIDENCE / 2,
          seen.reduce((sum, surprise) => sum + surprise, 0),
        );
    return { name, cell, evidence: clamp(evidence + change, MOST_EVIDENCE) };
  });
}
