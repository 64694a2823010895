import { baselineLabel } from '@recourse/backtest';
import { decisionsHeader, decisionsLine } from '@recourse/formats';
import { recordRun, type RecordOptions } from '@recourse/report';
import type { Problem, Row } from '@recourse/two-stage-model';
import type { Played } from '../messages/orders.js';

/** Is told the share of the periods that is done, and then each comparison as it begins. */
export type Tell = (done: number | undefined, comparison?: string) => void;

/** A backtest with its report and its decisions.csv. */
export function playTable(
  problem: Problem,
  rows: readonly Row[],
  options: RecordOptions & { readonly history: number },
  tell: Tell,
): Played {
  const lines = [decisionsHeader(problem, { dated: rows[0].date !== undefined })];
  const run = recordRun(problem, rows, {
    ...options,
    // The report's next order starts from the backtest's stock. The page's starts from the user's.
    next: false,
    onPeriod(record) {
      lines.push(decisionsLine(record));
      tell(record.period / (rows.length - options.history));
    },
    onComparison: (name) => tell(undefined, `Comparing: ${baselineLabel(name)}`),
  });
  return { run, decisions: new Blob(lines, { type: 'text/csv' }) };
}
