import { expect, test } from '@jest/globals';
import { seasonalForecast } from '@recourse/forecast';
import { publicTables, retailTables, withoutKnown } from './public-tables.js';
import { lastCycle, pinballOf, score } from './score.js';

test.each(Object.entries(publicTables(process.env.RECOURSE_DATA)))(
  "on %s it beats last week's mean times a weekday profile",
  (_, rows) => {
    const [ours, rival] = [seasonalForecast(), lastCycle(7)].map((forecaster) =>
      score(forecaster, rows),
    );
    expect(ours.pinball).toBeLessThan(rival.pinball);
    expect(ours.cost).toBeLessThan(rival.cost);
  },
);

const retail = retailTables(process.env.RECOURSE_DATA);

test.each(['premium', 'ownBrand'])(
  'prices and promotions cut the loss on %s juice by a third',
  (name) => {
    const [told, blind] = [retail[name], withoutKnown(retail[name])].map((rows) =>
      pinballOf(seasonalForecast(), [rows], 26),
    );
    expect(told / blind).toBeLessThan(2 / 3);
  },
);
