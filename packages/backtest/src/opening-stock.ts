// The stock that a backtest starts from, where the model does not say.
import { isNetwork, ModelError, play } from '@recourse/two-stage-model';
import type {
  Dynamics,
  NetworkProblem,
  Problem,
  Row,
  Schedule,
  Stock,
  StockCount,
} from '@recourse/two-stage-model';
import { policyOf, type PolicySettings } from './build-policy.js';
import { hasStock } from './stock-problem.js';

/** What a backtest started from, for each source that the model left open. */
export interface OpeningStock extends Required<Pick<StockCount, 'sources'>> {
  /** `history`: what the policy had reached by its end. `nothing`: there was no history. */
  readonly from: 'history' | 'nothing';
}

/** The fewest periods that the rehearsal lasts, history allowing: four weeks of days. */
const REHEARSAL = 28;

/**
 * The problem with an opening stock for every source. A copy of the policy learns the start of the
 * history and runs the shop through the rest. Only its stock is kept. `later` are the rows to come,
 * of which it sees only the dates and the known values.
 */
export function withOpeningStock(
  problem: Problem,
  past: readonly Row[],
  later: readonly Row[],
  settings: PolicySettings,
): { problem: Problem; openingStock?: OpeningStock } {
  if (!isNetwork(problem) || !problem.dynamics || !problem.stock) return { problem };
  const { dynamics, stock: rules } = problem;
  const unknown = rules.sources.flatMap(({ name, openingUnknown }, k) =>
    openingUnknown ? { name, k } : [],
  );
  if (unknown.length === 0) return { problem };

  const reached =
    past.length > 0 ? rehearse(problem, dynamics, past, later, settings) : dynamics.opening;
  const sources = Object.fromEntries(unknown.map(({ name, k }) => [name, reached.sources[k]]));
  return startingFrom(problem, { from: past.length > 0 ? 'history' : 'nothing', sources });
}

export function startingFrom(
  problem: Problem,
  openingStock?: OpeningStock,
): ReturnType<typeof withOpeningStock> {
  const { dynamics } = problem;
  if (!dynamics || !openingStock) return { problem };
  const opening = dynamics.counted(dynamics.opening, { sources: openingStock.sources });
  return { problem: { ...problem, dynamics: { ...dynamics, opening } }, openingStock };
}

/** A backtest can work out a likely stock, but advice that rests on a guess would be wrong. */
export function refuseUnknownStock(problem: Problem, counted: readonly string[] = []): void {
  const sources = hasStock(problem) ? problem.stock.sources : [];
  const source = sources.find(
    ({ name, openingUnknown }) => openingUnknown && !counted.includes(name),
  );
  if (!source) return;
  throw new ModelError(
    ['sources', source.name],
    'advice needs the stock that there is now. Add onHand, the units on the shelf, and onOrder, ' +
      'a list of what arrives in periods 1, 2, … If there is none, write "onHand: 0".',
  );
}

function rehearse(
  problem: NetworkProblem,
  dynamics: Dynamics,
  past: readonly Row[],
  later: readonly Row[],
  settings: PolicySettings,
): Stock {
  // At least half of the history is left to learn from.
  const length = Math.min(Math.ceil(past.length / 2), Math.max(REHEARSAL, 2 * dynamics.reach));
  const [learnt, played] = [past.slice(0, -length), past.slice(-length)];
  // Counting up to zero keeps the order days in step with those of the backtest.
  const opening = {
    ...dynamics.counted(dynamics.opening, steadyFlow(problem, played, -length)),
    elapsed: -length,
  };
  const policy = policyOf(
    { ...problem, dynamics: { ...dynamics, opening } },
    length + later.length,
    {
      ...settings,
      predictions: settings.predictions && delayed(settings.predictions, length),
      onWarning: () => undefined,
    },
  );
  try {
    for (const row of learnt) policy.vectors.learn(row);
    for (const { period } of play(policy, [...played, ...later.slice(0, dynamics.reach)])) {
      if (period === length) break;
    }
    return policy.stock ?? opening;
  } finally {
    policy.dispose();
  }
}

/**
 * Each period's mean demand, on its way from each sink's quickest source until its first order can
 * arrive. With empty shelves the rehearsal would begin with a shortage, and end overstocked.
 */
function steadyFlow(
  { layout, stock, dynamics }: NetworkProblem,
  rows: readonly Row[],
  elapsed: number,
): StockCount {
  const sources = stock?.sources ?? [];
  const rates = sources.map(() => 0);
  for (const { links, column } of layout.sinks) {
    const own = links.map((l) => layout.links[l].source);
    const quickest = own.reduce((best, k) =>
      sources[k].leadTime < sources[best].leadTime ? k : best,
    );
    rates[quickest] += rows.reduce((sum, { values }) => sum + values[column], 0) / rows.length;
  }
  const flows = sources.map(({ name, leadTime, storage }, k) => {
    const wait = rows.findIndex(({ date }, t) => dynamics?.takesOrders(k, elapsed + t, date));
    const periods = wait < 0 ? rows.length + leadTime : wait + leadTime;
    const rate = Math.min(rates[k], storage / periods);
    const onOrder = new Array<number>(periods).fill(stock?.wholeUnits ? Math.floor(rate) : rate);
    return [name, { onHand: 0, onOrder }] as const;
  });
  return { sources: Object.fromEntries(flows) };
}

/** Predictions begin after the history, so the first of them stands for the rehearsal's periods. */
const delayed = (predictions: Schedule, by: number): Schedule =>
  typeof predictions === 'function'
    ? (period) => predictions(Math.max(1, period - by))
    : predictions;
