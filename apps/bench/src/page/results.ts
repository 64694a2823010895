import { experimentFragment, runFragment, runReport } from '@recourse/report';
import type { Answer } from '../messages.js';
import { create, find, part } from './dom.js';

const progress = find('progress', HTMLProgressElement);

/** While a run is under way or was cancelled, what is shown is dimmed: it is for other settings. */
export function showState(state: 'running' | 'cancelled' | 'done' | 'failed', status = ''): void {
  part('results').dataset.state = state;
  part('output').ariaBusy = String(state === 'running');
  part('downloads').inert = state !== 'done';
  part('run').textContent = state === 'running' ? 'Cancel' : 'Run again';
  if (part('status').textContent !== status) part('status').textContent = status;
}

export const isRunning = (): boolean => part('results').dataset.state === 'running';

export function showProgress(task: string, done?: number): void {
  showState('running', `${task}…`);
  if (done === undefined) progress.removeAttribute('value');
  else progress.value = done;
}

export function showError(message: string): void {
  showState('failed');
  part('error').textContent = message;
  for (const id of ['title', 'downloads', 'warnings', 'output']) part(id).replaceChildren();
}

export function showAnswer({ title, warnings, outcome }: Answer, modelText?: string): void {
  part('error').replaceChildren();
  part('title').textContent = title;
  part('warnings').replaceChildren(...warnings.map((text) => create('li', {}, text)));
  // The report escapes every name.
  part('output').innerHTML =
    'run' in outcome ? runFragment(outcome.run) : experimentFragment(outcome.findings);
  const downloads = [];
  if ('run' in outcome) {
    downloads.push(download('decisions.csv', () => outcome.decisions));
    downloads.push(download('report.html', () => runReport(outcome.run)));
  }
  if (modelText) downloads.push(download('model.yaml', () => modelText));
  part('downloads').replaceChildren(...downloads);
  showState('done', 'Done');
}

function download(name: string, content: () => BlobPart): HTMLButtonElement {
  const onclick = () => {
    const href = URL.createObjectURL(new Blob([content()], { type: 'application/octet-stream' }));
    create('a', { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  return create('button', { type: 'button', ariaLabel: `Download ${name}`, onclick }, `↓ ${name}`);
}
