// The Research tab's settings, as its form holds them.
import { policySettings } from '@recourse/backtest';
import type { PaperSource, ResearchRequest } from '../../messages/research.js';
import { find, input, part, select } from '../dom.js';

export const form = find('study', HTMLFormElement);

const { choices: rules, default: usualRule } = policySettings.prices;
select('prices').append(
  ...rules.map((rule) => new Option(rule, rule, rule === usualRule, rule === usualRule)),
);

// A select can have no other value than those that the page gave it.
const chosen = <Value extends string>(id: string) => select(id).value as Value;

export const isOnTable = (): boolean => select('source').value === 'table';

export const choicesNow = (): Omit<ResearchRequest, 'source' | 'edits'> => ({
  job: 'research',
  view: part('views').querySelector<HTMLInputElement>(':checked')?.value as ResearchRequest['view'],
  policy: chosen('policy'),
  prices: chosen('prices'),
  seed: input('seed').valueAsNumber,
  bias: input('bias').valueAsNumber / 100,
  corruption: input('corruption').valueAsNumber / 100,
  adversary: chosen('adversary'),
  tighten: select('tighten').value || undefined,
});

export function paperSource(model?: string): PaperSource {
  const [experiment, demandCase] = select('source').value.split(' ');
  const horizon = input('paper-periods').valueAsNumber;
  return { kind: 'paper', experiment, demandCase, horizon, model } as PaperSource;
}

/** Shows the fields that are in use, and puts the sliders' values into words. */
export function reflect(): void {
  const { view, policy, bias, corruption } = choicesNow();
  const kind = isOnTable() ? 'table' : 'paper';
  for (const field of form.querySelectorAll<HTMLElement>('[data-for]')) {
    field.hidden = field.dataset.for !== kind;
  }
  part('tighten-field').hidden = view !== 'service';
  select('policy').disabled = select('prices').disabled = view === 'compare';
  select('adversary').disabled = corruption === 0;
  input('bias').disabled = policy === 'dal' && view !== 'compare';
  const percent = (share: number) => `${Math.round(100 * Math.abs(share))}%`;
  const error = bias === 0 ? 'none added' : `${percent(bias)} too ${bias > 0 ? 'high' : 'low'}`;
  describe('bias', input('bias').disabled ? 'DAL has none' : error);
  describe('corruption', corruption === 0 ? 'none' : percent(corruption));
}

function describe(slider: string, words: string): void {
  input(slider).ariaValueText = part(`${slider}-shown`).textContent = words;
}
