/** A program, change or state that a solver cannot take, or a solver that cannot start. */
export class LpError extends Error {
  override readonly name: string = 'LpError';
}

/** Integer variables were given to a solver that handles continuous ones only. */
export class IntegersUnsupportedError extends LpError {
  override readonly name = 'IntegersUnsupportedError';
  constructor(readonly solver: string) {
    super(`The ${solver} solver cannot handle integer variables. Use auto or highs.`);
  }
}
