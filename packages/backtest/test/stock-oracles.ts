// Optima found in ways that share nothing with the bound.

/** The textbook recursion: F(t) = min over s of F(s) + the cost of one order that covers s to t. */
export function wagnerWhitin(demands, orderCost, holdingCost) {
  const least = [0];
  for (let end = 1; end <= demands.length; end++) {
    const costs = least.map((before, start) => {
      const covered = demands.slice(start, end);
      const holding = covered.reduce((sum, demand, age) => sum + holdingCost * age * demand, 0);
      return before + (covered.some(Boolean) ? orderCost : 0) + holding;
    });
    least.push(Math.min(...costs));
  }
  return least.at(-1);
}

const total = (values) => values.reduce((sum, x) => sum + x, 0);

/** Every list of whole numbers from zero up to these. */
const upTo = (limits) =>
  limits.reduce(
    (lists, limit) =>
      lists.flatMap((list) => Array.from({ length: limit + 1 }, (_, n) => [...list, n])),
    [[]],
  );

/** The least cost over every plan in whole numbers, played by the problem's own dynamics. */
export function bestByTrial({ dynamics, layout, constraints, stock: rules }, rows) {
  const demandFrom = (t) => total(rows.slice(t).flatMap(({ values }) => values));
  const limits = constraints.map(({ target }) => target);
  const known = new Map();

  function best(t, stock, left) {
    if (t === rows.length) return 0;
    const key = JSON.stringify([stock, left]);
    if (known.has(key)) return known.get(key);
    const { values } = rows[t];
    const most = Math.max(2, demandFrom(t) + total(stock.backlog));
    const wishes = upTo(
      rules.sources.map(({ leadTime }) => (t + leadTime < rows.length ? most : 0)),
    );
    const allowed = wishes.map((wish) => dynamics.allowed(stock, wish, undefined, left));
    const owed = layout.sinks.map(({ column }, j) => values[column] + stock.backlog[j]);
    let least = Infinity;
    for (const orders of new Map(allowed.map((each) => [String(each), each])).values()) {
      const shelves = stock.sources.map(
        ({ onHand, onOrder }, k) =>
          total(onHand) + (onOrder[0] ?? 0) + (rules.sources[k].leadTime ? 0 : orders[k]),
      );
      for (const flows of upTo(
        layout.links.map(({ source, sink }) => Math.min(shelves[source], owed[sink])),
      )) {
        const through = (end, n) => total(flows.filter((_, l) => layout.links[l][end] === n));
        const after = constraints.map(({ name }, i) => {
          const [kind, subject] = name.split(':');
          if (kind === 'budget') return left[i] - orders[layout.sources.indexOf(subject)];
          return (
            left[i] -
            through(
              'sink',
              layout.sinks.findIndex((sink) => sink.name === subject),
            )
          );
        });
        const isOver = (room, end) => room.some((units, n) => through(end, n) > units);
        if (isOver(shelves, 'source') || isOver(owed, 'sink') || after.some((x) => x < 0)) continue;
        const { next, cost } = dynamics.step(stock, orders, values, flows);
        least = Math.min(least, cost + best(t + 1, next, after));
      }
    }
    known.set(key, least);
    return least;
  }
  return best(0, dynamics.opening, limits);
}
