// For each pair of supplies, the sink that one can hand to the other at the least loss of gain.
// Rents add the same to every such loss, so the table changes only when a sink comes or goes.

export class Handovers {
  /** By `from * supplies + to`. The loss is Infinity where no sink can change hands. */
  readonly loss: Float64Array;
  readonly sink: Int32Array;
  /** The sinks that each supply ships to, by `supply * sinks`, and how many they are. */
  private readonly served: Int32Array;
  private readonly counts: Int32Array;

  constructor(
    private readonly gain: Float64Array,
    private readonly supplies: number,
    private readonly sinks: number,
  ) {
    this.loss = new Float64Array(supplies * supplies);
    this.sink = new Int32Array(supplies * supplies);
    this.served = new Int32Array(supplies * sinks);
    this.counts = new Int32Array(supplies);
  }

  clear(): void {
    this.loss.fill(Infinity);
    this.sink.fill(-1);
    this.counts.fill(0);
  }

  add(from: number, j: number): void {
    const { gain, loss, sink, supplies, sinks } = this;
    this.served[from * sinks + this.counts[from]++] = j;
    const held = gain[from * sinks + j];
    for (let to = 0; to < supplies; to++) {
      const lost = held - gain[to * sinks + j];
      if (lost < loss[from * supplies + to]) {
        loss[from * supplies + to] = lost;
        sink[from * supplies + to] = j;
      }
    }
  }

  remove(from: number, j: number): void {
    const { gain, loss, sink, served, supplies, sinks } = this;
    const first = from * sinks;
    const last = first + --this.counts[from];
    let place = first;
    while (served[place] !== j) place++;
    served[place] = served[last];
    for (let to = 0; to < supplies; to++) {
      if (sink[from * supplies + to] !== j || to === from) continue;
      let least = Infinity;
      let best = -1;
      for (let n = first; n < last; n++) {
        const lost = gain[first + served[n]] - gain[to * sinks + served[n]];
        if (lost < least) {
          least = lost;
          best = served[n];
        }
      }
      loss[from * supplies + to] = least;
      sink[from * supplies + to] = best;
    }
  }
}
