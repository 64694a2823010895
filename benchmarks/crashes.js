// Does a live store that is killed again and again still decide as `recourse run` does?
import { stepThroughKills } from '../packages/cli/test/live/kills.js';
import { POLICIES } from '../packages/cli/test/live/shop.js';
import { printTable } from './measure.js';

const PERIODS = 12;
const KILLS = 80;
const LEAST_IN_ALL = 200;

const results = await Promise.all(
  Object.entries(POLICIES).map(async ([name, flags], i) => {
    const options = { flags, periods: PERIODS, kills: KILLS, seed: 77_777 * (i + 1) };
    const { exported, expected, kills } = await stepThroughKills(options);
    return { name, kills, same: exported === expected };
  }),
);
const total = results.reduce((sum, { kills }) => sum + kills.total, 0);
const rows = results.map(({ name, kills, same }) => [
  name,
  ...[kills.deciding, kills.writing, kills.afterWriting].map(String),
  same ? 'yes' : 'NO',
]);

console.log(`kill -9 between the start of a step's transaction and its printed result:\n`);
printTable(['Policy', 'File untouched', 'Half written', 'Written', 'Same bytes as run'], rows);
console.log(`${total} kills in all: ${LEAST_IN_ALL} ${total >= LEAST_IN_ALL ? 'met' : 'MISSED'}`);
if (total < LEAST_IN_ALL || !results.every(({ same }) => same)) process.exitCode = 1;
