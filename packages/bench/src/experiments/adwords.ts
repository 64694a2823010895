import { random, type PriceRule } from '@recourse/core-learners';
import { dal } from '@recourse/dal';
import type { PriceRuleName, Problem, Row } from '@recourse/two-stage-model';
import { adwordsBound, readAdwords } from '../instances/adwords.js';
import { runPolicy } from '../regret/score.js';
import { greedy, msvv } from '../rivals/adwords.js';
import { seedsFrom, type Experiment } from './experiment.js';
import { cell, percent } from './present.js';

const FILES = ['online/adwords/bidder_dataset.csv', 'online/adwords/queries.txt'];

const RULES: readonly {
  name: string;
  published?: number;
  prices(problem: Problem, horizon: number): PriceRule | PriceRuleName;
}[] = [
  { name: 'DAL, debt', prices: () => 'debt' },
  { name: 'MSVV', published: 17_671, prices: msvv },
  { name: 'Greedy', published: 16_731.4, prices: greedy },
];
/** Its estimate of 100 prices takes seconds, so it plays the file's order only. */
const HEDGE: (typeof RULES)[number] = { name: 'DAL, hedge', prices: () => 'hedge' };
const PUBLISHED_BOUND = 17_843.8;

export const adwords: Experiment = {
  name: 'adwords',
  title: 'AdWords',
  summary: 'DAL against greedy and MSVV on 100 budgets and 23,945 queries',
  full: { seeds: 20 },
  quick: { seeds: 1 },
  design({ seeds }, replicate) {
    const revenues = (
      rules: typeof RULES,
      orders: number[],
      order: (rows: Row[], seed: number) => Row[],
    ) =>
      replicate({
        seeds: orders,
        files: FILES,
        open(bids, queries) {
          const { problem, rows } = readAdwords(bids, queries);
          const horizon = rows.length;
          return (seed) =>
            rules.map((rule) => {
              const policy = dal(problem, { horizon, seed, prices: rule.prices(problem, horizon) });
              return runPolicy(policy, order(rows, seed)).objective;
            });
        },
      });
    const [given] = revenues([...RULES, HEDGE], [1], (rows) => rows);
    const others = revenues(RULES, seedsFrom(1, seeds), shuffled);
    const [bound] = replicate({
      seeds: [1],
      files: FILES,
      open: (bids, queries) => () => adwordsBound(readAdwords(bids, queries)),
    });
    return () => ({
      notes: [
        'Each query goes whole to one bidder who can still pay the bid. No policy knows the ' +
          'queries to come, though DAL knows their number. The queries come in the order of the ' +
          `file, and then in ${seeds} shuffled orders.`,
        'Course data and published revenues via parikhs97/AdWords-Placement-Problem.',
      ],
      tables: [
        {
          title: 'Revenue',
          columns: [
            { name: 'Policy' },
            { name: 'Revenue', digits: 1 },
            { name: 'Published', digits: 1 },
            percent('Of the bound'),
            { name: 'Shuffled', digits: 1 },
          ],
          rows: [
            ['LP bound', bound, PUBLISHED_BOUND, 1, bound],
            ...[...RULES, HEDGE].map(({ name, published = null }, p) => [
              name,
              given[p],
              published,
              given[p] / bound,
              p < RULES.length ? cell(others.map((sample) => sample[p])) : null,
            ]),
          ],
        },
      ],
      figures: [],
    });
  },
};

function shuffled(rows: readonly Row[], seed: number): Row[] {
  const draws = random(seed, 'order');
  const keyed = rows.map((row) => ({ row, key: draws.next() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ row }) => row);
}
