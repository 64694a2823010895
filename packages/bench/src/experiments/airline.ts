import { readAirline, type Airline } from '../instances/airline.js';
import { drawInstance } from '../instances/instance.js';
import { fluidOptimum } from '../regret/fluid.js';
import { runPolicy, type Entrant } from '../regret/score.js';
import { bidPrices } from '../rivals/bid-prices.js';
import { blind, informed } from './contenders.js';
import { seedsFrom, type Experiment } from './experiment.js';
import { cell, replications } from './present.js';

const PROBLEMS = ['rm_200_4_1.0_4.0', 'rm_200_4_1.2_4.0', 'rm_200_4_1.6_8.0'];

/** Topaloglu's figures, for each problem. The revenues are means of 100 runs. */
const PUBLISHED = [
  ['Published: LP bound', 21_531, 19_882, 30_570],
  ['Published: LP bid prices, solved 5 times', 19_367, 17_082, 23_573],
  ['Published: randomised LP', 19_634, 17_643, 27_204],
  ['Published: Lagrangian relaxation', 20_018, 18_374, 28_381],
];

const CONTENDERS: readonly { name: string; enter(airline: Airline): Entrant }[] = [
  informed('IAL, debt'),
  informed('IAL, hedge', 'hedge'),
  blind('DAL, debt'),
  {
    name: 'LP bid prices, solved 5 times',
    enter: (airline) => blind('', { prices: bidPrices(airline, 5) }).enter(airline),
  },
];

export const airline: Experiment = {
  name: 'airline',
  title: 'Airline revenue management',
  summary: 'IAL against LP bid prices and published revenues on three hub-and-spoke networks',
  full: { seeds: 1000 },
  quick: { seeds: 20 },
  design({ seeds }, replicate) {
    const results = PROBLEMS.map((name) => {
      const files = [`online/airline/${name}.txt`];
      const [bound] = replicate({
        seeds: [1],
        files,
        open: (text) => () => fluidOptimum(readAirline(text)).objective,
      });
      return { bound, samples: replicate({ seeds: seedsFrom(1, seeds), batch: 250, files, open }) };
    });
    return () => ({
      notes: [
        'Requests for 40 itineraries over 8 legs come for 200 periods, the cheap fares first. Each ' +
          'is accepted whole or refused. All but DAL know each period’s chances of a request.',
        replications(seeds),
        'Problems and published figures by Huseyin Topaloglu, via ' +
          'Steve-Shao/LagrangianRelaxationNRM (MIT). The published revenues are means of 100 runs.',
      ],
      tables: [
        {
          title: 'Revenue',
          columns: [{ name: 'Policy' }, ...PROBLEMS.map((name) => ({ name, digits: 0 }))],
          rows: [
            ['LP bound', ...results.map(({ bound }) => bound)],
            ...CONTENDERS.map(({ name }, p) => [
              name,
              ...results.map(({ samples }) => cell(samples.map((revenues) => revenues[p]))),
            ]),
            ...PUBLISHED,
          ],
        },
      ],
      figures: [],
    });
  },
};

function open(text: string): (seed: number) => number[] {
  const instance = readAirline(text);
  const entrants = CONTENDERS.map((contender) => contender.enter(instance));
  return (seed) => {
    const rows = drawInstance(instance, seed);
    return entrants.map((entrant) => runPolicy(entrant(seed), rows).objective);
  };
}
