import { stylesheet } from '@recourse/report';
import { create, part, select } from './page/dom.js';
import { onFiles } from './page/files.js';
import { openOrders, useFiles } from './page/orders/tab.js';
import { openResearch } from './page/research/tab.js';
import './style/index.css';

/** The address says which tab is open, so a link and the back button both work. */
function showTab(): void {
  const tab = location.hash === '#research' ? 'research' : 'orders';
  for (const element of document.querySelectorAll<HTMLElement>('[data-tab]')) {
    element.hidden = element.dataset.tab !== tab;
  }
  for (const link of part('tabs').querySelectorAll('a')) {
    link.ariaCurrent = link.hash === `#${tab}` ? 'page' : null;
  }
  (tab === 'research' ? openResearch : openOrders)();
}

addEventListener('hashchange', showTab);
onFiles((files) => {
  void useFiles(files);
  location.hash = 'orders';
});
part('ask-service').addEventListener('click', () => {
  select('source').value = 'table';
  part('view-service').click();
  location.hash = 'research';
  scrollTo(0, 0);
});

// Enter in a form's only field would load the page again.
addEventListener('submit', (event) => event.preventDefault());

document.head.prepend(create('style', {}, stylesheet));
// On a phone the settings come before the results, so they start folded.
for (const group of document.querySelectorAll<HTMLDetailsElement>('[data-roomy]')) {
  group.open = matchMedia('(min-width: 800px)').matches;
}
showTab();
