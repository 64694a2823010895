import { InputError } from '@recourse/two-stage-model';
import { standAlone } from '../chart/figure.js';
import { markup, type Markup } from '../html.js';
import { page } from '../page.js';
import { costSection, cumulativeChart } from './costs.js';
import { demandSection } from './demand.js';
import { nextSection } from './next.js';
import { orderChart, orderSection } from './orders.js';
import { outcomeSection } from './outcome.js';
import { priceChart } from './prices.js';
import type { Run } from './run.js';
import { targetSection } from './targets.js';
import { worstSection } from './worst.js';

const sections = [
  nextSection,
  outcomeSection,
  demandSection,
  orderSection,
  worstSection,
  costSection,
  targetSection,
];

const body = (run: Run): Markup => markup`${sections.map((section) => section(run))}`;

/** A backtest as one HTML file that loads nothing. The same run gives the same bytes. */
export const runReport = (run: Run): string => page(run.title, body(run));

/** The same without a title, for an element of class `report` in a page that has `stylesheet`. */
export const runFragment = (run: Run): string => body(run).text;

/**
 * One chart under the run's title, as an SVG file that reads on light and on dark. `recent` is
 * `commitment` for the last periods, one by one.
 */
export function runSvg(run: Run, name: 'commitment' | 'recent' | 'prices' | 'cumulative'): string {
  const { problem, title, trace } = run;
  if (name === 'cumulative') return standAlone({ ...cumulativeChart(run), title });
  if (name === 'prices') return standAlone({ ...priceChart(run), title });
  if (problem.firstStage.variables.length === 0) {
    throw new InputError('This model has no first stage to draw. Choose "prices" or "cumulative".');
  }
  return standAlone(orderChart(run, title, trace.data[name === 'recent' ? 'recent' : 'samples']));
}
