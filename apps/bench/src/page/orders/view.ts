// Keeps the Orders tab in step with the user's work and with what the worker has found.
import type { Preview } from '@recourse/two-stage-model';
import type { Notice } from '../../messages/index.js';
import type { Change } from '../../model/text.js';
import { markStale, part, select } from '../dom.js';
import { offerCatalogueReport, offerItems, showBacktest } from './backtest.js';
import { showFault } from './faults.js';
import { commandFor, offerPools } from './flags.js';
import { showColumns, showLayout } from './layout.js';
import { modelData } from './model-file.js';
import { showOrders } from './orders.js';
import { clearReading, showNotes, showReading } from './reading.js';
import { showSettings } from './settings.js';
import { hasStartingValues, inputsNow, isCatalogue, work } from './work.js';

export interface Actions {
  readonly onSetting: (changes: Change[]) => void;
  readonly onItem: (name: string) => void;
}

const NOTHING_READ = {
  period: 'period',
  future: [] as readonly Preview[],
  isAcross: false,
  itemNames: [] as readonly string[],
  itemColumns: [] as readonly string[],
};

let read = { ...NOTHING_READ };

export function showWork({ onSetting }: Actions): void {
  const model = modelData();
  showLayout(model);
  showSettings(model, read, onSetting);
  part('table-name').textContent = work.table?.name ?? '';
  part('example-tag').hidden = !work.isExample;
  if (!work.isExample) select('example').value = '';
  part('items-name').textContent = work.items?.name ?? '';
  part('items-in-use').hidden = !work.items;
  part('starter-hint').hidden = !hasStartingValues();
  part('plan-apart').hidden = work.modelFile !== undefined;
  part('bring-back').hidden = !work.earlier;
  for (const option of select('periods').options) {
    option.text = option.value === '1' ? `Next ${read.period}` : `${option.value} ${read.period}s`;
  }
  if (model === undefined) return;
  part('items-part').hidden = !isCatalogue();
  offerPools(isCatalogue(), read.itemColumns);
}

/** Takes all that was said of the last table off the page. */
export function forgetTable(): void {
  read = { ...NOTHING_READ };
  showColumns([]);
  clearReading();
  showNotes([]);
  offerItems([]);
  hideResults();
}

function hideResults(): void {
  part('orders-body').hidden = part('backtest-body').hidden = true;
}

export function showNotice(notice: Notice, actions: Actions): void {
  const model = modelData();
  if (notice.type === 'glance') {
    read.isAcross = notice.glance.isAcross;
    showColumns(notice.glance.columns);
  } else if (notice.type === 'item columns') read.itemColumns = notice.columns;
  else if (notice.type === 'items') read.itemNames = notice.names;
  else if (notice.type === 'starter') showNotes(notice.notes);
  else if (notice.type === 'reading') {
    const { reading } = notice;
    read = { ...read, period: reading.period, future: reading.future };
    showReading(reading, { model, isAcross: read.isAcross, itemCount: read.itemNames.length });
    offerItems(read.itemNames, reading.item);
  } else if (notice.type === 'orders') {
    const inputs = inputsNow();
    showOrders(notice.orders, { ...read, model, onItem: actions.onItem });
    part('command').textContent = inputs ? commandFor(inputs) : '';
  } else if (notice.type === 'backtest') showBacktest(notice.played, notice.warnings);
  else if (notice.type === 'catalogue') offerCatalogueReport(notice.html);
  else if (notice.type === 'no orders' || notice.type === 'no backtest') {
    const place = notice.type === 'no orders' ? 'orders' : 'backtest';
    part(`${place}-body`).hidden = true;
    showFault(place, notice.fault);
  } else if (notice.type === 'fault') {
    const { file } = notice.fault;
    const isInTable = work.awaits !== undefined || file === work.table?.name;
    if (isInTable) clearReading();
    hideResults();
    showFault(isInTable ? 'table' : 'orders', notice.fault);
  }
  showWork(actions);
}

export function markOutOfDate(job: 'orders' | 'backtest' | 'catalogue'): void {
  if (job !== 'catalogue') markStale('backtest-body', true);
  if (job !== 'orders') return;
  markStale('orders-body', true);
  offerCatalogueReport();
}
