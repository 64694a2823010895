// Step 2: the fields for stock, costs and targets.
import type { Fault } from '../../messages/index.js';
import { valueAt } from '../../model/targets.js';
import type { Change } from '../../model/text.js';
import { create, find, input, part } from '../dom.js';
import { Field, type Context } from './field.js';
import { groupsOf, type Group } from './setting-groups.js';

let fields: Field[] = [];
let built = '';

/** The fields are built anew only for another kind of model, so that the one in use keeps the focus. */
export function showSettings(
  model: unknown,
  context: Context,
  onChange: (changes: Change[]) => void,
): void {
  // A model that cannot be read leaves the fields as they were, for when it is mended.
  find('fields', HTMLFieldSetElement).disabled = model === undefined;
  if (model === undefined) return;
  const groups = groupsOf(model);
  const key = JSON.stringify(groups);
  if (key !== built) {
    built = key;
    fields = [];
    part('groups').replaceChildren(...groups.map((group) => build(group, onChange)));
  }
  for (const field of fields) field.show(model, context);
  const whole = input('whole-units');
  whole.checked = valueAt(model, ['wholeUnits']) === true;
  whole.onchange = () => onChange([[['wholeUnits'], whole.checked || undefined]]);
  part('whole-units-field').hidden = valueAt(model, ['sources']) === undefined;
  const options = context.itemColumns.map((value) => create('option', { value }));
  part('item-columns').replaceChildren(...options);
  part('items-hint').hidden = options.length === 0;
}

function build({ title, layout, fields: specs }: Group, onChange: (changes: Change[]) => void) {
  const own = specs.map((spec) => new Field(spec, onChange));
  fields.push(...own);
  const className = layout === 'rows' ? 'rows' : 'pairs';
  const body = create('div', { className }, ...own.map(({ element }) => element));
  return layout === 'more'
    ? create('details', {}, create('summary', {}, title), body)
    : create('fieldset', {}, create('legend', {}, title), body);
}

export function blameSettings(fault?: Fault): void {
  for (const field of fields) field.blame(fault);
}

/** What is wrong with the first field whose text cannot be used. */
export const typoInSettings = (): string | undefined =>
  fields.find(({ complaint }) => complaint)?.complaint;

export function forgetTypos(): void {
  for (const field of fields) field.forgetTypo();
}
