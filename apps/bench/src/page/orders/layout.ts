// Step 1: the fields that say how to read the table. Each is a key of the model's `table`.
import type { Glance } from '@recourse/formats';
import { changesOfRole, newSink, roleOf, ROLES, type Role } from '../../model/roles.js';
import { namesAt, valueAt } from '../../model/targets.js';
import type { Change } from '../../model/text.js';
import { create, find, part } from '../dom.js';
import { modelData } from './model-file.js';

/** What a change leaves to be worked out again. */
export type Upshot = 'new stores' | 'new columns';

type OnChange = (changes: Change[], upshot?: Upshot) => void;

/** A wider table would swamp the page. Its other columns are set in the model file. */
const MOST_COLUMNS = 120;

const form = find('table-flags', HTMLFormElement);
const controls = [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('[name]')];

let columns: Glance['columns'] = [];
let pickers: HTMLSelectElement[] = [];
/** Every store that the model has had for this table, so that one can be taken back in. */
let stores = new Set<string>();
let onChange: OnChange;

export function listenToLayout(listener: OnChange): void {
  onChange = listener;
  part('plan-apart').onclick = () => {
    const model = modelData();
    const named = (role: Role) =>
      columns.filter(({ name }) => roleOf(model, name, columns) === role);
    const by = [...named('by'), ...named('key')].map(({ name }) => name);
    onChange(
      [
        [['table', 'by'], by],
        [['table', 'key'], undefined],
      ],
      'new stores',
    );
  };
  for (const control of controls) {
    control.onchange = () => {
      const { name } = control;
      const isBox = control instanceof HTMLInputElement && control.type === 'checkbox';
      const value = (isBox ? control.checked : control.value.trim()) || undefined;
      if (name !== 'sheet' && name !== 'encoding') return onChange([[['table', name], value]]);
      onChange([[['table', name], value]], 'new columns');
    };
  }
}

export function showColumns(given: Glance['columns']): void {
  const named = given.filter(({ name }) => name !== '').slice(0, MOST_COLUMNS);
  if (JSON.stringify(named) === JSON.stringify(columns)) return;
  columns = named;
  stores = new Set();
  pickers = columns.map(({ name }) => pickerFor(name));
  part('columns').replaceChildren(
    ...columns.map(({ name, cells }, i) =>
      create(
        'div',
        {},
        create('b', { title: name }, name),
        create('small', {}, cells.map((cell) => cell || '–').join(' · ')),
        pickers[i],
      ),
    ),
  );
}

function pickerFor(name: string): HTMLSelectElement {
  const options = Object.entries(ROLES).map(([role, words]) => new Option(words, role));
  const picker = create('select', { ariaLabel: `What column ${name} holds` }, ...options);
  picker.onchange = () => {
    const model = modelData();
    // Until there is a model with stores, the starter takes its demand from `value`.
    const hasSinks = namesAt(model, 'sinks').length > 0;
    const isLong = valueAt(model, ['table', 'key']) !== undefined;
    const chosen = picker.value as Role;
    const role = chosen === 'demand' && (isLong || !hasSinks) ? 'value' : chosen;
    const roles = [role, roleOf(model, name, columns)];
    const hasNewStores = roles.includes('key') || roles.includes('by');
    onChange(changesOfRole(model, name, role, columns), hasNewStores ? 'new stores' : undefined);
  };
  return picker;
}

export function showLayout(model: unknown): void {
  find('layout', HTMLFieldSetElement).disabled = model === undefined;
  if (model === undefined) return;
  const isLinear = valueAt(model, ['kind']) === 'linear';
  part('columns-part').hidden = isLinear || columns.length === 0;
  pickers.forEach((picker, i) => {
    picker.value = picker.dataset.role = roleOf(model, columns[i].name, columns);
  });
  for (const control of controls) {
    const value = valueAt(model, ['table', control.name]) as string | number | boolean | undefined;
    if (control instanceof HTMLInputElement && control.type === 'checkbox') {
      control.checked = value === true;
    } else if (control !== document.activeElement) control.value = String(value ?? '');
  }
  showStores(model);
}

/** A long table's stores have no column each, so they get a box each. */
function showStores(model: unknown): void {
  const isLong = valueAt(model, ['table', 'key']) !== undefined;
  const sinks = isLong ? namesAt(model, 'sinks') : [];
  // A name that is half typed in the model file is no store.
  const isTyping = document.activeElement === part('model');
  stores = new Set(isLong && !isTyping ? [...stores, ...sinks] : sinks);
  part('stores-part').hidden = stores.size === 0;
  const boxes = [...part('stores').querySelectorAll('input')];
  if (boxes.map(({ value }) => value).join('\n') !== [...stores].join('\n')) {
    part('stores').replaceChildren(...[...stores].map(boxFor));
  }
  for (const box of part('stores').querySelectorAll('input')) {
    box.checked = sinks.includes(box.value);
  }
}

function boxFor(store: string): HTMLLabelElement {
  const box = create('input', { type: 'checkbox', value: store });
  box.onchange = () =>
    onChange([box.checked ? newSink(modelData(), store) : [['sinks', store], undefined]]);
  return create('label', {}, box, store);
}

/** The command's messages name its flags. This marks their fields, and says where the rest are. */
export function pointOutFlags(message = ''): string {
  const flags = new Set(
    message
      .match(/(?<=--)[a-z-]+/g)
      ?.map((flag) => flag.replace(/-(.)/, (_, c: string) => c.toUpperCase())),
  );
  const roles = Object.entries(ROLES).filter(([role]) => flags.has(role));
  const ways = roles.map(([, words]) => `choose “${words}” under a column`);
  for (const control of controls) {
    const label = control.closest('label');
    if (!label?.classList.toggle('named', flags.has(control.name))) continue;
    find('more-reading', HTMLDetailsElement).open = true;
    ways.push(`set “${label.querySelector('span')?.firstChild?.textContent?.trim()}”`);
  }
  return ways.length > 0 ? `On this page, you can ${ways.join(', or ')}.` : '';
}
