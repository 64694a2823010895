// Why a stochastic program is infeasible: first which scenarios, then which of their rows.
import type { LpRow, LpSolver } from '@recourse/lp-adapters';
import type { Amount, LinearSpec, Named, ScenarioSet } from '@recourse/two-stage-model';
import { findClash, isInfeasible } from './conflict.js';
import type { Costs } from './costs.js';
import { conflictOf, type Conflict, type Label, type Labelled } from './reason.js';
import { shrink } from './shrink.js';

/** Enough to find five scenarios among 20,000. Most tests are of few scenarios, and quick. */
const MOST_TESTS = 150;

/** For scenarios that are known to have no decision in common. `names` are theirs, if they have any. */
export function explainScenarios(
  spec: LinearSpec,
  { columns, outcomes }: ScenarioSet,
  { costs, solver, names }: { costs: Costs; solver: LpSolver; names?: readonly string[] },
): Conflict {
  const fails = (kept: readonly number[]): boolean => {
    if (kept.length === 0) return isInfeasible(extensiveForm(spec, []), solver);
    const weights = kept.map(() => 1 / kept.length);
    const set = { columns, outcomes: kept.map((s) => outcomes[s]), weights };
    return costs.decide(set).status === 'infeasible';
  };
  const { kept, isMinimal } = shrink([...outcomes.keys()], fails, MOST_TESTS);
  const scenarios = kept.map((s) => ({
    ...(names && { name: names[s] }),
    values: Object.fromEntries(columns.map((column, j) => [column, outcomes[s][j]])),
  }));
  const program = extensiveForm(
    spec,
    scenarios.map(({ values }) => values),
  );
  const clash = findClash(program, solver);
  return conflictOf(program, { ...clash, isMinimal: isMinimal && clash.isMinimal }, scenarios);
}

/** The first stage, and a copy of the second for each outcome, with no costs. */
function extensiveForm(spec: LinearSpec, outcomes: readonly Named[]): Labelled {
  const variables: { label: Label; lower: number; upper: number; integer: boolean }[] = [];
  const rows: (LpRow & { label: Label })[] = [];
  // Each copy of the second stage takes its variables' names over from the one before.
  const places = new Map<string, number>();
  const add = (stage: LinearSpec['secondStage'], outcome: Named, where: Omit<Label, 'name'>) => {
    const number = (amount: Amount): number => {
      if (typeof amount === 'number') return amount;
      const { column, times = 1 } = typeof amount === 'string' ? { column: amount } : amount;
      return times * outcome[column];
    };
    for (const [name, variable] of Object.entries(stage?.variables ?? {})) {
      const { min = 0, max = Infinity, integer = false } = variable;
      places.set(name, variables.length);
      variables.push({
        label: { name, ...where },
        lower: number(min),
        upper: number(max),
        integer,
      });
    }
    for (const [name, { terms, min, max, equal }] of Object.entries(stage?.constraints ?? {})) {
      rows.push({
        label: { name, ...where },
        columns: Object.keys(terms).flatMap((variable) => places.get(variable) ?? []),
        values: Object.values(terms).map(number),
        lower: number(equal ?? min ?? -Infinity),
        upper: number(equal ?? max ?? Infinity),
      });
    }
  };
  add(spec.firstStage, {}, {});
  outcomes.forEach((outcome, scenario) => add(spec.secondStage, outcome, { scenario }));
  const integer = variables.map((variable) => variable.integer);
  return {
    cost: variables.map(() => 0),
    lower: variables.map(({ lower }) => lower),
    upper: variables.map(({ upper }) => upper),
    ...(integer.includes(true) && { integer }),
    rows,
    rowLabels: rows.map(({ label }) => label),
    variableLabels: variables.map(({ label }) => label),
  };
}
