// Generated programs for the tests and the solver benchmark. `rng.next()` is uniform on (0, 1).

export const list = (length, item) => Array.from({ length }, (_, k) => item(k));
export const between = (rng, low, high) => low + (high - low) * rng.next();
const upTo = (rng, count) => Math.floor(rng.next() * count);

export const row = (values, lower, upper) => ({
  columns: values.map((_, j) => j),
  values,
  lower,
  upper,
});

export const activity = ({ columns, values }, x) =>
  columns.reduce((sum, j, k) => sum + values[k] * x[j], 0);

/** Sets every cost and bound of a model to those of a program with the same matrix. */
export function setNumbers(model, { cost, lower, upper, rows }) {
  for (let j = 0; j < cost.length; j++) {
    model.setCost(j, cost[j]);
    model.setBounds(j, lower[j], upper[j]);
  }
  for (let i = 0; i < rows.length; i++) model.setRowBounds(i, rows[i].lower, rows[i].upper);
}

/** The program with each cost times `money()` and each bound times `quantity()`. */
export const rescaled = (program, money, quantity) => ({
  ...program,
  cost: program.cost.map((cost) => cost * money()),
  lower: program.lower.map((bound) => bound * quantity()),
  upper: program.upper.map((bound) => bound * quantity()),
  rows: program.rows.map(({ columns, values, lower, upper }) => ({
    columns,
    values,
    lower: lower * quantity(),
    upper: upper * quantity(),
  })),
});

/** Every kind of bound and row, with whole numbers half of the time, and of any status. */
export function mixed(rng, size) {
  const whole = rng.next() < 0.5;
  const number = () => (whole ? upTo(rng, 7) - 3 : between(rng, -3, 3));
  const gap = () => (rng.next() < 0.5 ? 0 : Math.abs(number()));
  const feasible = rng.next() < 0.8;
  const around = (value) => {
    const centre = feasible ? value : number();
    const kind = rng.next();
    if (kind < 0.05) return [-Infinity, Infinity];
    if (kind < 0.3) return [centre - gap(), Infinity];
    if (kind < 0.5) return [-Infinity, centre + gap()];
    return kind < 0.6 ? [centre, centre] : [centre - gap(), centre + gap() + 1];
  };
  const x = list(1 + upTo(rng, size), () => (rng.next() < 0.4 ? 0 : number()));
  const bounds = x.map(around);
  const density = between(rng, 0.2, 1);
  return {
    cost: x.map(() => (rng.next() < 0.2 ? 0 : number())),
    lower: bounds.map(([lower]) => lower),
    upper: bounds.map(([, upper]) => upper),
    rows: list(upTo(rng, size), () => {
      const columns = [...x.keys()].filter(() => rng.next() < density);
      const entries = { columns, values: columns.map(number) };
      const [lower, upper] = around(activity(entries, x));
      return { ...entries, lower, upper };
    }),
  };
}

/**
 * A function that draws programs on one matrix of real coefficients. Most of their rows and bounds
 * pass through one point, and a third of their costs are zero.
 */
export function degenerate(rng) {
  const columns = 4 + upTo(rng, 12);
  const coefficient = () => (rng.next() < 0.4 ? 0 : between(rng, -2, 3));
  const matrix = list(4 + upTo(rng, 16), () => list(columns, coefficient));
  return () => {
    const point = list(columns, () => (rng.next() < 0.5 ? 0 : between(rng, 0, 5)));
    return {
      cost: list(columns, () => (rng.next() < 1 / 3 ? 0 : between(rng, -3, 2))),
      lower: list(columns, () => 0),
      upper: point.map((x) => (rng.next() < 0.3 ? x : 10)),
      rows: matrix.map((values, i) => {
        const level = activity(row(values), point);
        const kind = rng.next();
        const slack = kind < 0.8 ? 0 : kind < 0.98 ? between(rng, 0, 2) : -1;
        return row(values, i === 0 ? level : -Infinity, level + Math.max(slack, i === 0 ? 0 : -1));
      }),
    };
  };
}

/** Goods share one capacity, which covers about half of them. */
export function knapsack(rng, goods) {
  const weights = list(goods, () => between(rng, 1, 3));
  return {
    cost: weights.map((weight) => -weight * between(rng, 1, 1.5)),
    lower: list(goods, () => 0),
    upper: list(goods, () => 1),
    rows: [row(weights, -Infinity, goods)],
  };
}

/** Every source reaches every sink by a link with a capacity. Supply exceeds demand by a quarter. */
export function transport(rng, sources, sinks, draw = (low, high) => between(rng, low, high)) {
  const demand = list(sinks, () => draw(10, 50));
  const supply = (1.25 * demand.reduce((sum, amount) => sum + amount)) / sources;
  const ones = (columns, lower, upper) => ({ columns, values: columns.map(() => 1), lower, upper });
  return {
    cost: list(sources * sinks, () => draw(1, 10)),
    lower: list(sources * sinks, () => 0),
    upper: list(sources * sinks, () => draw(30, 60)),
    rows: [
      ...list(sources, (s) =>
        ones(
          list(sinks, (k) => s * sinks + k),
          -Infinity,
          supply,
        ),
      ),
      ...list(sinks, (k) =>
        ones(
          list(sources, (s) => s * sinks + k),
          demand[k],
          Infinity,
        ),
      ),
    ],
  };
}
