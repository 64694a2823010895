import { expect, test } from '@jest/globals';
import { seasonalForecast } from '@recourse/forecast';
import { publicTables } from './public-tables.js';
import { lastCycle, score } from './score.js';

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
