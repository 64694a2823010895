// A store's status, for a planner to read.
import type { Progress, Status } from '@recourse/live';
import { counted, figure, table, targetAndAchieved } from '../../layout.js';
import { amounts } from './shared.js';

export const describeStatus = (status: Status): string[] => [
  ...heading(status),
  ...progressTable(status),
  ...stockTable(status),
  '',
  ...nextStep(status),
];

export const PROSPECTS: Record<Progress['prospect'], string> = {
  met: 'met',
  likely: 'likely to be met',
  uncertain: 'may be missed',
  unlikely: 'likely to be missed',
  missed: 'missed',
  'too early': 'too early to say',
};

function heading(status: Status): string[] {
  const { policy, periods, horizon, first, last, lastDate, earlier, fallbacks } = status;
  const span = earlier.length > 0 ? `, horizon ${earlier.length + 1} (${first} to ${last})` : '';
  const lines = [
    `${policy.toUpperCase()}${span}: ${figure(periods)} of ${counted(horizon, 'period')} done` +
      (lastDate === undefined ? '.' : `; the last date seen is ${lastDate}.`),
    `${status.sense === 'maximize' ? 'Value' : 'Cost'} so far: ${figure(status.objective)}`,
  ];
  if (fallbacks > 0) lines.push(`Hard limits left no decision in ${counted(fallbacks, 'period')}.`);
  if (status.estimated) {
    lines.push('The store sees only sales, so its fill rates and shortage costs are estimates.');
  }
  return lines;
}

function progressTable({ constraints, periods, next, estimated }: Status): string[] {
  if (constraints.length === 0) return [];
  const rowOf = (progress: Progress): string[] => {
    const { name, form, pace, price, onCourse, prospect } = progress;
    const [target, achieved] = targetAndAchieved(progress);
    if (periods === 0) return [name, target];
    const course = onCourse
      ? 'on course'
      : progress.direction === 'atMost'
        ? 'over pace'
        : 'behind';
    const verdict = `${next === 'renew' ? '' : `${course}; `}${PROSPECTS[prospect]}`;
    return [
      name,
      target,
      achieved,
      form === 'total' ? figure(pace) : '',
      figure(price, 3),
      verdict,
    ];
  };
  const header = ['constraint', 'target', estimated ? 'estimate' : 'so far', 'pace', 'price'];
  const note =
    'A price is what the policy would pay, in a typical period, for one more unit towards a target.';
  return ['', ...table('llrrrl', [header, ...constraints.map(rowOf)]), note];
}

function stockTable({ stock, period }: Status): string[] {
  if (!stock) return [];
  const sources = Object.entries(stock.sources ?? {}).map(
    ([name, { onHand = 0, onOrder = [] }]) => [
      name,
      figure([onHand].flat().reduce((sum, units) => sum + units, 0)),
      onOrder.map((units) => figure(units)).join('; ') || 'nothing',
    ],
  );
  const waiting = Object.entries(stock.backlog ?? {}).map(
    ([name, units]) => `${name} waits for ${figure(units)}.`,
  );
  return [
    '',
    ...table('lrl', [['source', 'on hand', `arrives from period ${period} on`], ...sources]),
    ...waiting,
  ];
}

function nextStep({ next, period, pending }: Status): string[] {
  if (next === 'renew') return ['The horizon has ended. "recourse live renew" starts another.'];
  if (!pending || next === 'commit') return [`Next: commit period ${period}.`];
  return [
    `Next: observe period ${period}, for which the advice is:`,
    ...amounts(pending.commitment),
  ];
}
