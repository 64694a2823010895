// A large transport, solved from the rents of a similar one. At those rents nearly every sink is
// already with the right supply, so the work follows the difference and not the size.
import { Handovers } from './handovers.js';
import { Transport } from './transport.js';

/** Stands for a sink on a path, where what changes is the units that a supply leaves idle. */
const IDLE = -1;
/** Amounts under this share of the total demand are rounding. */
const LEAST_FLOW = 1e-13;

/**
 * Here `spare` is what a supply has neither shipped nor chosen to leave idle, which it may do only
 * at a rent of zero. The last node, for demand unserved, balances the others.
 */
export class WarmTransport extends Transport {
  private readonly handovers = new Handovers(this.gain, this.supplies + 1, this.sinks);
  private readonly idle = new Float64Array(this.supplies + 1);
  private rounding = 0;

  /** Gives each sink to its best supply at the rents in `rent`, then evens out the loads. */
  override solve(): 'optimal' | 'failed' {
    const { spare, rent, idle, supplies } = this;
    this.assign();
    let shifts = 100 * this.flow.length;
    for (let root = 0; root <= supplies; root++) {
      while (spare[root] < -this.rounding) {
        const end = this.nearestRoom(root);
        if (end < 0) break;
        if (shifts-- === 0) return 'failed';
        this.handOver(root, end);
      }
    }
    // Only differences of rent have counted so far. Leaving demand unserved has none.
    for (let a = 0; a <= supplies; a++) {
      rent[a] = idle[a] > 0 ? 0 : Math.max(0, rent[a] - rent[supplies]);
    }
    return 'optimal';
  }

  private assign(): void {
    const { gain, flow, rent, spare, idle, capacity, demand, handovers, supplies, sinks } = this;
    flow.fill(0);
    spare.fill(0);
    handovers.clear();
    let total = 0;
    for (let j = 0; j < sinks; j++) {
      if (demand[j] === 0) continue;
      let best = supplies;
      let most = 0;
      for (let a = 0; a < supplies; a++) {
        const net = gain[a * sinks + j] - rent[a];
        if (net > most) {
          most = net;
          best = a;
        }
      }
      total += flow[best * sinks + j] = demand[j];
      spare[best] -= demand[j];
      handovers.add(best, j);
    }
    spare[supplies] = 0;
    for (let a = 0; a < supplies; a++) {
      // Capacity far beyond all demand changes nothing, and would swamp the other amounts' digits.
      const room = spare[a] + Math.min(capacity[a], 2 * total || 1);
      idle[a] = rent[a] === 0 ? Math.max(0, room) : 0;
      spare[supplies] -= spare[a] = room - idle[a];
    }
    this.rounding = LEAST_FLOW * total;
  }

  /** Dijkstra's search. It raises the rents on the way, so that no loss is ever negative. */
  private nearestRoom(root: number): number {
    const { rent, spare, idle, distance, settled, before, through, supplies } = this;
    const { loss, sink } = this.handovers;
    const nodes = supplies + 1;
    for (let a = 0; a < nodes; a++) {
      distance[a] = Infinity;
      settled[a] = 0;
    }
    distance[root] = 0;
    let at = root;
    while (spare[at] <= this.rounding) {
      settled[at] = 1;
      const held = distance[at] - rent[at];
      let next = -1;
      let nearest = Infinity;
      for (let b = 0; b < nodes; b++) {
        if (settled[b] === 1) continue;
        // A supply may put its idle units to work, and any supply may leave more of them idle.
        const idling =
          loss[at * nodes + b] >= 0 && (at === supplies || (b === supplies && idle[at] > 0));
        const length = held + (idling ? 0 : loss[at * nodes + b]) + rent[b];
        if (length + this.tie < distance[b]) {
          distance[b] = length;
          before[b] = at;
          through[b] = idling ? IDLE : sink[at * nodes + b];
        }
        if (distance[b] < nearest) nearest = distance[(next = b)];
      }
      // Only rounding can leave an overload with nowhere to go.
      if (next < 0) return -1;
      at = next;
    }
    for (let a = 0; a < nodes; a++) if (settled[a] === 1) rent[a] += distance[at] - distance[a];
    return at;
  }

  private handOver(root: number, end: number): void {
    const { flow, spare, idle, before, through, handovers, supplies, sinks } = this;
    let amount = Math.min(-spare[root], spare[end]);
    for (let b = end; b !== root; b = before[b]) {
      if (through[b] !== IDLE) amount = Math.min(amount, flow[before[b] * sinks + through[b]]);
      else if (b === supplies) amount = Math.min(amount, idle[before[b]]);
    }
    for (let b = end; b !== root; b = before[b]) {
      const a = before[b];
      const j = through[b];
      if (j === IDLE) {
        if (b === supplies) idle[a] -= amount;
        else idle[b] += amount;
        continue;
      }
      if (flow[b * sinks + j] === 0) handovers.add(b, j);
      flow[b * sinks + j] += amount;
      if ((flow[a * sinks + j] -= amount) === 0) handovers.remove(a, j);
    }
    spare[root] += amount;
    spare[end] -= amount;
  }
}
