import { baselineLabel, policySettings, type Baseline } from '@recourse/backtest';
import type { Figure, ResultTable } from '@recourse/bench';
import { isNetwork, type Problem } from '@recourse/two-stage-model';
import type { Choice, Outcome } from '../../messages/research.js';
import { capitalised } from '../../words.js';
import { costSign, FORESIGHT, nameOf, TARGET_COLUMNS, targetCells, totalName } from './columns.js';
import type { Study } from './study.js';
import { historyOf, trial, type Trial } from './trial.js';

const CHOICES: readonly Choice[] = policySettings.policy.choices.flatMap((policy) =>
  policySettings.prices.choices.map((prices) => ({ policy, prices })),
);

type Sample = Trial['run']['trace']['data']['samples'][number];

export function comparePolicies(study: Study): Outcome {
  const { problem, request } = study;
  const history = historyOf(study, 'ial');
  const trials = CHOICES.map((choice, i) =>
    trial(study, {
      ...choice,
      problem,
      history,
      compare: i === 0,
      step: [nameOf(choice), i, CHOICES.length],
    }),
  );
  const notes = [
    'Both policies under each price rule, on the same rows' +
      (history > 0 ? ` and after the same ${history} rows of history.` : '.') +
      ' A miss is a share of its target. A policy that misses targets can beat perfect foresight.',
    'hedge-sampled draws one target a period, as the paper prints it. It can stray far, so the charts leave it out.',
  ];
  if (request.adversary === 'aimed' && request.corruption > 0) {
    notes.push(
      'The adversary aims at each policy anew. The baselines and the bound meet the first one’s rows.',
    );
  }
  return {
    findings: { notes, tables: [tableOf(problem, trials)], figures: [figureOf(problem, trials)] },
  };
}

function tableOf(problem: Problem, trials: readonly Trial[]): ResultTable {
  const { clairvoyant = null, baselines } = trials[0].run.result;
  const row = (name: string, result: Omit<Baseline, 'name'>) => [
    name,
    result.objective,
    clairvoyant
      ? (costSign(problem) * (result.objective - clairvoyant)) / Math.abs(clairvoyant)
      : null,
    ...targetCells(result),
  ];
  return {
    title: 'Policies and price rules',
    columns: [
      { name: 'Policy' },
      { name: totalName(problem) },
      { name: 'Gap to foresight', unit: 'percent', digits: 1 },
      ...TARGET_COLUMNS,
    ],
    rows: [
      ...trials.map(({ run }, i) => row(nameOf(CHOICES[i]), run.result)),
      ...baselines.map((each) =>
        row(capitalised(baselineLabel(each.name, isNetwork(problem))), each),
      ),
      [FORESIGHT, clairvoyant, null, null, null],
    ],
  };
}

function figureOf(problem: Problem, trials: readonly Trial[]): Figure {
  const first = trials[0].run.trace.data.samples;
  const charted = trials
    .map(({ run: { trace } }, i) => ({ choice: CHOICES[i], trace }))
    .filter(({ choice }) => choice.prices !== 'hedge-sampled');
  const series = (read: (sample: Sample, k: number) => number, from = 0) =>
    charted.map(({ choice, trace }) => ({
      name: nameOf(choice),
      points: trace.data.samples
        .map((sample, k) => ({ x: sample.period, y: read(sample, k) }))
        .slice(from),
    }));
  const worstMiss = ({ achieved, due }: Sample) =>
    problem.constraints.reduce((worst, { direction }, i) => {
      const over = (achieved[i] - due[i]) / Math.abs(due[i] || 1);
      return Math.max(worst, direction === 'atMost' ? over : -over);
    }, 0);
  const x = { label: 'Period' };
  const panels: Figure['panels'] = [
    {
      title: `${totalName(problem)} so far, less that of “${nameOf(CHOICES[0])}”`,
      x,
      y: { label: '' },
      series: series(({ objective }, k) => objective - first[k].objective),
    },
    {
      title: 'How far the worst target is behind',
      x,
      y: { label: '', unit: 'percent' },
      // The first periods swing widely, and would flatten the rest.
      series: series(worstMiss, Math.floor(first.length / 20)),
    },
  ];
  return {
    title: 'Over the horizon',
    panels: panels.slice(0, problem.constraints.length > 0 ? 2 : 1),
  };
}
