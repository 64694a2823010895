import { holidaysOf, slipsIn } from '@recourse/backtest';
import { readRows, type Table } from '@recourse/formats';
import type { Problem } from '@recourse/two-stage-model';
import type { RunSpec } from './spec.js';

/** The rows of a run or a plan, with a warning for whatever in them looks like a slip. */
export async function checkedRows(
  spec: RunSpec,
  { columns, nonNegative }: Problem,
  warn: (warnings: readonly string[]) => void,
): Promise<Table> {
  const table = readRows(spec.sheet, { ...spec.table, columns, nonNegative, newSinks: true });
  warn(table.warnings);
  warn(slipsIn(columns, table.rows, await holidaysOf(spec.settings.holidays)));
  return table;
}
