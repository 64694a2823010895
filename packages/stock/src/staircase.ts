/** With these, a level is placed to within a few hundredths of a standard deviation. */
const BINS = 256;
/** Beyond the paths, the odds of a shortage change by a factor of e in this many deviations. */
const TAIL = 0.5;
/** The tail is followed for at most this many such factors, so a free unit has a finite level. */
const FURTHEST = 8;

/** The worth of one more unit, as it falls in steps. Its memory is used again and again. */
export class Staircase {
  /** Where each path's next step will be. */
  private needs = new Float64Array();
  /** Steps come in flights, with one for each path. Those of a flight have the same drop. */
  private places = new Float64Array();
  private readonly drops: number[] = [];
  private flights = 0;
  private readonly bins = new Float64Array(BINS + 1);
  private high = -Infinity;

  /** Starts again. The caller moves each path's need along, and adds a flight wherever it stops. */
  begin(paths: number): Float64Array {
    if (this.needs.length !== paths) this.needs = new Float64Array(paths);
    this.flights = 0;
    return this.needs;
  }

  /** On each path, the worth falls by `drop` at its need. */
  add(drop: number): void {
    const size = this.flights * this.needs.length;
    if (size + this.needs.length > this.places.length) {
      const longer = new Float64Array(2 * (size + this.needs.length));
      longer.set(this.places);
      this.places = longer;
    }
    this.places.set(this.needs, size);
    this.drops[this.flights++] = drop;
  }

  /** The needs are now whole. Steps above the highest of them are left out. */
  close(): void {
    const { needs } = this;
    let high = -Infinity;
    for (let path = 0; path < needs.length; path++) if (needs[path] > high) high = needs[path];
    this.high = high;
  }

  /**
   * Where the drops add up to `worth`, in linear time. A few paths cannot show very long odds, so
   * at either end an exponential tail takes over: a price that goes on rising still buys more.
   */
  crossing(worth: number, deviation: number): number {
    const { places, drops, bins, flights, high } = this;
    const paths = this.needs.length;
    // Needs only grow, so the lowest step is in the first flight.
    let low = Infinity;
    for (let path = 0; path < paths; path++) if (places[path] < low) low = places[path];
    const width = (high - low) / BINS;
    const perUnit = width > 0 ? 1 / width : 0;
    bins.fill(0);
    let all = 0;
    for (let flight = 0, i = 0; flight < flights; flight++) {
      const drop = drops[flight];
      for (const end = i + paths; i < end; i++) {
        if (places[i] > high + width) continue;
        const bin = ((places[i] - low) * perUnit) | 0;
        bins[bin < BINS ? bin : BINS] += drop;
        all += drop;
      }
    }
    const halfPath = all / (2 * paths);
    if (all - worth < halfPath) return high + beyond(deviation, halfPath, all - worth);
    if (worth < halfPath) return low - beyond(deviation, halfPath, worth);
    let bin = 0;
    let rest = worth;
    while (bin < BINS && rest > bins[bin]) rest -= bins[bin++];
    return Math.min(high, low + width * (bin + rest / bins[bin]));
  }
}

/** How far past the last path the level lies, where the `rest` of the worth is under half a path's. */
const beyond = (deviation: number, halfPath: number, rest: number): number =>
  TAIL * deviation * (rest > 0 ? Math.min(FURTHEST, Math.log(halfPath / rest)) : FURTHEST);
