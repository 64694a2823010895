// Scores a forecaster by the decisions that its scenarios lead to.

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The prediction made before each row. */
export function predictions(forecaster, rows, withDates = true) {
  let state = forecaster.init(rows[0].values.map((_, j) => `column ${j}`));
  return rows.map((row) => {
    const prediction = forecaster.predict(state, withDates ? row.date : undefined, row.known);
    state = forecaster.update(state, row);
    return prediction;
  });
}

/** The quantile function of the scenarios' totals. */
export function totalQuantile({ outcomes, weights }) {
  const sorted = outcomes.map((row, s) => [sum(row), weights[s]]).sort((a, b) => a[0] - b[0]);
  return (p) => (sorted.find(([, weight]) => (p -= weight) <= 0) ?? sorted.at(-1))[0];
}

/**
 * `pinball`: the loss on the row's total at the 0.5 to 0.9 quantiles, as a share of demand.
 * `cost`: what is committed, over the clairvoyant's 95% of demand, at the one quantile that serves
 * 95% of demand.
 */
export function score(forecaster, rows, history = Math.min(56, Math.floor(rows.length / 5))) {
  const quantiles = predictions(forecaster, rows).slice(history).map(totalQuantile);
  const totals = rows.slice(history).map(({ values }) => sum(values));
  const share = (f) => sum(totals.map((total, t) => f(total, quantiles[t]))) / sum(totals);
  const pinballAt = (p) => share((y, q) => Math.max(p * (y - q(p)), (p - 1) * (y - q(p))));
  let [low, high] = [0, 1];
  while (high - low > 1e-4) {
    const p = (low + high) / 2;
    if (share((y, q) => Math.min(y, q(p))) < 0.95) low = p;
    else high = p;
  }
  // Mixing the two neighbouring quantiles meets the fill rate exactly.
  const [under, over] = [low, high].map((p) => share((y, q) => Math.min(y, q(p))));
  const mix = over > under ? Math.min(1, (0.95 - under) / (over - under)) : 1;
  return {
    pinball: sum([0.5, 0.6, 0.7, 0.8, 0.9].map(pinballAt)) / 5,
    cost: over < 0.95 ? Infinity : share((_, q) => mix * q(high) + (1 - mix) * q(low)) / 0.95,
  };
}

/** The rival: the last cycle's mean times a profile of eight cycles, plus 60 residual vectors. */
export function lastCycle(season) {
  const mean = (values) => sum(values) / values.length;
  const pointOf = (rows) =>
    rows[0].map((_, j) => {
      const values = rows.map((row) => row[j]);
      const whole = values.slice(values.length % season);
      const slot = mean(whole.filter((_, t) => t % season === 0));
      return mean(values.slice(-season)) * (slot / mean(whole) || (slot === 0 ? 0 : 1));
    });
  return {
    init: () => ({ rows: [], residuals: [] }),
    predict: ({ point, residuals }) => ({
      outcomes: residuals.map((errors) => errors.map((error, j) => Math.max(0, point[j] + error))),
      weights: residuals.map(() => 1 / residuals.length),
    }),
    update(state, { values }) {
      const rows = [...state.rows, values].slice(-8 * season);
      const errors = values.map((value, j) => value - (state.point?.[j] ?? value));
      return { rows, point: pointOf(rows), residuals: [...state.residuals, errors].slice(-60) };
    },
  };
}

const LEVELS = [0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98];

/**
 * The mean pinball loss on the row's total at the quantiles 0.5 to 0.98, as a share of demand.
 * `quantilesOf(rows, i)` gives a quantile function for each row of table i after the history.
 */
export function pinball(tables, history, quantilesOf) {
  let [loss, demand] = [0, 0];
  tables.forEach((rows, i) =>
    quantilesOf(rows, i).forEach((quantile, t) => {
      const total = sum(rows[history + t].values);
      const losses = LEVELS.map((p) => [p, total - quantile(p)]).map(([p, e]) =>
        Math.max(p * e, (p - 1) * e),
      );
      loss += sum(losses) / LEVELS.length;
      demand += total;
    }),
  );
  return loss / demand;
}

export const pinballOf = (forecaster, tables, history) =>
  pinball(tables, history, (rows) =>
    predictions(forecaster, rows).slice(history).map(totalQuantile),
  );
