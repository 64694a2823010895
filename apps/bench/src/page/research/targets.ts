// A field for each of the study's targets.
import { labelOf, tidy, type Target } from '../../model/targets.js';
import { create, part, select } from '../dom.js';

let shown = '';

/** The fields are rebuilt only for another model, so that the one being typed in keeps the focus. */
export function showTargets(targets: readonly Target[], edits: Map<string, number>): void {
  const key = JSON.stringify(targets);
  if (key === shown) return;
  shown = key;
  const fields = targets.map((target) => fieldOf(target, edits));
  const rates = fields.filter((_, i) => /^\w+Rate:/.test(targets[i].name));
  part('targets').replaceChildren(...(rates.length > 1 ? [allOf(rates)] : []), ...fields);
  if (targets.length === 0) part('targets').append(create('small', {}, 'The model has none.'));
  const all = targets.some(({ isShare }) => isShare) ? 'every service level' : 'every target';
  select('tighten').replaceChildren(
    create('option', { value: '' }, all),
    ...targets.map((target) => create('option', { value: target.name }, labelOf(target))),
  );
}

export function clearTargets(): void {
  shown = '';
  part('targets').replaceChildren();
  select('tighten').replaceChildren();
}

function fieldOf(target: Target, edits: Map<string, number>): HTMLLabelElement {
  const { name, value, isShare, direction } = target;
  const scale = isShare ? 100 : 1;
  const field = create('input', {
    type: 'number',
    step: 'any',
    required: true,
    value: `${tidy((edits.get(name) ?? value) * scale)}`,
    ...(/^(\w+Rate|cap|budget):/.test(name) && { min: '0', max: isShare ? '100' : '' }),
    oninput: () => edits.set(name, tidy(field.valueAsNumber / scale)),
  });
  return row(labelOf(target), direction === 'atMost' ? '≤' : '≥', field, isShare ? '%' : '');
}

function allOf(rates: readonly HTMLLabelElement[]): HTMLLabelElement {
  const all = create('input', { type: 'number', step: 'any', min: '0', max: '100' });
  all.oninput = () => {
    for (const { control } of rates) {
      if (!(control instanceof HTMLInputElement) || all.value === '') continue;
      control.value = all.value;
      control.dispatchEvent(new Event('input'));
    }
  };
  return row('Set every rate', '≥', all, '%');
}

const row = (label: string, sign: string, field: HTMLInputElement, unit: string) =>
  create(
    'label',
    {},
    create('span', {}, label),
    create('small', {}, sign),
    field,
    create('small', {}, unit),
  );
