// What DAL orders from when stock carries over. It has no forecast, so it follows the leader: it takes
// the rule that would have done best on its own latest rows. A level that is learnt by gradient
// descent brings those rows up to date when demand drifts.
import type { Vector } from '@recourse/core-learners';
import type { DemandView } from '@recourse/stock';

interface Seen {
  readonly values: Vector;
  /** The level before this row came. */
  readonly level: Vector;
}

interface State {
  readonly rows: readonly Seen[];
  readonly level: Vector;
}

/** Sixteen whole weeks of days. */
const ROWS = 112;
/** The level's step on the squared error. It follows a change in about three weeks of days. */
const STEP = 0.05;
/** This share of a column's mean is added to both levels of a ratio, as either may be near zero. */
const DAMPING = 0.25;
/** Demand that beat every row so far is taken to be this many times the sales. */
const RECORD = 1.5;
/** Multiples of the golden ratio spread evenly over any list. */
const GOLDEN = 0.6180339887498949;

const spreadOver = (length: number, i: number): number => Math.floor(((i * GOLDEN) % 1) * length);

export const pastRows = (columns: readonly string[]): DemandView<State> => ({
  settings: { learner: 'follow-the-leader' },
  init: () => ({ rows: [], level: columns.map(() => 0) }),

  // Each path is a stretch of consecutive rows, so it keeps whatever ties one period to the next.
  paths({ rows, level }, _, { length: periods }, count) {
    if (rows.length === 0) return undefined;
    const damping = level.map(
      (_, j) => (DAMPING * rows.reduce((sum, { values }) => sum + values[j], 0)) / rows.length,
    );
    const values = new Float64Array(count * periods * columns.length);
    for (let path = 0; path < count; path++) {
      const start = spreadOver(rows.length, path);
      for (let j = 0; j < columns.length; j++) {
        // The stretch is scaled by how much the level has grown since it began.
        const then = rows[start].level[j] + damping[j];
        const growth = then > 0 ? (level[j] + damping[j]) / then : 1;
        for (let s = 0; s < periods; s++) {
          const value = rows[(start + s) % rows.length].values[j];
          values[(path * periods + s) * columns.length + j] = growth * value;
        }
      }
    }
    return { columns, count, periods, values };
  },

  update({ rows, level }, row, period) {
    const values = row.values.map((sales, j) => {
      if (!row.soldOut?.[j]) return sales;
      // Demand was at least the sales: it is as likely to be any such row as to be a new record.
      const higher = rows.map(({ values }) => values[j]).filter((x) => x >= sales);
      higher.push(RECORD * Math.max(sales, level[j]) || 1);
      return higher[spreadOver(higher.length, period + rows.length)];
    });
    const step = Math.max(STEP, 1 / (rows.length + 1));
    return {
      rows: [...rows.slice(1 - ROWS), { values, level: rows.length > 0 ? level : values }],
      level: level.map((x, j) => x + step * (values[j] - x)),
    };
  },
});
