// A second stage that only ships from supplies to demands, solved by successive shortest paths.
// With few supplies, this is several times quicker than a simplex re-solve.

export class Transport {
  /** What a unit earns on each link, by `supply * sinks + sink`; −Infinity where there is none. */
  readonly gain: Float64Array;
  readonly capacity: Float64Array;
  readonly demand: Float64Array;
  readonly flow: Float64Array;
  /** The worth of one more unit of each supply, which is the dual of its capacity. */
  readonly rent: Float64Array;
  /** Losses that differ by less than this are equal. */
  protected tie = 0;
  protected readonly spare: Float64Array;
  private readonly favourite: Int32Array;
  protected readonly distance: Float64Array;
  protected readonly settled: Uint8Array;
  /** The supply before each on its shortest path, and the sink that changes hands between them. */
  protected readonly before: Int32Array;
  protected readonly through: Int32Array;

  /** One more supply, endless and of no gain, stands for leaving demand unserved. */
  constructor(
    readonly supplies: number,
    readonly sinks: number,
  ) {
    const nodes = supplies + 1;
    this.gain = new Float64Array(nodes * sinks).fill(-Infinity, 0, supplies * sinks);
    this.flow = new Float64Array(nodes * sinks);
    this.capacity = new Float64Array(nodes).fill(Infinity);
    this.demand = new Float64Array(sinks);
    this.rent = new Float64Array(nodes);
    this.spare = new Float64Array(nodes);
    this.favourite = new Int32Array(sinks);
    this.distance = new Float64Array(nodes);
    this.settled = new Uint8Array(nodes);
    this.before = new Int32Array(nodes);
    this.through = new Int32Array(nodes);
  }

  /** Must follow any change to `gain`. */
  rank(): void {
    const { gain, sinks, supplies } = this;
    this.tie = 0;
    for (let j = 0; j < sinks; j++) {
      let best = supplies;
      for (let a = 0; a < supplies; a++) if (gain[a * sinks + j] > gain[best * sinks + j]) best = a;
      this.favourite[j] = best;
      this.tie = Math.max(this.tie, 1e-13 * gain[best * sinks + j]);
    }
  }

  /** Gives each sink to its favourite, then moves each overload away at the least loss. */
  solve(): 'optimal' | 'failed' {
    const { flow, spare, capacity, demand, favourite, sinks } = this;
    flow.fill(0);
    for (let a = 0; a < spare.length; a++) {
      spare[a] = capacity[a];
      this.rent[a] = 0;
    }
    for (let j = 0; j < sinks; j++) {
      flow[favourite[j] * sinks + j] = demand[j];
      spare[favourite[j]] -= demand[j];
    }
    let shifts = 100 * flow.length;
    for (let root = 0; root < this.supplies; root++) {
      while (spare[root] < -1e-12 * capacity[root]) {
        const end = this.nearestSpare(root);
        if (end < 0) break;
        if (shifts-- === 0) return 'failed';
        this.shift(root, end);
      }
    }
    return 'optimal';
  }

  /** The worth of one more unit of a sink's demand. */
  margin(sink: number): number {
    let most = 0;
    for (let a = 0; a < this.supplies; a++) {
      const net = this.gain[a * this.sinks + sink] - this.rent[a];
      if (net > most) most = net;
    }
    return most;
  }

  /** Dijkstra's search. It raises the rents on the way, so that no loss is ever negative. */
  private nearestSpare(root: number): number {
    const { gain, flow, rent, spare, distance, settled, before, through, sinks, tie } = this;
    const nodes = spare.length;
    for (let a = 0; a < nodes; a++) {
      distance[a] = Infinity;
      settled[a] = 0;
    }
    distance[root] = 0;
    let at = root;
    // At a kink a supply is exactly full, and rounding must not decide which slope is reported.
    while (at < nodes - 1 && spare[at] <= 1e-12 * this.capacity[at]) {
      settled[at] = 1;
      for (let j = 0; j < sinks; j++) {
        // Handing on the sink just received is no shorter, and its flow here would throttle the path.
        if (flow[at * sinks + j] === 0 || (at !== root && j === through[at])) continue;
        const held = distance[at] + gain[at * sinks + j] - rent[at];
        for (let b = 0; b < nodes; b++) {
          const loss = held - gain[b * sinks + j] + rent[b];
          if (loss + tie < distance[b] && settled[b] === 0) {
            distance[b] = loss;
            before[b] = at;
            through[b] = j;
          }
        }
      }
      at = nodes - 1;
      for (let b = at - 1; b >= 0; b--)
        if (settled[b] === 0 && distance[b] <= distance[at] + tie) at = b;
      // Only rounding can overload a supply that ships nothing.
      if (distance[at] === Infinity) return -1;
    }
    for (let a = 0; a < nodes; a++) if (settled[a] === 1) rent[a] += distance[at] - distance[a];
    return at;
  }

  private shift(root: number, end: number): void {
    const { flow, spare, before, through, sinks } = this;
    let amount = Math.min(-spare[root], spare[end]);
    for (let b = end; b !== root; b = before[b]) {
      amount = Math.min(amount, flow[before[b] * sinks + through[b]]);
    }
    for (let b = end; b !== root; b = before[b]) {
      const from = before[b] * sinks + through[b];
      flow[from] = flow[from] - amount > 1e-13 * amount ? flow[from] - amount : 0;
      flow[b * sinks + through[b]] += amount;
    }
    spare[root] += amount;
    spare[end] -= amount;
  }
}
