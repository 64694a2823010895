import { playRange, type ItemSpec } from '@recourse/catalogue/internal';
import { CATALOGUE_CREDITS, CATALOGUES, filesOf, specsIn } from '../instances/catalogues.js';
import { seedsFrom, type Experiment } from './experiment.js';
import { percent } from './present.js';

/** A quick run makes a range of every so many items. */
const SAMPLED = 20;

export const ranges: Experiment = {
  name: 'ranges',
  title: 'One target for a whole range',
  summary: 'Money in stock on four public catalogues, against safety factors tuned in hindsight',
  full: { seeds: SAMPLED },
  quick: { seeds: 1 },
  design({ seeds }, replicate) {
    const share = Math.min(seeds, SAMPLED);
    const results = CATALOGUES.map((catalogue) =>
      replicate({
        seeds: seedsFrom(1, 1),
        files: filesOf(catalogue),
        async open(...texts) {
          const specs = await specsIn(catalogue, texts, {
            sinks: { units: {} },
            catalogue: { fillRate: catalogue.fillRate },
          });
          return () => figuresOf(specs.filter((_, i) => i % SAMPLED < share));
        },
      }),
    );
    return () => ({
      notes: [
        `Demand is counted in units, and the items learn in one pool. Of every ${SAMPLED} items, --seeds says how many are in the range: here ${share}.`,
        'The last three columns are money in stock. Each rival is tuned in hindsight to the fill rate that Recourse reached.',
        CATALOGUE_CREDITS,
      ],
      tables: [
        {
          title: 'Stock at equal service',
          columns: [
            { name: 'Catalogue' },
            percent('Target', 0),
            percent('Fill rate', 2),
            ...['Recourse', ...results[0][0].rivals].map((name) => ({ name, digits: 0 })),
          ],
          rows: CATALOGUES.map(({ name, fillRate }, c) => [
            name,
            fillRate,
            ...results[c][0].figures,
          ]),
        },
      ],
      figures: [],
    });
  },
};

async function figuresOf(specs: readonly ItemSpec[]) {
  const items = specs.map((spec, i) => ({ name: String(i), key: [], group: '', read: () => spec }));
  const played = await playRange(items, ({ name }) => specs[Number(name)], true, {});
  const { fillRate = 0, totals, baselines = [] } = played.resultOf([]);
  return {
    rivals: baselines.map(({ name }) => name),
    figures: [fillRate, totals.stockValue ?? 0, ...baselines.map(({ stockValue }) => stockValue)],
  };
}
