// A problem, a price rule or a strategy may be the user's own. What each gives is checked where it
// enters the loop, so that the error names the part, and not some later victim of its NaN.
import type { Vector } from '@recourse/core-learners';
import { InputError, shown } from '../problem/errors.js';
import { isLinear } from '../problem/linear/form.js';
import type { Evaluation, NoResponse, Problem, Stages } from '../problem/problem.js';

/** Throws unless `given` is a list of `length` finite numbers. `part` is the sentence's subject. */
export function checkNumbers(part: string, what: string, given: unknown, length: number): void {
  const fault = faultOf(given, length);
  if (fault === undefined) return;
  const wanted = length === 1 ? 'one finite number' : `${length} finite numbers`;
  throw new InputError(`${part} gave ${fault} for its ${what}. It must give a list of ${wanted}.`);
}

function faultOf(given: unknown, length: number): string | undefined {
  if (!Array.isArray(given) && !ArrayBuffer.isView(given))
    return given instanceof Promise ? 'a promise' : shown(given);
  const list = given as Vector;
  if (list.length !== length) return `a list of ${list.length}`;
  for (let i = 0; i < length; i++) if (!Number.isFinite(list[i])) return shown(list[i]);
  return undefined;
}

export const checkWish = ({ firstStage }: Problem, strategy: string, wish: Vector): void =>
  checkNumbers(`The ${strategy} strategy`, 'commitment', wish, firstStage.variables.length);

/** The same problem, with each of its answers checked. A linear one is checked as it is built. */
export function checkedProblem(problem: Problem): Problem {
  if (isLinear(problem)) return problem;
  const open: Problem['open'] = (context) => checkedStages(problem, problem.open(context));
  return { ...membersOf(problem), open };
}

function checkedStages(problem: Problem, stages: Stages): Stages {
  const { constraints, firstStage } = problem;
  const check = (result: Evaluation | NoResponse): Evaluation | NoResponse => {
    const part = "The problem's respond()";
    if (result instanceof Promise) throw new InputError(`${part} gave a promise. Remove async.`);
    if (result && 'infeasible' in result) return result;
    if (!Number.isFinite(result?.cost)) {
      throw new InputError(`${part} gave ${shown(result?.cost)} for its cost. It must be finite.`);
    }
    checkNumbers(part, 'response', result.response, result.response?.length ?? 0);
    checkNumbers(part, 'use', result.use, constraints.length);
    checkNumbers(part, 'bound', result.bound, constraints.length);
    if (result.subgradient && problem.slope !== 'none') {
      checkNumbers(part, 'subgradient', result.subgradient, firstStage.variables.length);
    }
    return result;
  };
  return { ...membersOf(stages), respond: (...inputs) => check(stages.respond(...inputs)) };
}

/** Like `{ ...whole }`, but it keeps the methods and getters of a class too. */
function membersOf<T extends object>(whole: T): T {
  const members: Record<string, unknown> = {};
  let from: unknown = whole;
  for (; from && Object.getPrototypeOf(from); from = Object.getPrototypeOf(from)) {
    for (const key of Object.getOwnPropertyNames(from)) {
      const value: unknown = Reflect.get(whole, key);
      members[key] = typeof value === 'function' ? value.bind(whole) : value;
    }
  }
  return { ...whole, ...members };
}
