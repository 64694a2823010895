// Where the money went, and how the total grew.
import { policyLabel } from '@recourse/backtest';
import { sum } from '@recourse/two-stage-model/internal';
import { COLOURS, type Chart, type Line } from '../chart/chart.js';
import { figure, grid } from '../chart/figure.js';
import { decimals, decimalsFor } from '../format.js';
import { markup, type Content, type Markup } from '../html.js';
import { section, table } from '../page.js';
import { COST_KINDS, type Books } from '../trace/books.js';
import type { Sample } from '../trace/sampler.js';
import { itemFigures, type Figures, type Score } from './figures.js';
import { gainOver, objectiveName, overTime, rivalLabel, rivalsOf, rivalTrack } from './run.js';
import { timeScale, type Run } from './run.js';

const NAMES: Record<(typeof COST_KINDS)[number], string> = {
  goods: 'Goods sold',
  waste: 'Goods wasted',
  holding: 'Holding stock',
  ordering: 'Placing orders',
  delivery: 'Delivery',
  shortage: 'Shortages',
  waiting: 'Backorders',
  revenue: 'Revenue',
};

export function costSection(run: Run): Markup {
  const costs = costTable(itemFigures(run));
  const saving = savingChart(run);
  const chart = saving ?? cumulativeChart(run);
  const hasDots = chart.lines.some(({ style }) => style === 'dot' || style === 'ring');
  return section(
    costs ? 'Where the money went' : `Total ${objectiveName(run.result)} over time`,
    hasDots ? 'A plan made in hindsight has only a total, shown as a dot.' : undefined,
    grid([costs ?? [], figure(chart)].flat()),
  );
}

/** A live store's earlier periods were paid at the costs of their day, which today's may not match. */
const remainderOf = ({ objective }: Score, books: Books): number => {
  const parts = COST_KINDS.map((kind) => books[kind]);
  const rest = objective - sum(parts);
  return Math.abs(rest) > 1e-6 * sum(parts.map(Math.abs)) ? rest : 0;
};

/** A network's cost by kind, beside the strongest rival's. A kind that cost nothing is left out. */
export function costTable(figures: Figures): Markup | undefined {
  const sides = [figures, ...figures.rivals.slice(0, 1)].flatMap((score) =>
    score.books ? { score, books: score.books } : [],
  );
  if (!figures.books) return undefined;
  const parts = [
    ...COST_KINDS.map((kind) => ({
      name: NAMES[kind],
      sums: sides.map(({ books }) => books[kind]),
    })),
    {
      name: 'Changes of the model',
      sums: sides.map(({ score, books }) => remainderOf(score, books)),
    },
  ].filter(({ sums }) => sums.some((sum) => Math.abs(sum) > 1e-9 * Math.abs(figures.objective)));
  const whole = { name: 'Total', sums: sides.map(({ score }) => score.objective) };
  const digits = decimalsFor([...parts, whole].flatMap(({ sums }) => sums));
  const write = (sum: number) => decimals(sum, digits);
  const rows = [...parts, whole].map(({ name, sums }): Content[] => {
    // The difference is that of the sums as they are shown, so that a reader's check agrees.
    const [own, theirs] = sums.map((sum) => Math.round(sum * 10 ** digits));
    const difference = `${own > theirs ? '+' : ''}${write((own - theirs) / 10 ** digits)}`;
    return [name, ...sums.map(write), ...(sums.length > 1 ? [difference] : [])];
  });
  const heads = sides.length > 1 ? ['Recourse', 'Rival', 'Difference'] : ['Cost'];
  const columns = [{ name: 'Kind' }, ...heads.map((name) => ({ name, numeric: true }))];
  return markup`<div class="list summed"><h3>Cost by kind</h3>${table('Cost by kind', columns, rows)}</div>`;
}

/** What is worked out in hindsight has only a total, so it is a dot at the end. */
export function cumulativeChart(run: Run): Chart {
  const { samples, baselines } = run.trace.data;
  const { policy, clairvoyant } = run.result;
  const path = (of: readonly Sample[]) => overTime(of, ({ objective }) => objective);
  const end = (total: number) => overTime(samples.slice(-1), () => total);
  const lines: Line[] = [
    { name: policyLabel(policy), colour: COLOURS.policy, points: path(samples) },
  ];
  rivalsOf(run).forEach(({ name, objective }, rank) => {
    const played = baselines.find((each) => each.name === name);
    lines.push({
      name: rivalLabel(run, name),
      colour: rank === 0 ? COLOURS.rival : COLOURS.neutral,
      ...(played ? { points: path(played.samples) } : { style: 'dot', points: end(objective) }),
    });
  });
  if (typeof clairvoyant === 'number') {
    const name = 'With perfect foresight';
    lines.push({ name, colour: COLOURS.neutral, style: 'ring', points: end(clairvoyant) });
  }
  const title = `Total ${objectiveName(run.result)} so far`;
  return { title, x: timeScale(samples), y: { zero: true }, lines };
}

/** Totals that climb together hide their difference, so the difference is drawn. */
function savingChart(run: Run): Chart | undefined {
  const { samples } = run.trace.data;
  const theirs = rivalTrack(run)?.samples.slice(0, samples.length);
  if (!theirs) return undefined;
  const name = run.result.sense === 'maximize' ? 'Gain' : 'Saving';
  const points = overTime(theirs, ({ objective }, k) =>
    gainOver(run.result, samples[k].objective, objective),
  );
  return {
    title: `${name} so far against the rival`,
    x: timeScale(samples),
    y: { zero: true },
    lines: [{ name, colour: COLOURS.policy, points }],
  };
}
