import { describe, expect, test } from '@jest/globals';
import { experimentReport, panelSvg, runReport, runSvg } from '@recourse/report';
import { InputError, linear } from '@recourse/two-stage-model';
import { all, experiment, HOSTILE, rowsOf, runOf, shops, texts } from './runs.js';

const run = runOf(shops(), rowsOf(30));
const withResult = (changes) => runReport({ ...run, result: { ...run.result, ...changes } });
const standing = (name, achieved, target = 0.9) => ({
  ...run.result.constraints[0],
  ...{ name: `fillRate:${name}`, target, achieved, met: achieved >= target },
});

describe('the outcome', () => {
  const rival = (objective) => [
    { name: 'rule', objective, constraints: [standing('south', 0.875)] },
  ];

  test('gives the total, the saving, and each side’s own shortfall', () => {
    const constraints = [standing('north', 0.91), standing('south', 0.895)];
    const html = withResult({
      objective: 8000,
      constraints,
      baselines: rival(10_000),
      clairvoyant: 6400,
    });
    expect(texts(html, '.tiles .value').slice(0, 3)).toEqual(['8,000', '20%', '1 of 2']);
    expect(texts(html, '.bars small')).toEqual([
      ...['Met 1 of 2 · fill rate at south, 0.5 points short', ''],
      ...['Met 0 of 1 · fill rate at south, 2.5 points short', 'Recourse is 20% lower'],
      ...['Every row known in advance, every target met', 'Recourse is 25% higher'],
    ]);
  });

  test.each([
    ['minimize', 120, 100, 'Extra cost', '20%'],
    ['minimize', -120, -100, 'Saving', '20%'],
    ['maximize', 120, 100, 'Gain', '20%'],
    ['maximize', -120, -100, 'Loss', '20%'],
    ['minimize', -20, 100, 'Saving', '120'],
    ['maximize', 20, 0, 'Gain', '20'],
  ])('to %s, %d against %d is a %s of %s', (sense, objective, other, word, size) => {
    const html = withResult({ sense, objective, baselines: rival(other) });
    expect([texts(html, '.tiles dt')[1], texts(html, '.tiles .value')[1]]).toEqual([word, size]);
  });

  test('leads with the strongest rule that a planner could run', () => {
    const baselines = [
      { name: 'weak', objective: 200, constraints: [] },
      { name: 'hindsight', objective: 90, constraints: [], hindsight: true },
      { name: 'strong', objective: 125, constraints: [] },
    ];
    const html = withResult({ objective: 100, baselines });
    expect(texts(html, '.tiles .value')[1]).toBe('20%');
    expect(texts(html, '.bars li > div:first-child b').slice(1, 4)).toEqual([
      'Strong',
      'Weak',
      'Hindsight',
    ]);
  });

  test('with stock, it gives the days of cover and draws the arrivals', () => {
    // With nothing to order, the shelf holds 90, 80, … 10 units after each day's 10 are sold.
    const stock = { shelfLife: 'forever', holdingCost: 0.1, leadTime: 1, max: 0 };
    const rows = rowsOf(9, 1).map(({ date }) => ({ date, values: [10] }));
    const html = runReport(runOf(shops(['north'], { ...stock, onHand: 80, onOrder: [20] }), rows));
    expect(texts(html, '.tiles div').at(-1)).toBe(
      'Days of cover550 units in stock on average, worth 50Rival: 5',
    );
    expect(texts(html, 'b.rival')).toEqual(['textbook reorder rule']);
    expect(texts(html, 'h3')).toContain('Stock and its arrivals');
  });

  test('never rounds a miss onto its target', () => {
    const html = withResult({ constraints: [standing('north', 0.899994), standing('south', 0.9)] });
    const reached = texts(html, '[aria-label=Targets] td:nth-child(3)');
    expect(reached).toEqual(['89.999% ✗0.0006 points short', '90% ✓']);
  });

  test('says when no plan meets the targets', () => {
    const html = runReport(runOf(shops(['north', 'south'], { max: 20 }), rowsOf(30)));
    expect(texts(html, '.warning')[0]).toMatch(
      /^No plan meets every target.*reaches fill rate at \w+/,
    );
    expect(html).not.toContain('With perfect foresight');
  });
});

test('a line passes through its values, as read off the axis', () => {
  const [chart] = all(runSvg(run, 'cumulative'), 'svg svg svg');
  const ticks = [...chart.querySelectorAll('g:not(.ticks) > text')];
  const [zero, next] = ticks.map((tick) => Number(tick.getAttribute('y')));
  const line = chart.querySelector('g[stroke="#3580dc"] path');
  const end = Number(line.getAttribute('d').split(',').at(-1));
  const read = ((zero - end) / (zero - next)) * Number(ticks[1].textContent);
  expect(read / run.result.objective).toBeCloseTo(1, 2);
});

test('prices of zero and of many sizes share a log scale with a floor', () => {
  const samples = run.trace.data.samples.map((each, k) => ({
    ...each,
    prices: [0, 10 ** (k / 5 - 3)],
  }));
  const svg = runSvg({ ...run, trace: { data: { ...run.trace.data, samples } } }, 'prices');
  expect(texts(svg, 'text')).toEqual(expect.arrayContaining(['≈0', '0.01', '1', '100']));
  expect(all(svg, 'svg svg path').map((path) => path.getAttribute('d').split('L').length)).toEqual([
    30, 30,
  ]);
});

