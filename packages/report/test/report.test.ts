import { describe, expect, test } from '@jest/globals';
import { experimentReport, panelSvg, runReport, runSvg } from '@recourse/report';
import { InputError, linear } from '@recourse/two-stage-model';
import { parseHTML } from 'linkedom';
import { experiment, HOSTILE, rowsOf, runOf, shops } from './runs.js';

const all = (html, selector) => [...parseHTML(html).document.querySelectorAll(selector)];
const texts = (html, selector) => all(html, selector).map(({ textContent }) => textContent);

const run = runOf(shops(), rowsOf(30));
const withResult = (changes) => runReport({ ...run, result: { ...run.result, ...changes } });
const standing = (name, achieved, target = 0.9) => ({
  ...run.result.constraints[0],
  ...{ name: `fillRate:${name}`, target, achieved, met: achieved >= target },
});

describe('the answer', () => {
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
    expect(texts(html, '.tiles .value')).toEqual(['8,000', '20%', '1 of 2']);
    expect(texts(html, '.bars small')).toEqual([
      ...['Met 1 of 2 · south fill rate, 0.5 points short', ''],
      ...['Met 0 of 1 · south fill rate, 2.5 points short', 'DAL is 20% lower'],
      ...['Every row known in advance', 'DAL is 25% higher'],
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

  test('with stock, it speaks of orders and draws what is carried', () => {
    const stock = { leadTime: 1, shelfLife: 'forever', holdingCost: 0.1, onHand: 200 };
    const html = runReport(runOf(shops(['north', 'south'], stock), rowsOf(12)));
    expect(texts(html, 'h2').slice(0, 2)).toEqual(['Orders against demand', 'Stock']);
    expect(html).toContain('against “textbook reorder rule”');
    expect(html).not.toMatch(/NaN|unused is lost/);
  });

  test('never rounds a miss onto its target', () => {
    const html = withResult({ constraints: [standing('north', 0.899994), standing('south', 0.9)] });
    expect(texts(html, 'figcaption b')).toEqual(['89.999%', '90%']);
  });

  test('says when no plan meets the targets', () => {
    const html = runReport(runOf(shops(['north', 'south'], { max: 20 }), rowsOf(30)));
    expect(texts(html, '.warning')[0]).toMatch(
      /^No plan meets every target.*reaches \w+ fill rate/,
    );
    expect(html).not.toContain('Clairvoyant');
  });
});

test('a line passes through its values, as read off the axis', () => {
  const [chart] = all(runReport(run), 'figure').filter((each) =>
    /cost so far/.test(each.textContent),
  );
  const ticks = [...chart.querySelectorAll('g:not(.ticks) > text')];
  const [zero, next] = ticks.map((tick) => Number(tick.getAttribute('y')));
  const line = chart.querySelector('.plot g[stroke="#3580dc"] path');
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
const LIMITS = ['Service levels and budgets', 'Prices'];
const NETWORK = ['Commitment against demand', ...LIMITS, 'Cumulative cost'];

test.each([
  ['one period', () => runOf(shops(), rowsOf(1)), NETWORK],
  ['no dates or comparisons', () => runOf(shops(), rowsOf(300, 2, 0), { compare: false }), NETWORK],
  ['no demand', () => runOf(shops(), Array(9).fill({ values: [0, 0] })), NETWORK],
  ['tiny units', () => runOf(shops(), Array(9).fill({ values: [1e-9, 3e-9] })), NETWORK],
  ['no constraints', () => runOf(newsvendor, rowsOf(20, 1)), ['Commitments', 'Cumulative cost']],
  ['no first stage', () => runOf(budgets, rowsOf(8, 1)), [...LIMITS, 'Cumulative value']],
])('a run with %s has the sections that apply, each with something drawn', (_, make, sections) => {
  const html = runReport(make());
  expect(texts(html, 'h2')).toEqual(sections);
  expect(html).not.toMatch(/NaN|undefined|Infinity|∞/);
  expect(all(html, '.plot').filter((plot) => !plot.querySelector('path, circle'))).toEqual([]);
});

test('of 100 budgets, the missed one is drawn first and all are listed', () => {
  const many = runOf(budgets, rowsOf(8, 1));
  const constraints = many.result.constraints.map((c, i) =>
    i === 77 ? { ...c, achieved: 4, met: false } : c,
  );
  const html = runReport({ ...many, result: { ...many.result, constraints } });
  expect(texts(html, 'h3')[0]).toBe('✗ bidder77');
  expect(all(html, 'figure')).toHaveLength(12 + 12 + 1);
  expect(texts(html, 'tbody th')).toEqual(names);
  expect(() => runSvg(many, 'commitment')).toThrow(InputError);
});

test('names stay text', () => {
  const named = { ...runOf(shops([HOSTILE, '__proto__']), rowsOf(9)), title: HOSTILE };
  const pages = [runReport(named), experimentReport(experiment)];
  for (const page of [
    ...pages,
    runSvg(named, 'prices'),
    panelSvg(experiment.figures[0].panels[0]),
  ]) {
    expect(page).not.toContain('<img');
    expect(texts(page, 'h1, text')).toContain(HOSTILE);
  }
  expect(texts(pages[0], 'tbody th')).toEqual([`fillRate:${HOSTILE}`, 'fillRate:__proto__']);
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
