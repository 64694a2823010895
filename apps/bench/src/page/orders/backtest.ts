// Step 4: the backtest's report.
import { runFragment, runReport } from '@recourse/report';
import type { Played } from '../../messages/orders.js';
import { create, fillList, markStale, part, select } from '../dom.js';
import { downloadButton } from '../files.js';

export function showBacktest({ run, decisions }: Played, warnings: readonly string[]): void {
  fillList('backtest-warnings', warnings);
  // The report escapes every name.
  part('report').innerHTML = runFragment(run);
  part('backtest-downloads').replaceChildren(
    downloadButton('report.html', () => runReport(run)),
    downloadButton('decisions.csv', () => decisions),
  );
  part('ask-service').hidden = run.result.constraints.length === 0;
  part('backtest-body').hidden = false;
  markStale('backtest-body', false);
}

/** A catalogue's backtest is of one item at a time, until the user asks for them all. */
export function offerItems(names: readonly string[], chosen?: string): void {
  const list = select('item');
  part('item-field').hidden = part('catalogue').hidden = names.length === 0;
  const options = document.createDocumentFragment();
  for (const name of names) options.append(new Option(name, name, false, name === chosen));
  list.replaceChildren(options);
}

let address = '';

/** Links to the report of a whole catalogue, or with none, the button that makes one. */
export function offerCatalogueReport(html?: string): void {
  URL.revokeObjectURL(address);
  part('run-catalogue').hidden = html !== undefined;
  part('catalogue-report').replaceChildren();
  if (html === undefined) return;
  address = URL.createObjectURL(new Blob([html], { type: 'text/html' }));
  part('catalogue-report').append(
    create('a', { href: address, target: '_blank' }, 'Open the report of all items'),
    downloadButton('catalogue.html', () => html),
  );
}
