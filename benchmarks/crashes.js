// Does a live store that is killed again and again lose anything?
import { reviseThroughKills, stepThroughKills } from '../packages/cli/test/live/kills.js';
import { POLICIES } from '../packages/cli/test/live/shop.js';
import { catalogueStory, migrationStory } from '../packages/cli/test/live/stories.js';
import { printTable } from './measure.js';

const LEAST_IN_ALL = 200;

/** The first three must export the decisions of `run`. The others must match a store left in peace. */
const trials = [
  ...Object.entries(POLICIES).map(([name, flags]) => [
    name,
    (seed) => stepThroughKills({ flags, periods: 2, kills: 18, seed }),
  ]),
  [
    'A pooled catalogue with stock',
    (seed) => reviseThroughKills({ story: catalogueStory, kills: 115, seed }),
  ],
  ...['rolling', 'planned'].map((name) => [
    `Version 1, ${name}`,
    (seed) => reviseThroughKills({ story: migrationStory(name), kills: 30, seed }),
  ]),
];

const results = [];
for (const [i, [name, trial]] of trials.entries()) {
  const { exported, expected, kills, commands } = await trial(77_777 * (i + 1));
  results.push({ name, kills, commands, same: exported === expected });
}
const total = results.reduce((sum, { kills }) => sum + kills.total, 0);
const rows = results.map(({ name, kills, same }) => [
  name,
  ...[kills.deciding, kills.writing, kills.afterWriting].map(String),
  same ? 'yes' : 'NO',
]);
const names = [...new Set(results.flatMap(({ commands }) => Object.keys(commands)))];
const hits = names.map((name) =>
  results.reduce((sum, { commands }) => sum + (commands[name] ?? 0), 0),
);

console.log(`kill -9 between the start of a step's transaction and its printed result:\n`);
printTable(['Store', 'File untouched', 'Half written', 'Written', 'Nothing lost'], rows);
printTable(names, [hits.map(String)]);
console.log(`${total} kills in all: ${LEAST_IN_ALL} ${total >= LEAST_IN_ALL ? 'met' : 'MISSED'}`);
if (total < LEAST_IN_ALL || !results.every(({ same }) => same)) process.exitCode = 1;
