// A store's status, for a planner to read.
import { policyLabel, targetLabel } from '@recourse/backtest';
import type { Progress, Status } from '@recourse/live';
import { counted, figure, table, targetAndAchieved } from '../../layout.js';
import { describeTotals, fallbackNote, objectiveName, PRICE_NOTE } from '../../run/describe.js';
import { amounts, nextCommand } from './shared.js';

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

export const ESTIMATED =
  'Recourse sees only sales, so unmet demand, fill rates and shortage costs are estimates.';

function heading(status: Status): string[] {
  const { policy, periods, horizon, first, last, lastDate, earlier, fallbacks } = status;
  const span = earlier.length > 0 ? `, horizon ${earlier.length + 1} (${first} to ${last})` : '';
  const lines = [
    `${policyLabel(policy)}${span}: ${figure(periods)} of ${counted(horizon, 'period')} done` +
      (lastDate === undefined ? '.' : `; the last date seen is ${lastDate}.`),
    `${objectiveName(status)} so far: ${figure(status.objective)}`,
  ];
  if (periods > 0) lines.push(...describeTotals([status]));
  if (fallbacks > 0) lines.push(fallbackNote(fallbacks));
  if (status.estimated) lines.push(ESTIMATED);
  return lines;
}

function progressTable({ constraints, periods, next, estimated }: Status): string[] {
  if (constraints.length === 0) return [];
  const rowOf = (progress: Progress): string[] => {
    const { form, pace, price, onCourse, prospect } = progress;
    const name = targetLabel(progress.name);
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
  const header = ['Target', 'Wanted', estimated ? 'Estimate' : 'So far', 'Pace', 'Price'];
  return ['', ...table('llrrrl', [header, ...constraints.map(rowOf)]), PRICE_NOTE];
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
    ([name, units]) => `Still owed to ${name}: ${figure(units)}`,
  );
  return [
    '',
    ...table('lrl', [['Source', 'On hand', `Arrives in period ${period} and after`], ...sources]),
    ...waiting,
  ];
}

function nextStep({ next, period, pending }: Status): string[] {
  const advice = pending && next === 'observe' ? amounts(pending.commitment) : [];
  return [
    nextCommand(next, period),
    ...(advice.length > 0 ? ['The advice for that period was:', ...advice] : []),
  ];
}