const names = Array.from({ length: 100 }, (_, i) => `bidder${i}`);
const each = (entry) => Object.fromEntries(names.map((name) => [name, entry(name)]));
const budgets = linear({
  sense: 'maximize',
  secondStage: { variables: each(() => ({ objective: 'bid', max: 1 })) },
  longTerm: each((name) => ({ terms: { [name]: 1 }, maxTotal: 3 })),
});
const newsvendor = linear({
  firstStage: { variables: { stock: { objective: 1, max: 100 } } },
  secondStage: {
    variables: { sold: { objective: -3, max: 'demand' } },
    constraints: { onHand: { terms: { sold: 1, stock: -1 }, max: 0 } },
  },
});
const MONEY = ['Where the money went', 'Targets'];
const ORDERS = ['What to order next', 'Demand and orders'];
const next = { next: true };

test.each([
  ['one period', () => runOf(shops(), rowsOf(1), next), [...ORDERS, ...MONEY]],
  [
    'no dates or comparisons',
    () => runOf(shops(), rowsOf(210, 2, 0), { compare: false }),
    ['Demand and orders', 'The whole run', 'The worst periods', ...MONEY],
  ],
  [
    'no demand',
    () => runOf(shops(), Array(9).fill({ values: [0, 0] }), next),
    [...ORDERS, ...MONEY],
  ],
  [
    'tiny units',
    () => runOf(shops(), Array(9).fill({ values: [1e-9, 3e-9] }), next),
    [...ORDERS, 'The worst periods', ...MONEY],
  ],
  [
    'no constraints',
    () => runOf(newsvendor, rowsOf(20, 1), next),
    ['What to commit next', 'Commitments', 'The worst days', 'Total cost over time'],
  ],
  [
    'no first stage',
    () => runOf(budgets, rowsOf(8, 1), next),
    ['Total value over time', 'Targets'],
  ],
])('a run with %s has the sections that apply, each with something drawn', (_, make, sections) => {
  const html = runReport(make());
  const headings = texts(html, 'h2').map((text) => text.replace(/ for \w+ \d.*/, ''));
  expect(headings.filter((text) => !text.includes('would have done'))).toEqual(sections);
  expect(html).not.toMatch(/NaN|undefined|Infinity|∞/);
  expect(all(html, '.plot').filter((plot) => !plot.querySelector('path, circle'))).toEqual([]);
});

test('of 100 budgets, the missed one is drawn first and all are listed', () => {
  const many = runOf(budgets, rowsOf(8, 1));
  const constraints = many.result.constraints.map((c, i) =>
    i === 77 ? { ...c, achieved: 4, met: false } : c,
  );
  const html = runReport({ ...many, result: { ...many.result, constraints } });
  expect(texts(html, '.panels h3')[0]).toBe('bidder77');
  expect(all(html, 'details figure')).toHaveLength(4 + 1);
  const listed = texts(html, '[aria-label$=argets] tbody th');
  expect([listed[0], listed.toSorted()]).toEqual(['bidder77', names.toSorted()]);
  expect(() => runSvg(many, 'commitment')).toThrow(InputError);
});

test('names stay text', () => {
  const named = { ...runOf(shops([HOSTILE, '__proto__']), rowsOf(9), next), title: HOSTILE };
  const pages = [runReport(named), experimentReport(experiment)];
  for (const page of [
    ...pages,
    runSvg(named, 'prices'),
    panelSvg(experiment.figures[0].panels[0]),
  ]) {
    expect(page).not.toContain('<img');
    expect(texts(page, 'h1, text')).toContain(HOSTILE);
  }
  expect(texts(pages[0], '[aria-label=Targets] tbody th')).toEqual([
    `Fill rate at ${HOSTILE}`,
    'Fill rate at __proto__',
  ]);
});

test('the same run gives the same few bytes, also after a trip through JSON', () => {
  const html = runReport(run);
  expect(runReport(JSON.parse(JSON.stringify(run)))).toBe(html);
  expect(html.length).toBeLessThan(40_000);
});

test('an experiment’s table follows its columns’ units and digits', () => {
  const cells = texts(experimentReport(experiment), 'td');
  expect(cells).toEqual(['3.5% ± 0.2', '452.1', '–', '76.0']);
});

test.each([
  [30, 1, ['Mon 00:00', 'Mon 06:00', 'Mon 12:00', 'Mon 18:00', 'Tue 00:00']],
  [30, 24, ['1 Jan 2024', '8 Jan', '15 Jan', '22 Jan', '29 Jan']],
  [
    12,
    24 * 61,
    [
      'Jan 2024',
      'Apr 2024',
      'Jul 2024',
      'Oct 2024',
      'Jan 2025',
      'Apr 2025',
      'Jul 2025',
      'Oct 2025',
    ],
  ],
  [12, 24 * 200, ['2024', '2025', '2026', '2027', '2028', '2029', '2030']],
])('%i periods of %i hours have a time axis whose labels stand alone', (count, hours, labels) => {
  const svg = runSvg(runOf(shops(), rowsOf(count, 2, hours), { compare: false }), 'commitment');
  expect(texts(svg, '.ticks text')).toEqual(labels);
});

test('a series keeps its colour in every figure, and Recourse and the bound have their own', () => {
  const figureOf = (...names) => ({
    title: '',
    panels: [{ title: '', x: {}, y: {}, series: names.map((name) => ({ name, points: [] })) }],
  });
  const figures = [figureOf('a', 'b', 'With perfect foresight'), figureOf('b', 'Recourse')];
  const keys = all(experimentReport({ ...experiment, figures }), '.legend path');
  const [a, b, bound, bAgain, own] = keys.map((key) => key.getAttribute('stroke'));
  expect([bAgain, bound, own]).toEqual([b, '#7a828e', '#3580dc']);
  expect(new Set([a, b, bound, own]).size).toBe(4);
});
