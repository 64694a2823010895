/** With these, a level is placed to within a few hundredths of a standard deviation. */
const BINS = 256;
/** Beyond the paths, the odds of a shortage change by a factor of e in this many deviations. */
const TAIL = 0.5;
/** The tail is followed for at most this many such factors, so a free unit has a finite level. */
const FURTHEST = 8;

/** The worth of one more unit, as it falls in steps. Its memory is used again and again. */
export class Staircase {
  private places = new Float64Array(1024);
  private drops = new Float64Array(1024);
  private readonly bins = new Float64Array(BINS + 1);
  private size = 0;
  private low = Infinity;
  private high = -Infinity;

  clear(): void {
    [this.size, this.low, this.high] = [0, Infinity, -Infinity];
  }

  /** The worth falls by `drop` at `place`. */
  add(place: number, drop: number): void {
    if (this.size === this.places.length) {
      this.places = doubled(this.places);
      this.drops = doubled(this.drops);
    }
    this.places[this.size] = place;
    this.drops[this.size++] = drop;
    if (place < this.low) this.low = place;
  }

  /** Notes a path's whole need. Steps above the highest need are left out. */
  reach(place: number): void {
    if (place > this.high) this.high = place;
  }

  /**
   * Where the drops add up to `worth`, in linear time. A few paths cannot show very long odds, so
   * at either end an exponential tail takes over: a price that goes on rising still buys more.
   */
  crossing(worth: number, paths: number, deviation: number): number {
    const { places, drops, bins, size, low, high } = this;
    const width = (high - low) / BINS;
    const perUnit = width > 0 ? 1 / width : 0;
    bins.fill(0);
    let all = 0;
    for (let i = 0; i < size; i++) {
      if (places[i] > high + width) continue;
      bins[Math.min(BINS, Math.floor((places[i] - low) * perUnit))] += drops[i];
      all += drops[i];
    }
    const halfPath = all / (2 * paths);
    const beyond = (rest: number): number =>
      TAIL * deviation * (rest > 0 ? Math.min(FURTHEST, Math.log(halfPath / rest)) : FURTHEST);
    if (all - worth < halfPath) return high + beyond(all - worth);
    if (worth < halfPath) return low - beyond(worth);
    let [bin, rest] = [0, worth];
    while (bin < BINS && rest > bins[bin]) rest -= bins[bin++];
    return Math.min(high, low + width * (bin + rest / bins[bin]));
  }
}

function doubled(values: Float64Array): Float64Array<ArrayBuffer> {
  const longer = new Float64Array(2 * values.length);
  longer.set(values);
  return longer;
}
