// A policy that sees only sales keeps its books on estimates. A backtest knows the demand, and scores on it.
import { boundOf } from '@recourse/two-stage-model';
import type { NetworkProblem, PeriodRecord, Row, Summary } from '@recourse/two-stage-model';
import { ROUNDING } from '@recourse/two-stage-model/internal';

/** Corrects each record as it is made, and then the summary. Only what depends on lost demand changes. */
export function trueScore({ layout, form, constraints }: NetworkProblem, rows: readonly Row[]) {
  const watched = constraints.map(({ name }) =>
    layout.sinks.find(
      (sink) => name === `fillRate:${sink.name}` || name === `inStockRate:${sink.name}`,
    ),
  );
  const [used, asked] = [constraints.map(() => 0), constraints.map(() => 0)];
  let [objective, demand] = [0, 0];

  const record = (estimate: PeriodRecord): PeriodRecord => {
    const { values: outcome } = rows[estimate.period - 1];
    let cost = estimate.objective;
    for (const { column, spec } of layout.sinks) {
      cost += (spec.shortageCost ?? 0) * (outcome[column] - estimate.outcome[column]);
      demand += outcome[column];
    }
    objective += cost;
    const use = watched.map((sink, i) => {
      if (!sink) return estimate.use[i];
      const isFillRate = constraints[i].of !== undefined;
      const served = sink.links.reduce((sum, l) => sum + estimate.response[l], 0);
      const isSeen = isFillRate || sink.spec.backorderCost !== undefined;
      const amount = isSeen
        ? estimate.use[i]
        : Number(served >= outcome[sink.column] * (1 - ROUNDING));
      used[i] += amount;
      asked[i] += isFillRate ? outcome[sink.column] : 1;
      return amount;
    });
    const bound = form.longTerm.map((row) => boundOf(row, outcome, rows.length));
    return { ...estimate, outcome: [...outcome], objective: cost, use, bound };
  };

  const summary = ({ totals, ...estimate }: Summary): Summary => ({
    ...estimate,
    estimated: undefined,
    objective,
    constraints: estimate.constraints.map((standing, i) => {
      if (!watched[i]) return standing;
      const achieved = asked[i] > 0 ? used[i] / asked[i] : 1;
      return { ...standing, achieved, met: achieved >= standing.target * (1 - ROUNDING) };
    }),
    totals: totals && { ...totals, demand, unmet: Math.max(0, demand - totals.served) },
  });
  return { record, summary };
}
