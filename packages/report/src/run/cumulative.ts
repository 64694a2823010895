import { GREY, type Chart, type Line } from '../chart/chart.js';
import { figure } from '../chart/figure.js';
import { capitalised } from '../format.js';
import { markup, type Markup } from '../html.js';
import { section } from '../page.js';
import type { Sample } from '../trace.js';
import { baselineColour, gainOver, objectiveName, overTime } from './run.js';
import { POLICY_COLOUR, policyName, rivalsOf, timeScale, type Run } from './run.js';

/** What is worked out in hindsight has only a total, so it is a dot at the end. */
export function cumulativeChart(run: Run): Chart {
  const { samples, baselines } = run.trace.data;
  const path = (of: readonly Sample[]) => overTime(of, ({ objective }) => objective);
  const end = (total: number) => overTime(samples.slice(-1), () => total);
  const lines: Line[] = [{ name: policyName(run), colour: POLICY_COLOUR, points: path(samples) }];
  for (const { name, objective } of rivalsOf(run)) {
    const played = baselines.find((each) => each.name === name);
    lines.push({
      name: capitalised(name),
      colour: baselineColour(run, name),
      ...(played ? { points: path(played.samples) } : { style: 'dot', points: end(objective) }),
    });
  }
  const { clairvoyant } = run.result;
  if (typeof clairvoyant === 'number') {
    lines.push({
      name: 'Clairvoyant bound',
      colour: GREY,
      style: 'ring',
      points: end(clairvoyant),
    });
  }
  const title = `Total ${objectiveName(run)} so far`;
  return { title, x: timeScale(run), y: { zero: true }, lines };
}

/** Totals that climb together hide their difference, so that to the strongest rival gets a chart of its own. */
function savingCharts(run: Run): Chart[] {
  const { samples, baselines } = run.trace.data;
  const saving = run.result.sense === 'maximize' ? 'Gain' : 'Saving';
  const strongest = baselines.filter(({ name }) => name === rivalsOf(run).at(0)?.name);
  return strongest.map(({ name, samples: theirs }) => {
    const points = overTime(theirs.slice(0, samples.length), ({ objective }, k) =>
      gainOver(run, samples[k].objective, objective),
    );
    return {
      title: `${saving} so far against “${name}”`,
      x: timeScale(run),
      y: { zero: true },
      lines: [{ name: saving, colour: POLICY_COLOUR, points }],
    };
  });
}

export function cumulativeSection(run: Run): Markup {
  const charts = [cumulativeChart(run), ...savingCharts(run)];
  const hasDots = charts[0].lines.some(({ style }) => style !== undefined);
  return section(
    `Cumulative ${objectiveName(run)}`,
    hasDots ? 'Plans made in hindsight have only a total, shown as a dot.' : undefined,
    markup`<div class="pair">${charts.map((chart) => figure(chart))}</div>`,
  );
}
