import type { LongTermConstraint } from '../problem.js';
import type { FormLongTerm, FormVariable, Term } from './form.js';

/** Describes a long-term row, and works out whether it is a hard limit. */
export function longTermConstraint(
  name: string,
  direction: LongTermConstraint['direction'],
  { terms, bound, total }: FormLongTerm,
  variables: readonly FormVariable[],
  commitments: number,
): LongTermConstraint {
  const stated = { name, direction, form: total ? 'total' : 'average' } as const;
  if (bound.column >= 0) return stated;

  // A limit can be hard only if its use never falls, and a commitment's use is known when it is made.
  const isControllable = ({ variable, coefficient }: Term): boolean =>
    coefficient.times >= 0 &&
    variables[variable].lower.times >= 0 &&
    (variable >= commitments || coefficient.column < 0);
  if (direction === 'atLeast' || bound.times < 0 || !terms.every(isControllable)) {
    return { ...stated, target: bound.times };
  }

  const commitmentUse = new Array<number>(commitments).fill(0);
  let leastResponseUse = 0;
  for (const { variable, coefficient } of terms) {
    const { lower } = variables[variable];
    if (variable < commitments) commitmentUse[variable] = coefficient.times;
    else if (coefficient.column < 0 && lower.column < 0) {
      leastResponseUse += coefficient.times * lower.times;
    }
  }
  return { ...stated, target: bound.times, hard: true, commitmentUse, leastResponseUse };
}
