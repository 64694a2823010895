import { columnPacker } from '@recourse/backtest/internal';
import { backtestItem, planItem, rowsIn, type ItemSpec } from '@recourse/catalogue/internal';
import { pooledForecast, seasonalForecast } from '@recourse/forecast';
import { problemOf } from '@recourse/formats';
import { Gamma, sum } from '@recourse/two-stage-model/internal';
import { CATALOGUE_CREDITS, CATALOGUES, filesOf, specsIn } from '../instances/catalogues.js';
import { seedsFrom, type Experiment } from './experiment.js';
import { percent } from './present.js';

/** The items are dealt into lots, so that one lot is a fair sample. */
const LOTS = 20;
const LEVELS = [0.9, 0.95, 0.99];
/** An order has moved if it differs by more than this share. */
const MOVED = 0.1;

/** Sums over some items. */
type Counts = Record<
  'items' | 'stockValue' | 'demand' | 'served' | 'met' | 'reviewed' | 'moved' | 'covers',
  number
> & {
  /** For each level, the covers whose demand was at most that quantile of their forecast. */
  readonly within: readonly number[];
};

export const catalogues: Experiment = {
  name: 'catalogues',
  title: 'A target on each item of a catalogue',
  summary:
    'Stock, service and steadiness on four public catalogues, and how well their covers are forecast',
  full: { seeds: LOTS },
  quick: { seeds: 1 },
  design({ seeds }, replicate) {
    const results = CATALOGUES.map((catalogue) =>
      replicate({
        seeds: seedsFrom(1, Math.min(seeds, LOTS)),
        batch: LOTS / 2,
        files: filesOf(catalogue),
        async open(...texts) {
          const specs = await specsIn(catalogue, texts, {
            sinks: { units: { fillRate: catalogue.fillRate } },
          });
          return (lot: number) =>
            Promise.all(specs.filter((_, i) => i % LOTS === lot - 1).map(countsOf));
        },
      }),
    );
    const rows = (cells: (total: (of: (counts: Counts) => number) => number) => number[]) =>
      CATALOGUES.map(({ name }, c) => [name, ...cells((of) => sum(results[c].flat().map(of)))]);
    const share = (
      total: (of: (counts: Counts) => number) => number,
      part: keyof Counts,
      whole: keyof Counts,
    ) => total((counts) => Number(counts[part])) / total((counts) => Number(counts[whole]));
    return () => ({
      notes: [
        'Each item has a fill rate of 90% to meet, or 95% in the supermarket, and the items learn in one pool. ' +
          `They are dealt into ${LOTS} lots, and --seeds says how many are played: here ${Math.min(seeds, LOTS)}.`,
        'The last two columns are of a plan from all the rows and the opening stock: the lines that ask for a ' +
          'review, and the orders that move by over a tenth when the oldest row is dropped.',
        'A cover is counted if the item had sold before it. Demand is in whole units, so a count that ' +
          'straddles a quantile is split at it.',
        CATALOGUE_CREDITS,
      ],
      tables: [
        {
          title: 'Stock and service',
          columns: [
            { name: 'Catalogue' },
            { name: 'Money in stock', digits: 0 },
            ...['Fill rate', 'Items on target', 'To review', 'Moved'].map((name) =>
              percent(name, 1),
            ),
          ],
          rows: rows((total) => [
            total(({ stockValue }) => stockValue),
            share(total, 'served', 'demand'),
            ...(['met', 'reviewed', 'moved'] as const).map((part) => share(total, part, 'items')),
          ]),
        },
        {
          title: 'Covers whose demand was within a quantile of their forecast',
          columns: [{ name: 'Catalogue' }, ...LEVELS.map((level) => percent(`${100 * level}%`, 1))],
          rows: rows((total) =>
            LEVELS.map((_, q) => total(({ within }) => within[q]) / total(({ covers }) => covers)),
          ),
        },
      ],
      figures: [],
    });
  },
};

const QUIET = { warn: () => undefined };

async function countsOf(spec: ItemSpec): Promise<Counts> {
  const { totals, constraints } = await backtestItem(spec, { compare: false }, QUIET);
  const shorter = { ...spec, columns: columnPacker()(rowsIn(spec.columns).slice(1)) };
  const [[line], [other]] = await Promise.all(
    [spec, shorter].map(async (one) => (await planItem(one, {}, QUIET)).plan),
  );
  const [order, later] = [line, other].map(({ commitment }) => sum(Object.values(commitment)));
  return {
    items: 1,
    stockValue: totals?.stockValue ?? 0,
    demand: totals?.demand ?? 0,
    served: totals?.served ?? 0,
    met: Number(constraints.every(({ met }) => met)),
    reviewed: Number(Boolean(line.review)),
    moved: Number(Math.abs(later - order) > MOVED * Math.max(order, later)),
    ...calibrationOf(spec),
  };
}

/** How often each cover after the history fell within the quantiles that were forecast for it. */
function calibrationOf({
  model,
  columns,
  shared,
  settings,
}: ItemSpec): Pick<Counts, 'covers' | 'within'> {
  const [rows, problem] = [rowsIn(columns), problemOf(model)];
  const cover = problem.dynamics?.reach ?? 1;
  const forecaster = shared ? pooledForecast(seasonalForecast(), shared) : seasonalForecast();
  const within = LEVELS.map(() => 0);
  let [state, covers] = [forecaster.init(problem.columns, cover), 0];
  for (let t = 0; t + cover <= rows.length; t++) {
    const periods = rows.slice(t, t + cover);
    const ahead =
      t >= (settings.history ?? 0)
        ? forecaster.ahead?.(
            state,
            periods.map(({ date }) => ({ date })),
          )
        : undefined;
    const mean = ahead ? sum(ahead.columns[0].means) : 0;
    if (ahead && mean > 0) {
      const { variances, doubt } = ahead.columns[0];
      const law = new Gamma(mean, sum(variances) + doubt * mean * mean);
      const demand = sum(periods.map(({ values }) => values[0]));
      // The share of the chance of this very count that lies below each level.
      const [below, upTo] = [demand - 0.5, demand + 0.5].map((x) => 1 - law.at(x).tail);
      LEVELS.forEach(
        (level, q) =>
          (within[q] += level >= upTo ? 1 : level <= below ? 0 : (level - below) / (upTo - below)),
      );
      covers++;
    }
    state = forecaster.update(state, rows[t]);
  }
  return { covers, within };
}
