import type { PeriodRecord, Problem } from '@recourse/two-stage-model';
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

/** The first line of decisions.csv. `dated` says whether the records have dates. */
export function decisionsHeader(
  problem: Pick<Problem, 'firstStage' | 'responseVariables' | 'constraints'>,
  { dated }: { readonly dated: boolean },
): string {
  return csvLine([
    'period',
    ...(dated ? ['date'] : []),
    ...problem.firstStage.variables.map(({ name }) => name),
    ...problem.responseVariables,
    ...problem.constraints.map(({ name }) => `price:${name}`),
  ]);
}

/** One period's line of decisions.csv, with its line end. */
export function decisionsLine(
  record: Pick<PeriodRecord, 'period' | 'date' | 'commitment' | 'response' | 'prices'>,
): string {
  const { period, date, commitment, response, prices } = record;
  let line = date === undefined ? `${period}` : `${period},${field(date)}`;
  for (const vector of [commitment, response, prices]) {
    if (vector.length > 0) line += `,${vector.join(',')}`;
  }
  return `${line}\n`;
}
