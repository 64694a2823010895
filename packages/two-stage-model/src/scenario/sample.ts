// Parts of a horizon that resemble the whole, chosen without randomness.
import type { PeriodGroup } from './types.js';

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** A sample holds one in so many. It is worth solving first only for this many groups, or scenarios. */
const SAMPLE = { oneIn: 16, groups: 200, scenarios: 1000 };

/** Deals indices into hands that are alike. Each deal starts at another hand, to break up seasons. */
export function deal(count: number, hands: number): number[][] {
  const dealt = Array.from({ length: hands }, (): number[] => []);
  for (let g = 0; g < count; g++) {
    const turn = Math.floor(((Math.floor(g / hands) * GOLDEN) % 1) * hands);
    dealt[(g + turn) % hands].push(g);
  }
  return dealt;
}

/** A part of many groups, or of each group's many scenarios. A small horizon has no sample. */
export function sampleOf(groups: readonly PeriodGroup[]): PeriodGroup[] | undefined {
  if (groups.length > SAMPLE.groups)
    return deal(groups.length, SAMPLE.oneIn)[0].map((g) => groups[g]);
  if (groups.some(({ scenarios }) => scenarios.outcomes.length < SAMPLE.scenarios))
    return undefined;
  return groups.map(({ scenarios: { columns, outcomes, weights }, periods }) => {
    const likely = [...weights.keys()].filter((s) => weights[s] > 0);
    const kept = deal(likely.length, SAMPLE.oneIn)[0].map((k) => likely[k]);
    const total = kept.reduce((sum, s) => sum + weights[s], 0);
    const scenarios = {
      columns,
      outcomes: kept.map((s) => outcomes[s]),
      weights: kept.map((s) => weights[s] / total),
    };
    return { scenarios, periods };
  });
}
