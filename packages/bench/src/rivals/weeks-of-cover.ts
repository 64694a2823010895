// The rule of VN2's organiser: order up to some weeks of a seasonal 13-week mean.
import type { Row } from '@recourse/two-stage-model';

const YEAR = 52;
const MEAN_WEEKS = 13;

const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / (values.length || 1);

/** A week that sold out is left out of every mean. */
const salesIn = ({ values, soldOut }: Row): number[] => (soldOut?.[0] ? [] : [values[0]]);

export interface Shelf {
  readonly onHand: number;
  /** One entry for each week of the lead time. */
  readonly onOrder: readonly number[];
  readonly holdingCost: number;
  readonly shortageCost: number;
}

/**
 * Gives the cost of one item's weeks from `first` on. The season is the mean sale of all `items` in
 * each week of the year, from the weeks before the order. Its scale cancels out.
 */
export function weeksOfCover(items: readonly (readonly Row[])[], first: number) {
  const means = items[0].map((_, t) => mean(items.flatMap((rows) => salesIn(rows[t]))));
  const seasons = means.map((_, now) =>
    Array.from({ length: YEAR }, (_, week) =>
      mean(means.filter((_, t) => t < now && t % YEAR === week)),
    ),
  );
  return (rows: readonly Row[], shelf: Shelf, weeks: number): number => {
    const due = [...shelf.onOrder];
    let [stock, cost] = [shelf.onHand, 0];
    for (let now = first; now < rows.length; now++) {
      const season = (t: number): number => seasons[now][t % YEAR];
      const from = now - MEAN_WEEKS;
      const level = mean(
        rows
          .slice(from, now)
          .flatMap((row, k) => salesIn(row).map((sold) => sold / season(from + k))),
      );
      let need = -due.reduce((sum, units) => sum + units, stock);
      for (let t = now; t < now + weeks; t++) need += level * season(t);
      due.push(Math.max(0, Math.round(need)));
      const left = stock + (due.shift() ?? 0) - rows[now].values[0];
      stock = Math.max(0, left);
      cost += shelf.holdingCost * stock + shelf.shortageCost * (stock - left);
    }
    return cost;
  };
}
