import { LpError } from './errors.js';
import type { Program } from './program.js';
import type { LpState } from './types.js';

/** Where a column or row stands in a basis. The codes are those of HiGHS. */
export const AT_LOWER = 0;
export const BASIC = 1;
export const AT_UPPER = 2;
/** HiGHS has two more codes, for a free variable at zero and for one that is just not basic. */
const LAST_CODE = 4;

/**
 * The basis that a state holds under `key`: a code for each column, then for each row there was at
 * the time. It is empty if nothing had been solved.
 */
export function savedBasis(state: LpState, key: string, program: Program): readonly number[] {
  const basis = state[key] as readonly number[] | undefined;
  if (!basis || !Array.isArray(state[key]) || !fits(basis, program)) {
    throw new LpError(`This state was not saved by a ${key} model of the same program.`);
  }
  return basis;
}

/** Whether there is a code for each variable, and as many basic ones as rows. */
export function fits(basis: readonly number[], { columns, rows }: Program): boolean {
  if (basis.length === 0) return true;
  let basic = 0;
  for (const code of basis) {
    if (code >>> 0 !== code || code > LAST_CODE) return false;
    if (code === BASIC) basic++;
  }
  return basic === basis.length - columns && basic <= rows;
}
