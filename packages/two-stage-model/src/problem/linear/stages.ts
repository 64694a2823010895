import type { Vector } from '@recourse/core-learners';
import type { LpModel, LpState, LpStatus } from '@recourse/lp-adapters';
import { InputError, SolverError } from '../errors.js';
import { limitOf } from '../problem.js';
import type { Evaluation, StageContext, Stages } from '../problem.js';
import { feasible, findConflict } from './conflict.js';
import { boundOf, sumOf, valueOf, type LinearProblem } from './form.js';
import { ResponseProgram } from './response-program.js';
import { linearScales } from './scales.js';

type Sloped = Evaluation & { readonly subgradient: number[] };

/** The share of a commitment by which a row is widened before it is believed to be infeasible. */
const LEEWAY = 1e-10;

/** Loads a linear problem's second stage once, and re-solves it for each outcome. */
export function linearStages(problem: LinearProblem, { horizon, solver }: StageContext): Stages {
  const { form } = problem;
  const program = new ResponseProgram(problem);
  const { first, variables } = program;
  const whole = variables.find(({ integer }) => integer);
  if (whole && !solver.integers) {
    throw new InputError(
      `"${whole.name}" is a whole-number decision, which the ${solver.name} solver cannot make. ` +
        'Use the auto or highs solver.',
    );
  }
  const load = (integers: boolean): LpModel =>
    solver.load(program.shape(integers), { reproducible: true });
  const lp = load(whole !== undefined);
  // An integer program has no duals, so the slope comes from its relaxation.
  const relaxation = whole && first > 0 ? load(false) : undefined;
  const models = relaxation ? [lp, relaxation] : [lp];
  const limits = problem.constraints.map((constraint) => limitOf(constraint, horizon));

  const solve = (model: LpModel, c: Vector, row: Vector, prices: Vector, left: Vector): boolean => {
    program.setCosts(model, row, prices);
    program.setConstraints(model, c, row, left);
    let status = model.solve();
    if (status === 'infeasible') {
      // The best commitment often lies on the very edge of what a scenario needs, give or take rounding.
      program.setConstraints(model, c, row, left, LEEWAY);
      status = model.solve();
    }
    if (status === 'optimal' || status === 'infeasible') return status === 'optimal';
    throw failure(status, program, solver.name);
  };

  const evaluate = (commitment: Vector, outcome: Vector, values: Vector): Sloped => {
    let cost = 0;
    for (const amount of form.offset) cost += valueOf(amount, outcome);
    for (let j = 0; j < form.variables.length; j++) {
      const value = j < first ? commitment[j] : values[j - first];
      cost += valueOf(form.variables[j].cost, outcome) * value;
    }
    const shown = problem.responseVariables.length;
    return {
      cost,
      response: shown < values.length ? values.slice(0, shown) : values,
      use: program.longTerm.map(
        ({ committed, free }) =>
          sumOf(committed, commitment, outcome) + sumOf(free, values, outcome, first),
      ),
      bound: form.longTerm.map((row) => boundOf(row, outcome, horizon)),
      subgradient: form.variables.slice(0, first).map(({ cost }) => cost.times),
    };
  };

  const nothing = variables.map(() => 0);
  const idle = (commitment: Vector, outcome: Vector): Evaluation => ({
    ...evaluate(commitment, outcome, nothing),
    fallback: true,
  });

  return {
    idle,
    // Even with nothing used yet, one period cannot take more than a whole limit.
    respond(commitment, outcome, prices, remaining = limits) {
      if (!solve(lp, commitment, outcome, prices, remaining)) {
        const limited = remaining !== limits && limits.some(Number.isFinite);
        if (!limited || !feasible(program, solver, commitment, outcome))
          return { infeasible: true };
        return idle(commitment, outcome);
      }
      const values = variables.map((_, j) => lp.values[j]);
      const evaluation = evaluate(commitment, outcome, values);
      if (relaxation) solve(relaxation, commitment, outcome, prices, remaining);
      program.addSlope(evaluation.subgradient, relaxation ?? lp, outcome, prices);
      return evaluation;
    },
    conflict: (commitment, outcome) => findConflict(program, solver, commitment, outcome),
    scales: linearScales(problem, horizon),
    save: () => models.map((model) => model.save()),
    restore: (state) => models.forEach((model, i) => model.restore((state as LpState[])[i])),
    dispose: () => models.forEach((model) => model.dispose()),
  };
}

function failure(status: LpStatus, { variables }: ResponseProgram, solver: string): Error {
  if (status === 'failed') {
    return new SolverError(
      `The ${solver} solver could not solve the second stage. Its numbers may span too many ` +
        'orders of magnitude: change units to bring them closer, or try the highs solver.',
    );
  }
  const open = variables
    .filter(({ lower, upper }) => upper.times === Infinity || lower.times === -Infinity)
    .map(({ name }) => name);
  return new InputError(
    'The second stage is unbounded: at the current prices, more is always better. ' +
      `Say how much one period can take, with a max or a min on: ${open.slice(0, 12).join(', ')}.`,
  );
}
