// What was really committed, where that was not what the policy advised.
import { InputError, limitOf, nearest } from '@recourse/two-stage-model';
import type { CommitmentVariable, Named, Policy, Problem, Vector } from '@recourse/two-stage-model';
import { ROUNDING } from '@recourse/two-stage-model/internal';

export const UNASKED =
  'no advice had been asked for, so Recourse assumes that you did as it would have advised.';

export const UNADVISED =
  'no advice was given for this period, as rows were missing, so Recourse assumes that you ordered ' +
  'nothing. If you did, correct the row with a column such as commit:SOURCE.';

const exceeds = (value: number, limit: number): boolean =>
  value - limit > ROUNDING * Math.max(1, Math.abs(value));

export const variableNames = ({ firstStage }: Problem): string[] =>
  firstStage.variables.map(({ name }) => name);

export const byVariable = (problem: Problem, amounts: Vector): Named =>
  Object.fromEntries(variableNames(problem).map((name, k) => [name, amounts[k]]));

/** The committed values by their variable's index. A network's may be named by their source. */
export function overridesOf(problem: Problem, committed: Named): Map<number, number> {
  const names = variableNames(problem);
  const keys = problem.commitmentKeys ?? names;
  const overrides = new Map<number, number>();
  for (const [name, value] of Object.entries(committed)) {
    const k = names.includes(name) ? names.indexOf(name) : keys.indexOf(name);
    if (k < 0) throw unknownName(name, keys);
    if (overrides.has(k)) throw new InputError(`"${names[k]}" is committed twice. Give it once.`);
    overrides.set(k, value);
  }
  return overrides;
}

function unknownName(name: string, keys: readonly string[]): InputError {
  const slip = nearest(name, keys);
  const known = keys.length > 0 ? `Use one of: ${keys.join(', ')}.` : 'It commits nothing.';
  const mend = slip === undefined ? known : `Did you mean "${slip}"?`;
  return new InputError(
    `The model has no source or first-stage variable ${JSON.stringify(name)}. ${mend}`,
  );
}

export const overridden = (advised: Vector, overrides: ReadonlyMap<number, number>): Vector =>
  advised.map((value, k) => (overrides.has(k) ? (overrides.get(k) ?? NaN) : value));

/**
 * How a commitment, which `policy` has just gone on from, breaks the model's rules. With stock,
 * `forbidden` stands in for the variables' own bounds.
 */
export function breaches(
  policy: Policy,
  commitment: Vector,
  forbidden?: readonly string[],
): string[] {
  const { variables, rows = [] } = policy.problem.firstStage;
  const ofVariables = variables.flatMap((variable, k) => {
    const flaw = flawOf(variable, commitment[k]);
    return flaw ? `${variable.name} = ${commitment[k]} is ${flaw}` : [];
  });
  const ofRows = rows.flatMap(({ name, columns, values, lower, upper }) => {
    const sum = columns.reduce((total, k, n) => total + values[n] * commitment[k], 0);
    return exceeds(sum, upper) || exceeds(lower, sum) ? `the commitment breaks ${name}` : [];
  });
  return [...(forbidden ?? ofVariables), ...ofRows, ...spentLimits(policy, commitment)].map(
    (breach) => `${breach}. It is recorded as given.`,
  );
}

function flawOf({ lower, upper, integer, levels }: CommitmentVariable, value: number) {
  if (levels) return levels.includes(value) ? undefined : `not a level (${levels.join(', ')})`;
  if (exceeds(value, upper)) return `above the model's max of ${upper}`;
  if (exceeds(lower, value)) return `below the model's min of ${lower}`;
  return integer && !Number.isInteger(value) ? 'not a whole number' : undefined;
}

function spentLimits(policy: Policy, commitment: Vector): string[] {
  const standings = policy.summary().constraints;
  return policy.problem.constraints.flatMap((constraint, i) => {
    const limit = limitOf(constraint, policy.horizon);
    const used = standings[i].achieved * (constraint.form === 'total' ? 1 : policy.periods);
    const draws = constraint.commitmentUse?.some((rate, k) => rate * commitment[k] > 0);
    return draws && exceeds(used, limit)
      ? `the commitment takes ${constraint.name} to ${used}, over its limit of ${limit}`
      : [];
  });
}
