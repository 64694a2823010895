import { recordRun } from '@recourse/report';
import { network } from '@recourse/two-stage-model';
import { parseHTML } from 'linkedom';

export const HOSTILE = `<img src=x onerror="alert('&')"></style></svg></script><!--`;

export const all = (html, selector) => [...parseHTML(html).document.querySelectorAll(selector)];
export const texts = (html, selector) => all(html, selector).map(({ textContent }) => textContent);

export const shops = (names = ['north', 'south'], source = {}) =>
  network({
    sources: { bakery: { unitCost: 1, ...source } },
    sinks: Object.fromEntries(names.map((name) => [name, { fillRate: 0.9 }])),
  });

/** Generated rows, `hours` apart. With no hours they have no dates. */
export const rowsOf = (count, columns = 2, hours = 24) =>
  Array.from({ length: count }, (_, t) => ({
    values: Array.from({ length: columns }, (_, j) => 20 + 3 * (t % 7) + ((t * 31 + j * 17) % 11)),
    ...(hours && {
      date: new Date(Date.UTC(2024, 0, 1, t * hours)).toISOString().slice(0, hours < 24 ? 19 : 10),
    }),
  }));

export function runOf(problem, rows, options = {}) {
  const records = [];
  const onPeriod = (record) => records.push(record);
  const settings = { title: 'Test', policy: 'dal', history: 0, next: false, ...options, onPeriod };
  return { ...recordRun(problem, rows, settings), records };
}

const points = [10, 100, 1000].map((x) => ({ x, y: Math.sqrt(x), margin: 4 }));

export const experiment = {
  name: 'study',
  title: HOSTILE,
  notes: [HOSTILE],
  tables: [
    {
      title: HOSTILE,
      columns: [
        { name: 'Policy' },
        { name: 'Regret', unit: 'percent', digits: 1 },
        { name: 'Total' },
      ],
      rows: [
        [HOSTILE, { mean: 0.0345, margin: 0.002 }, 452.14],
        ['other', null, 76],
      ],
    },
  ],
  figures: [
    {
      title: 'Regret',
      panels: [
        {
          title: HOSTILE,
          x: { label: HOSTILE, log: true },
          y: { label: HOSTILE, log: true },
          series: [{ name: HOSTILE, points, target: 10 }],
        },
        {
          title: 'Empty',
          x: { label: 'T' },
          y: { label: 'R' },
          series: [{ name: 'none', points: [] }],
        },
      ],
    },
  ],
};
