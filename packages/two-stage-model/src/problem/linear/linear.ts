import { ModelError } from '../errors.js';
import { byName } from '../names.js';
import type { Named } from '../problem.js';
import { checkKeys } from '../spec-checks.js';
import type { LinearProblem } from './form.js';
import { longTermConstraint } from './long-term.js';
import { SpecReader, STAGES } from './spec-reader.js';
import type { LinearSpec } from './spec.js';
import { linearStages } from './stages.js';

/**
 * A problem from a linear model. Outside the first stage, any number may be read from the outcome.
 * `respond` gives the second stage's decision as `values`, by variable name.
 */
export function linear<
  First extends string = never,
  Second extends string = never,
  const Column extends string = never,
>(
  spec: LinearSpec<First, Second, Column>,
): LinearProblem<Column, First, { readonly values: Named<Second> }> {
  checkKeys(spec, ['version', 'kind', 'sense', 'offset', ...STAGES, 'longTerm'], []);
  for (const stage of STAGES) checkKeys(spec[stage] ?? {}, ['variables', 'constraints'], [stage]);
  const { sense = 'minimize' } = spec;
  if (sense !== 'minimize' && sense !== 'maximize') {
    throw new ModelError(['sense'], 'use minimize or maximize.');
  }
  const reader = new SpecReader(spec, sense === 'maximize' ? -1 : 1);
  const firstStage = reader.firstStage();
  const responseVariables = reader.secondStageVariables();
  if (reader.variables.length === 0) {
    throw new ModelError([], 'The model has no variable. Declare one in either stage.');
  }
  const rows = reader.rows('secondStage');
  const limits = Object.entries(spec.longTerm ?? {}).flatMap(([name, c]) => reader.limits(name, c));
  const form = {
    variables: reader.variables,
    rows,
    longTerm: limits.map(({ row }) => row),
    offset: spec.offset === undefined ? [] : [reader.cost(spec.offset, ['offset'])],
  };
  const problem: LinearProblem<Column, First, { readonly values: Named<Second> }> = {
    sense,
    columns: [...reader.columns.keys()] as Column[],
    nonNegative: reader.nonNegative(),
    firstStage,
    responseVariables,
    constraints: limits.map(({ name, direction, row }) =>
      longTermConstraint(name, direction, row, form.variables, firstStage.variables.length),
    ),
    slope: form.variables.slice(firstStage.variables.length).some(({ integer }) => integer)
      ? 'relaxed'
      : 'exact',
    form,
    identity: [sense, spec.offset, spec.firstStage, spec.secondStage, spec.longTerm],
    open: (context) => linearStages(problem, context),
    nameResponse: (response) => ({ values: byName(responseVariables, response) }),
  };
  return problem;
}
