// Stock ages by the calendar. In a period with no row, orders arrive and units expire, and nothing is
// known to sell. Such a period has no number, and the policy never plays it. So what it cost is
// added to the next record here.
import type {
  Named,
  PeriodRecord,
  Problem,
  Stock,
  Summary,
  Vector,
} from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { variableNames } from './commitments.js';
import type { Gap, Unplayed } from './documents.js';

export const NO_GAP: Gap = { passed: 0, aged: 0, ordered: 0, cost: 0, wasted: {} };

/** An order, and how many periods of the gap went by before it was placed. */
interface Placed {
  readonly amounts: Named;
  readonly after: number;
}

/** Only a period that is played draws on a budget, so an order that has one waits for its row. */
export const waitsForRow = ({ constraints }: Problem, k: number): boolean =>
  constraints.some(({ commitmentUse }) => commitmentUse?.[k]);

/** Moves the stock on until `to` periods of the gap have passed. */
export function passed(
  problem: Problem,
  from: { stock: Stock; gap: Gap },
  to: number,
  order?: Placed,
) {
  const { dynamics, columns, responseVariables } = problem;
  const names = variableNames(problem);
  const [none, demand, flows] = [names, columns, responseVariables].map((list) =>
    list.map(() => 0),
  );
  let { stock, gap } = from;
  while (dynamics && gap.passed < to) {
    const orders =
      gap.passed === order?.after
        ? names.map((name, k) => (waitsForRow(problem, k) ? 0 : (order.amounts[name] ?? 0)))
        : none;
    const { next, wasted, cost } = dynamics.step(stock, orders, demand, flows);
    const before = gap.wasted;
    stock = next;
    gap = {
      ...gap,
      passed: gap.passed + 1,
      aged: gap.aged + 1,
      ordered: gap.ordered + sum(orders),
      cost: gap.cost + cost,
      wasted: Object.fromEntries(names.map((name, k) => [name, (before[name] ?? 0) + wasted[k]])),
    };
  }
  return { stock, gap };
}

const objectiveOf = ({ sense }: Pick<Problem, 'sense'>, cost: number): number =>
  sense === 'maximize' ? -cost : cost;

/** A played period, with the order, the waste and the cost of the gap before it. */
export function withGap(problem: Problem, played: PeriodRecord, commitment: Vector, gap: Gap) {
  if (!played.stock) return played;
  const { wasted } = played.stock;
  return {
    ...played,
    commitment: [...commitment],
    objective: played.objective + objectiveOf(problem, gap.cost),
    stock: {
      ...played.stock,
      wasted: variableNames(problem).map((name, k) => wasted[k] + (gap.wasted[name] ?? 0)),
    },
    skipped: gap.passed,
  };
}

const wasteIn = ({ wasted }: Gap): number => sum(Object.values(wasted));

export const added = (gap: Gap, before?: Unplayed): Unplayed => ({
  ordered: gap.ordered + (before?.ordered ?? 0),
  wasted: wasteIn(gap) + (before?.wasted ?? 0),
  cost: gap.cost + (before?.cost ?? 0),
});

export function withUnplayed(summary: Summary, unplayed?: Unplayed): Summary {
  const { objective, totals } = summary;
  if (!unplayed || !totals) return summary;
  return {
    ...summary,
    objective: objective + objectiveOf(summary, unplayed.cost),
    totals: {
      ...totals,
      committed: totals.committed + unplayed.ordered,
      wasted: totals.wasted + unplayed.wasted,
    },
  };
}

export const gapWarnings = ({ aged }: Gap): string[] =>
  aged > 0
    ? [
        'the stock has aged through the skipped periods, as if nothing sold. ' +
          'If something did, observe those rows, or count the stock.',
      ]
    : [];
