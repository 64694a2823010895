import { expect, test } from '@jest/globals';
import { catalogueReport } from '@recourse/report';
import { itemOf } from './items.js';
import { all, texts } from './runs.js';

const plain = Array.from({ length: 20 }, (_, i) => itemOf(`plain ${i}`));
const pageOf = (...items) => catalogueReport({ title: 'Shop', items: [...plain, ...items] });

test('the totals are the sums of the items’, beside the rival that is strongest over all', () => {
  const rivals = (rule, other) => [
    { name: 'Rule', objective: rule, targets: 0, missed: 0 },
    { name: 'Other', objective: other, targets: 0, missed: 0 },
  ];
  const items = [
    itemOf(
      'a',
      { rivals: rivals(110, 120), next: { units: 7, notes: ['A note.'] } },
      { short: 30 },
    ),
    itemOf('b', { rivals: rivals(190, 130), next: { units: 0, notes: [] } }, { carried: 900 }),
  ];
  const html = catalogueReport({ title: 'Shop', items });
  expect(texts(html, '.tiles .value')).toEqual(['200', '20%', '16%', '2%', '6']);
  expect(texts(html, 'b.rival')).toEqual(['other']);
  expect(texts(html, '.facts .value')).toEqual(['7', '1']);
  expect(texts(html, '.next .warning')).toEqual(['For 1 item, such as this one: A note.']);
});

test('items that need attention come in order of urgency, each with why', () => {
  const miss = (achieved) => ({
    targets: 1,
    missed: 1,
    worst: {
      name: 'fillRate:shop',
      direction: 'atLeast',
      form: 'share',
      target: 0.95,
      achieved,
      met: false,
    },
  });
  const html = pageOf(
    { ...itemOf('odd'), warnings: ['3 dates are missing.'] },
    itemOf('slow', {}, { carried: 9000, holding: 20 }),
    itemOf('wasteful', {}, { wasted: 98, waste: 40 }),
    itemOf('short', {}, { short: 40, shortage: 30 }),
    itemOf('dear', { objective: 165 }),
    itemOf('near miss', miss(0.949)),
    itemOf('miss', miss(0.8)),
    { name: 'broken', error: 'It has no rows.' },
  );
  expect(texts(html, '.attention b')).toEqual([
    'broken',
    'miss',
    'dear',
    'wasteful',
    'short',
    'slow',
    'odd',
  ]);
  expect(texts(html, '.attention p').slice(1, 3)).toEqual([
    'Fill rate at shop is 80%, against a target of ≥ 95%.',
    'It does 50% worse than the rival: 165 against 110.',
  ]);
  expect(all(html, '.attention a')).toHaveLength(6);
});

test('a warning that most items share singles out none of them', () => {
  const items = plain.map((item, i) => ({ ...item, warnings: [`${i} dates are missing.`] }));
  expect(texts(catalogueReport({ title: 'Shop', items }), 'h2')).toContain(
    'No item needs attention',
  );
});

test('a page with no result at all still lists what failed', () => {
  const html = catalogueReport({ title: 'Shop', items: [{ name: 'a', error: 'No rows.' }] });
  expect(texts(html, 'h2')).toEqual(['1 item needs attention', 'All items']);
});
