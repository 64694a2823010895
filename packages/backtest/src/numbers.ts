/** How many of so many periods must be served in full. The share may carry rounding. */
export const fullPeriods = (share: number, periods: number): number =>
  Math.max(0, Math.ceil(share * periods - 1e-9));

export const sum = (values: readonly number[]): number => values.reduce((total, x) => total + x, 0);
