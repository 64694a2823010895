// Shows each fault beside what must be changed to mend it.
import type { Fault } from '../../messages/index.js';
import { create, find, part } from '../dom.js';
import { pointOutFlags } from './layout.js';
import { selectLine } from './model-file.js';
import { blameSettings } from './settings.js';

const PLACES = ['table', 'orders', 'backtest'] as const;

type Place = (typeof PLACES)[number];

export function showFault(place: Place, fault: Fault): void {
  const { message, line } = fault;
  blameSettings(fault);
  const way = pointOutFlags(message);
  const alert = part(`${place}-fault`);
  alert.replaceChildren(create('p', {}, message));
  if (way) alert.append(create('p', {}, way));
  if (line !== undefined) {
    const onclick = () => selectLine(line);
    alert.append(create('button', { type: 'button', onclick }, `Go to line ${line}`));
  }
  if (place === 'table' || way) find('reading', HTMLDetailsElement).open = true;
}

export function clearFaults(): void {
  for (const place of PLACES) part(`${place}-fault`).replaceChildren();
  blameSettings();
  pointOutFlags();
}
