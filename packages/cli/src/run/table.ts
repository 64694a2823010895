import type { Table } from '@recourse/formats';
import type { Problem } from '@recourse/two-stage-model';
import { rowsOf } from '../files.js';
import type { RunSpec } from './spec.js';

/** The rows of a run or a plan, with a warning for whatever in them looks like a slip. */
export function checkedRows(
  { sheet, table: flags }: RunSpec,
  problem: Problem,
  warn: (warnings: readonly string[]) => void,
): Table {
  const table = rowsOf(sheet, problem, flags);
  warn(table.warnings);
  return table;
}
