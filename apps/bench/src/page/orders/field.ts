// A field for one setting of the model, or for the same setting of several stores.
import type { Fault } from '../../messages/index.js';
import { valueAt } from '../../model/targets.js';
import type { Change, Path } from '../../model/text.js';
import { asTyped, readTyped, type Kind } from '../../model/values.js';
import { create } from '../dom.js';

export interface FieldSpec {
  readonly label: string;
  readonly paths: readonly Path[];
  readonly kind: Kind;
  /** Its unit, or what it means. `PERIOD` stands for "day", "week" and so on. */
  readonly hint?: string;
  /** What holds when it is left empty. */
  readonly usual?: string;
}

/** What the fields need to know of the tables. */
export interface Context {
  readonly period: string;
  readonly itemColumns: readonly string[];
}

let made = 0;

export class Field {
  readonly element: HTMLElement;
  /** What is wrong with the typed text. Such text stays in the field, and out of the model. */
  private typo: string | undefined;
  private context: Context = { period: 'period', itemColumns: [] };
  private readonly input: HTMLInputElement;
  private readonly hint = create('small', {});
  private readonly fault = create('small', { className: 'fault' });

  constructor(
    private readonly spec: FieldSpec,
    onChange: (changes: Change[]) => void,
  ) {
    const id = `field-${++made}`;
    this.input = create('input', { id, spellcheck: false });
    this.input.oninput = () => {
      const read = readTyped(this.input.value, spec.kind, this.context.itemColumns);
      this.typo = 'fault' in read ? read.fault : undefined;
      onChange('fault' in read ? [] : spec.paths.map((path) => [path, read.value]));
    };
    [this.hint.id, this.fault.id] = [`${id}-hint`, `${id}-fault`];
    this.input.setAttribute('aria-describedby', `${this.hint.id} ${this.fault.id}`);
    const label = create('label', { htmlFor: id }, spec.label);
    this.element = create('div', { className: 'field' }, label, this.input, this.hint, this.fault);
  }

  /** Follows the model, unless the user is typing here or has typed what cannot be used. */
  show(model: unknown, context: Context): void {
    const { paths, kind, hint = '', usual = '' } = this.spec;
    const { input } = this;
    this.context = context;
    const texts = new Set(paths.map((path) => asTyped(valueAt(model, path), kind)));
    if (document.activeElement !== input && this.typo === undefined) {
      input.value = texts.size === 1 ? [...texts][0] : '';
    }
    input.placeholder = texts.size === 1 ? usual : 'varies';
    const hasItems = context.itemColumns.length > 0;
    input.inputMode = !hasItems && (kind === 'number' || kind === 'percent') ? 'decimal' : 'text';
    if (hasItems) input.setAttribute('list', 'item-columns');
    else input.removeAttribute('list');
    this.hint.textContent = hint.replace('PERIOD', context.period);
  }

  /** Marks the field if the fault is in its setting, or its own text cannot be used. */
  blame({ key, message }: Partial<Fault> = {}): void {
    const { paths } = this.spec;
    const own = paths[0].join('.');
    const isOwn = paths.length === 1 && (key === own || key?.startsWith(`${own}.`));
    // The whole message stands elsewhere. Its first sentence is enough beside the field.
    const reason = message?.split(`${key}: `).pop()?.replace(/\. .*/, '.');
    const text = this.typo ?? (isOwn ? reason : undefined);
    this.input.ariaInvalid = text === undefined ? null : 'true';
    this.fault.textContent = text ?? '';
    if (text !== undefined) this.element.closest('details')?.setAttribute('open', '');
  }

  get complaint(): string | undefined {
    return this.typo && `${this.spec.label}: ${this.typo}`;
  }

  forgetTypo(): void {
    this.typo = undefined;
  }
}
