// The search for a shared price. Each trial asks every item, so few must do.

const MOST_TRIALS = 30;
/** In logs: the longest step, and the slope that is taken before two trials show it. */
const [LONGEST_STEP, USUAL_SLOPE] = [2, -0.6];

/**
 * Seeks the least price at which an amount is within its aim, by the secant method in logs. Amounts
 * fall in steps as whole packs go, so once the price is bracketed, it never leaves the bracket.
 */
export class PriceSearch {
  /** The highest price that has proved too low, and the lowest that has not. */
  tooLow = 0;
  enough = Infinity;
  isDone = false;
  private last?: { readonly x: number; readonly gap: number };
  private trials = 0;

  /** The amount, or else the price, is found to within `tolerance`. `isHard` allows nothing above the aim. */
  constructor(
    public price: number,
    private readonly least: number,
    private readonly most: number,
    private readonly tolerance: number,
    private readonly isHard = false,
  ) {
    this.price = Math.min(most, Math.max(least, price));
  }

  /** Takes the amount at `price`, and moves `price` on. Once it is done, `price` has been tried. */
  tell(amount: number, aim: number): void {
    if (this.isDone) return;
    const { price, last, tolerance } = this;
    const [x, gap] = [Math.log(price), amount === aim ? 0 : Math.log(amount / aim)];
    if (gap > 0) this.tooLow = price;
    else this.enough = price;
    const isNarrow = this.enough < this.tooLow * (1 + tolerance) || ++this.trials >= MOST_TRIALS;
    const isNear = Math.abs(gap) < tolerance && !(this.isHard && gap > 0);
    const isAtEnd = price === (gap > 0 ? this.most : this.least);
    this.isDone = isNear || isAtEnd || (isNarrow && (gap <= 0 || this.enough === Infinity));
    if (this.isDone) return;
    const slope = last && (gap - last.gap) / (x - last.x);
    const guess =
      -gap / (slope === undefined ? USUAL_SLOPE : Math.min(slope || 0, -Number.EPSILON));
    const step =
      Math.sign(gap) * Math.min(LONGEST_STEP, Math.max(tolerance, Math.abs(guess) || LONGEST_STEP));
    const next = Math.min(this.most, Math.max(this.least, price * Math.exp(step)));
    // Every other trial halves a bracket, which a secant may only creep across.
    const middle = Math.sqrt(this.tooLow * this.enough);
    const halves =
      middle > 0 &&
      middle < Infinity &&
      (next <= this.tooLow || next >= this.enough || (this.trials > 3 && this.trials % 2 === 0));
    this.price = isNarrow ? this.enough : halves ? middle : next;
    this.last = { x, gap };
  }
}
