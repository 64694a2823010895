const total = (amounts) => amounts.flat().reduce((sum, amount) => sum + amount);

/** How far each period's order is from what it was then, as a share of all that was ordered. */
export const distance = (made, then) =>
  total(made.map((orders, t) => Math.abs(total(orders) - total(then[t])))) / total(then);
export const NEAR = 0.15;
