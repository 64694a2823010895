import type { NetworkProblem, PeriodRecord, Problem } from '@recourse/two-stage-model';
import { guarded } from './text/names.js';

function field(cell: string | number | undefined): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = guarded(cell);
  // Semicolons and tabs are quoted too: some spreadsheets split on them, and could bare a formula.
  return /[",;|\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * One line of CSV, with its line end. Numbers keep full precision. Text that a spreadsheet would
 * run as a formula gets a leading apostrophe, which the table reader takes off again.
 */
export function csvLine(cells: readonly (string | number | undefined)[]): string {
  return `${cells.map(field).join(',')}\n`;
}

type Named = Pick<Problem, 'firstStage' | 'responseVariables' | 'constraints'> &
  Partial<Pick<NetworkProblem, 'layout'>>;

/** The names of a record's `stock`: what is carried, what is wasted, and what waits. */
export function stockColumns({ layout }: Named): string[] {
  if (!layout?.hasStockKeys) return [];
  const waiting = layout.sinks.filter(({ spec }) => spec.backorderCost !== undefined);
  return [
    ...layout.sources.map((name) => `stock:${name}`),
    ...layout.sources.map((name) => `waste:${name}`),
    ...waiting.map(({ name }) => `backlog:${name}`),
  ];
}

/** The first line of decisions.csv. `dated` says whether the records have dates. */
export function decisionsHeader(problem: Named, { dated }: { readonly dated: boolean }): string {
  return csvLine([
    'period',
    ...(dated ? ['date'] : []),
    ...problem.firstStage.variables.map(({ name }) => name),
    ...problem.responseVariables,
    ...stockColumns(problem),
    ...problem.constraints.map(({ name }) => `price:${name}`),
  ]);
}

/** One period's line of decisions.csv, with its line end. */
export function decisionsLine(
  record: Pick<PeriodRecord, 'period' | 'date' | 'commitment' | 'response' | 'prices' | 'stock'>,
): string {
  const { period, date, commitment, response, prices, stock } = record;
  const units = stock ? [stock.carried, stock.wasted, stock.backlog] : [];
  let line = date === undefined ? `${period}` : `${period},${field(date)}`;
  for (const vector of [commitment, response, ...units, prices]) {
    if (vector.length > 0) line += `,${vector.join(',')}`;
  }
  return `${line}\n`;
}
