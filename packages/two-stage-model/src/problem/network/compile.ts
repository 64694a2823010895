import { ModelError } from '../errors.js';
import { fixed } from '../linear/form.js';
import type { FormLongTerm, FormRow, FormVariable, LinearForm } from '../linear/form.js';
import type { Quantity, Term } from '../linear/form.js';
import { longTermConstraint } from '../linear/long-term.js';
import type { CommitmentVariable, LongTermConstraint } from '../problem.js';
import { commitmentVariable } from '../spec-checks.js';
import { STOCK_KEYS } from '../stock/check.js';
import { orderSizes } from '../stock/sizes.js';
import { checkNetwork } from './check.js';
import type { NetworkSpec, SinkSpec } from './spec.js';

/** A network with its names resolved. The response has one flow for each link, in this order. */
export interface Layout {
  readonly sources: readonly string[];
  readonly sinks: readonly {
    readonly name: string;
    readonly spec: SinkSpec;
    /** Where its demand is in an outcome. */
    readonly column: number;
    /** The links that reach it. */
    readonly links: readonly number[];
  }[];
  readonly links: readonly {
    readonly source: number;
    readonly sink: number;
    readonly unitCost: number;
  }[];
  /** The spec has a stock key, though perhaps only with its default. */
  readonly hasStockKeys?: boolean;
}

interface Compiled {
  readonly layout: Layout;
  readonly columns: readonly string[];
  readonly commitments: readonly CommitmentVariable[];
  readonly form: LinearForm;
  readonly constraints: readonly LongTermConstraint[];
}

const term = (variable: number, times = 1): Term => ({ variable, coefficient: fixed(times) });

const atMost = (name: string, terms: Term[], upper: Quantity = fixed(0)): FormRow => ({
  name,
  terms,
  lower: fixed(-Infinity),
  upper,
});

const decision = (name: string, cost: number, upper: Quantity): FormVariable => ({
  name,
  cost: fixed(cost),
  lower: fixed(0),
  upper,
  integer: false,
});

/** Writes a network as a linear model. */
export function compileNetwork(spec: NetworkSpec): Compiled {
  const { layout, columns } = layOut(spec);
  const { sources, sinks, links } = layout;
  const commitments = sources.map((name) => commitmentOf(name, spec));
  const first = sources.length;
  const variables = commitments.map(({ name, lower, upper }, k) => ({
    ...decision(name, spec.sources[sources[k]].unitCost ?? 0, fixed(upper)),
    lower: fixed(lower),
  }));
  for (const { source, sink, unitCost } of links) {
    const { name, spec, column, links: rivals } = sinks[sink];
    const cost = unitCost - (spec.revenue ?? 0) - (spec.shortageCost ?? 0);
    // A sink with one link needs no row: its demand is that flow's bound.
    const upper = rivals.length === 1 ? { times: 1, column } : fixed(Infinity);
    variables.push(decision(`ship:${sources[source]}:${name}`, cost, upper));
  }
  if (new Set(variables.map(({ name }) => name)).size < variables.length) {
    throw new ModelError(['sources'], 'the colons in these names make two flows read alike.');
  }

  const rows = sources.map((name, k) => {
    const flows = links.flatMap(({ source }, l) => (source === k ? [term(first + l)] : []));
    return atMost(`supply:${name}`, [...flows, term(k, -1)]);
  });
  const offset: Quantity[] = [];
  const longTerm: FormLongTerm[] = [];
  const constraints: LongTermConstraint[] = [];
  const share = (name: string, target: number, terms: Term[], column: number): void => {
    longTerm.push({ terms, bound: { times: target, column }, total: false });
    constraints.push({
      name,
      direction: 'atLeast',
      form: 'share',
      target,
      ...(column >= 0 && { of: columns[column] }),
    });
  };
  const limit = (name: string, most: number, terms: Term[]): void => {
    const row = { terms, bound: fixed(most), total: true };
    longTerm.push(row);
    constraints.push(longTermConstraint(name, 'atMost', row, variables, first));
  };

  for (const { name, spec, column, links: inbound } of sinks) {
    const served = inbound.map((l) => term(first + l));
    const demand = { times: 1, column };
    if (served.length > 1) rows.push(atMost(`demand:${name}`, served, demand));
    if (spec.shortageCost) offset.push({ times: spec.shortageCost, column });
    if (spec.fillRate !== undefined) share(`fillRate:${name}`, spec.fillRate, served, column);
    if (spec.inStockRate !== undefined) {
      const full =
        variables.push({ ...decision(`inStock:${name}`, 0, fixed(1)), integer: true }) - 1;
      const short = inbound.map((l) => term(first + l, -1));
      rows.push(atMost(`inStock:${name}`, [{ variable: full, coefficient: demand }, ...short]));
      share(`inStockRate:${name}`, spec.inStockRate, [term(full)], -1);
    }
    if (spec.cap !== undefined) limit(`cap:${name}`, spec.cap, served);
  }
  sources.forEach((name, k) => {
    const { budget } = spec.sources[name];
    if (budget !== undefined) limit(`budget:${name}`, budget, [term(k)]);
  });
  return { layout, columns, commitments, constraints, form: { variables, rows, longTerm, offset } };
}

/** A source's commitment. Its form stays continuous, so that shipping needs no integer solver. */
function commitmentOf(
  name: string,
  { sources, wholeUnits: integer }: NetworkSpec,
): CommitmentVariable {
  const [source, path] = [sources[name], ['sources', name]];
  const variable = commitmentVariable(`commit:${name}`, { ...source, integer }, path);
  if (variable.lower === 0) return variable;
  // `min` and `levels` bind on order days alone.
  if (source.orderOn || (source.orderEvery ?? 1) > 1) {
    return { ...variable, lower: 0, ...(variable.levels && { levels: [0, ...variable.levels] }) };
  }
  if ((source.packSize ?? source.minOrder) === undefined) return variable;
  const { smallest: lower, levels } = orderSizes(source, integer ?? false, path);
  return { ...variable, lower, ...(levels && { levels }) };
}

function layOut(spec: NetworkSpec): Pick<Compiled, 'layout' | 'columns'> {
  const given = checkNetwork(spec);
  const sources = Object.keys(spec.sources);
  const entries = Object.entries(spec.sinks);
  const columns = [...new Set(entries.map(([name, { column }]) => column ?? name))];
  const sinks = entries.map(([name, sink]) => ({
    name,
    spec: sink,
    column: columns.indexOf(sink.column ?? name),
    links: new Array<number>(),
  }));
  const places = new Map(sinks.map(({ name }, j) => [name, j]));
  const links = given.map(({ from, to, unitCost = 0 }, l) => {
    const sink = places.get(to) ?? 0;
    sinks[sink].links.push(l);
    return { source: sources.indexOf(from), sink, unitCost };
  });
  const hasStockKeys =
    sinks.some((sink) => sink.spec.backorderCost !== undefined) ||
    Object.values(spec.sources).some((source) =>
      STOCK_KEYS.some((key) => source[key] !== undefined),
    );
  return { layout: { sources, sinks, links, ...(hasStockKeys && { hasStockKeys }) }, columns };
}
