import { experimentFragment, runFragment, runReport } from '@recourse/report';
import type { Answer } from '../../messages/research.js';
import { fillList, markStale, part } from '../dom.js';
import { downloadButton } from '../files.js';

export function showFailure(message: string): void {
  part('study-fault').textContent = message;
  part('findings').hidden = true;
}

export function showAnswer({ title, warnings, outcome }: Answer, modelText?: string): void {
  part('study-fault').replaceChildren();
  part('title').textContent = title;
  fillList('study-warnings', warnings);
  // The report escapes every name.
  part('output').innerHTML =
    'run' in outcome ? runFragment(outcome.run) : experimentFragment(outcome.findings);
  const downloads = [];
  if ('run' in outcome) {
    downloads.push(downloadButton('report.html', () => runReport(outcome.run)));
    downloads.push(downloadButton('decisions.csv', () => outcome.decisions));
  }
  if (modelText) downloads.push(downloadButton('model.yaml', () => modelText));
  part('study-downloads').replaceChildren(...downloads);
  part('findings').hidden = false;
  markStale('findings', false);
}
