import { backtest, defaultHistory, pastForecasts, planAhead } from '@recourse/backtest';
import type { BacktestOptions, PlanOptions } from '@recourse/backtest';
import { isNetwork, RecourseError } from '@recourse/two-stage-model';
import type { Preview, Problem, Row, Stock } from '@recourse/two-stage-model';
import { closeUp, createTrace } from '../trace/trace.js';
import type { Next, Run } from './run.js';

export interface RecordOptions extends BacktestOptions, Pick<PlanOptions, 'onReplay'> {
  readonly title: string;
  /** What is known of the periods after the rows, for the next order. */
  readonly future?: readonly Preview[];
  /** Whether to work out the next order, which may play the rows once more. Default true. */
  readonly next?: boolean;
}

/** Runs `backtest`, and gathers all that its report shows. It needs no DOM, and gives plain JSON. */
export function recordRun(problem: Problem, rows: readonly Row[], options: RecordOptions): Run {
  const { title, future, next = true, onReplay, ...given } = options;
  const {
    compare,
    decisions,
    onPeriod,
    onClosingStock,
    onBaselinePeriod,
    onComparison,
    ...settings
  } = given;
  const { history = defaultHistory(rows.length, settings), holidays } = settings;
  const periods = rows.slice(history);
  const trace = createTrace(problem, periods.length, { rows: periods, holidays });
  // With sales only, the forecast never saw the demand that was lost.
  const seen = [...rows];
  let stock: Stock | undefined;
  const result = backtest(problem, rows, {
    ...settings,
    compare,
    decisions,
    onComparison,
    onPeriod(record) {
      const t = history + record.period - 1;
      if (record.sales) seen[t] = { ...rows[t], ...record.sales };
      trace.onPeriod(record);
      onPeriod?.(record);
    },
    onClosingStock(closing) {
      stock = closing;
      onClosingStock?.(closing);
    },
    onBaselinePeriod(record, name) {
      trace.onBaselinePeriod(record, name);
      onBaselinePeriod?.(record, name);
    },
  });
  const { data } = trace;
  const shown = closeUp(data).length;
  const ranges = data.hasDemand
    ? pastForecasts(problem, seen, shown, { ...settings, history })
    : [];
  const { predictions, ...plain } = settings;
  // An item of a range cannot be planned on its own.
  const canPlan = next && !decisions && problem.firstStage.variables.length > 0;
  return {
    title,
    problem: { firstStage: problem.firstStage },
    result,
    trace: { data },
    forecasts: ranges.map((range) => range ?? null),
    ...(canPlan && {
      next: predictions
        ? OWN_FORECAST
        : nextOf(problem, rows, { ...plain, future, stock, onReplay }),
    }),
  };
}

const OWN_FORECAST: Next = {
  notes: [
    'This run used your own forecast of the table’s periods. For the next order, give ' +
      '“recourse plan” a forecast of the periods after them.',
  ],
};

/** The first period of `recourse plan`. A plan that cannot be made does not cost the user the report. */
function nextOf(problem: Problem, rows: readonly Row[], options: PlanOptions): Next {
  const notes = new Set<string>();
  try {
    const onWarning = (message: string) => void notes.add(message);
    const [order] = planAhead(problem, rows, { ...options, onWarning }).plan;
    const sources = (isNetwork(problem) && problem.stock?.sources) || [];
    const supply = sources.map(({ leadTime }, k) => ({
      leadTime,
      takesOrders:
        problem.dynamics?.takesOrders(k, options.stock?.elapsed ?? 0, order.date) ?? true,
    }));
    return { order, supply, notes: [...notes] };
  } catch (error) {
    if (!(error instanceof RecourseError)) throw error;
    return { notes: [`The next order could not be worked out. ${error.message}`] };
  }
}
