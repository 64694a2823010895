// The settings, as the form holds them.
import { policySettings } from '@recourse/backtest';
import type { PaperSource, Request, TableSource } from '../messages.js';
import { create, find, input, part, select } from './dom.js';

/** What the user has given that no field holds. */
export interface Given {
  table?: File;
  model?: File;
  readonly edits: Map<string, number>;
}

export const form = find('settings', HTMLFormElement);

const { choices: rules, default: usualRule } = policySettings.prices;
select('prices').append(
  ...rules.map((rule) => new Option(rule, rule, rule === usualRule, rule === usualRule)),
);

// A select can have no other value than those that the page gave it.
const chosen = <Value extends string | undefined>(id: string) =>
  (select(id).value || undefined) as Value;
const typed = (id: string) => input(id).value.trim() || undefined;

export function requestOf({ table, model, edits }: Given): Request {
  return {
    view: part('views').querySelector<HTMLInputElement>(':checked')?.value as Request['view'],
    source: table ? tableSource(table) : paperSource(),
    model,
    edits,
    policy: chosen('policy'),
    prices: chosen('prices'),
    seed: input('seed').valueAsNumber,
    bias: input('bias').valueAsNumber / 100,
    corruption: input('corruption').valueAsNumber / 100,
    adversary: chosen('adversary'),
    tighten: select('tighten').value || undefined,
  };
}

function paperSource(): PaperSource {
  const [experiment, demandCase] = select('source').value.split(' ');
  return {
    kind: 'paper',
    experiment,
    demandCase,
    horizon: input('horizon').valueAsNumber,
  } as PaperSource;
}

const tableSource = (file: File): TableSource => ({
  kind: 'table',
  file,
  history: typed('history') ? input('history').valueAsNumber : undefined,
  options: {
    key: typed('key'),
    value: typed('value'),
    date: typed('date'),
    dateOrder: chosen('date-order'),
    decimal: chosen('decimal'),
    missing: chosen('missing'),
    sum: input('sum').checked,
    sheet: typed('sheet'),
    encoding: typed('encoding'),
  },
});

/** What is wrong with the first field in use that the browser finds invalid. */
export function invalidField(): string | undefined {
  const fields = [...form.querySelectorAll<HTMLInputElement>('input:invalid')];
  const field = fields.find((each) => !each.closest('[hidden]'));
  return (
    field && `${field.labels?.[0].firstChild?.textContent?.trim()}: ${field.validationMessage}`
  );
}

/** Shows the fields that the request uses, and puts the sliders' values into words. */
export function reflect({ model, view, policy, bias, corruption }: Request): void {
  const kind = select('source').value === 'table' ? 'table' : 'paper';
  for (const field of form.querySelectorAll<HTMLElement>('[data-for]')) {
    field.hidden = field.dataset.for !== kind;
  }
  part('model-name').textContent = model?.name ?? (kind === 'table' ? 'starter' : 'the paper’s');
  part('reset').hidden = !model;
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

export function suggestColumns(columns: readonly string[]): void {
  const options = (names: readonly string[]) => names.map((value) => create('option', { value }));
  part('columns').replaceChildren(...options(columns));
  part('date-columns').replaceChildren(...options([...columns, 'none']));
}

/** The command's errors name its flags. Each has a field of the same name, which this points out. */
export function pointOutFlags(message: string): void {
  const flags = new Set(message.match(/(?<=--)[a-z-]+/g));
  const group = find('table-options', HTMLDetailsElement);
  for (const label of group.querySelectorAll('label')) {
    if (label.classList.toggle('named', flags.has(label.control?.id ?? ''))) group.open = true;
  }
}

export function clearTableOptions(): void {
  for (const field of part('table-options').querySelectorAll<HTMLInputElement>('input, select')) {
    field.value = '';
    field.checked = false;
  }
  input('history').value = '';
}
