import { drawInstance, type Instance } from '../instances/instance.js';
import { runPolicy } from '../regret/score.js';
import type { Contender } from './contenders.js';
import type { Figure } from './types.js';

/** About as many points as a panel can show. */
const POINTS = 250;

/** One run of a network with one source: its commitment, and each sink's fill rate so far. */
export function tracePanels(
  instance: Instance,
  contender: Contender,
  seed: number,
): Figure['panels'] {
  const { problem, horizon } = instance;
  const stride = Math.ceil(horizon / POINTS);
  const commitments: { x: number; y: number }[] = [];
  const sinks = problem.columns.map(() => ({
    served: 0,
    demand: 0,
    points: [] as typeof commitments,
  }));
  const policy = contender.enter(instance)(seed);
  runPolicy(policy, drawInstance(instance, seed), ({ period, commitment, use, outcome }) => {
    const shown = period % stride === 0 || period === horizon;
    if (shown) commitments.push({ x: period, y: commitment[0] });
    sinks.forEach((sink, i) => {
      sink.served += use[i];
      sink.demand += outcome[i];
      if (shown) sink.points.push({ x: period, y: sink.demand ? sink.served / sink.demand : 1 });
    });
  });
  const x = { label: 'Period' };
  return [
    {
      title: `${contender.name}: commitment`,
      x,
      y: { label: 'Commitment' },
      series: [{ name: 'commitment', points: commitments }],
    },
    {
      title: `${contender.name}: service so far`,
      x,
      y: { label: 'Fill rate', unit: 'percent' },
      series: sinks.map(({ points }, i) => ({
        name: problem.columns[i],
        points,
        target: problem.constraints[i].target,
      })),
    },
  ];
}
