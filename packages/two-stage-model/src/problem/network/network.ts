import type { Vector } from '@recourse/core-learners';
import type { LinearProblem } from '../linear/form.js';
import { linearStages } from '../linear/stages.js';
import { byName } from '../names.js';
import type { Named, Problem, Shipping, StageContext, Stages } from '../problem.js';
import { depotOf } from '../stock/depot.js';
import { stockDynamics } from '../stock/dynamics.js';
import { stockRules } from '../stock/rules.js';
import { openShipping } from '../stock/shipping.js';
import type { StockRules } from '../stock/types.js';
import { compileNetwork, type Layout } from './compile.js';
import { oneSourceCommit } from './one-source.js';
import { constraintPlaces } from './places.js';
import type { NetworkSpec, SinkSpec } from './spec.js';
import { shortageSpreader } from './spread.js';
import { withWholeFlows } from './whole-flows.js';

type SinkSpecs = Readonly<Record<string, SinkSpec>>;

/** The names that an outcome must have: each sink's `column`, or else its own name. */
type ColumnsOf<Sinks extends SinkSpecs> = {
  [Name in keyof Sinks & string]: Sinks[Name] extends { readonly column: infer C extends string }
    ? C
    : Name;
}[keyof Sinks & string];

export interface NetworkProblem<
  Source extends string = string,
  Sinks extends SinkSpecs = SinkSpecs,
> extends LinearProblem<
  ColumnsOf<Sinks>,
  Source,
  { readonly flows: Readonly<Record<Source, Named<keyof Sinks & string>>> }
> {
  readonly layout: Layout;
  /** The rules of its stock, where it has `dynamics`. */
  readonly stock?: StockRules;
}

export const isNetwork = (problem: Problem): problem is NetworkProblem => 'layout' in problem;

/**
 * Sources that are committed before demand is seen, and sinks that are served after. `commit`
 * gives the amounts by source, and `respond` gives `flows[source][sink]`.
 */
export function network<Source extends string, const Sinks extends SinkSpecs>(
  spec: NetworkSpec<Source, Sinks>,
): NetworkProblem<Source, Sinks> {
  const { layout, columns, commitments, constraints, form } = compileNetwork(spec);
  const { sources, sinks, links } = layout;
  const flowing = (context: StageContext): Stages => {
    const stages = linearStages(problem, context);
    return spec.wholeUnits ? withWholeFlows(problem, stages) : stages;
  };
  const problem: NetworkProblem = {
    sense: 'minimize',
    columns,
    nonNegative: columns,
    firstStage: { variables: commitments },
    responseVariables: links.map((_, l) => form.variables[sources.length + l].name),
    constraints,
    slope: form.variables.some(({ integer }) => integer) ? 'relaxed' : 'exact',
    form,
    layout,
    identity: [
      spec.sources,
      spec.sinks,
      spec.links,
      ...(['wholeUnits', 'inRange'] as const).filter((key) => spec[key]),
    ],
    open: (context) => ({
      ...countingFullService(problem, flowing(context)),
      ...(sources.length === 1 && { commit: oneSourceCommit(problem) }),
      spread: shortageSpreader(problem, spec.wholeUnits === true),
    }),
    commitmentKeys: sources,
    nameResponse(response) {
      const table = sources.map(() => sinks.map(() => 0));
      links.forEach(({ source, sink }, l) => (table[source][sink] = response[l]));
      const names = sinks.map(({ name }) => name);
      return { flows: Object.fromEntries(sources.map((s, k) => [s, byName(names, table[k])])) };
    },
  };
  return withStock(problem, spec) as NetworkProblem<Source, Sinks>;
}

/** Adds the dynamics, where the spec lets one period leave something to the next. */
function withStock(problem: NetworkProblem, spec: NetworkSpec): NetworkProblem {
  const { layout } = problem;
  const rules = stockRules(spec, layout);
  if (!rules) return problem;
  const dynamics = stockDynamics(spec, rules, problem);
  const open = (context: StageContext): Shipping => {
    const depot = depotOf(rules, layout);
    return openShipping(
      problem,
      { rules, dynamics },
      { depot, solved: network(depot.spec) },
      context,
    );
  };
  return { ...problem, stock: rules, dynamics: { ...dynamics, open } };
}

/** At a price of zero the solver may leave a sink's in-stock flag off, so the flows decide it. */
function countingFullService(problem: NetworkProblem, stages: Stages): Stages {
  const { inStockRate } = constraintPlaces(problem);
  if (inStockRate.every((i) => i < 0)) return stages;
  const watched = problem.constraints.map((_, i) => problem.layout.sinks[inStockRate.indexOf(i)]);
  const counted = (use: Vector, flows: Vector, outcome: Vector): Vector =>
    watched.map((sink, i) => {
      if (!sink) return use[i];
      const served = sink.links.reduce((sum, l) => sum + flows[l], 0);
      return Number(served >= outcome[sink.column] * (1 - 1e-9));
    });
  return {
    ...stages,
    respond(commitment, outcome, prices, remaining) {
      const result = stages.respond(commitment, outcome, prices, remaining);
      if ('infeasible' in result) return result;
      return { ...result, use: counted(result.use, result.response, outcome) };
    },
  };
}
