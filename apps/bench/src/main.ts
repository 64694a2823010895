import { stylesheet } from '@recourse/report';
import type { Reply } from './messages.js';
import { create, find, part, select } from './page/dom.js';
import { onFiles, type Files } from './page/files.js';
import { clearTableOptions, form, invalidField, pointOutFlags } from './page/form.js';
import { reflect, requestOf, suggestColumns, type Given } from './page/form.js';
import { isRunning, showAnswer, showError, showProgress, showState } from './page/results.js';
import { Runner } from './page/runner.js';
import { clearTargets, showTargets } from './page/targets.js';
import './style.css';

/** Milliseconds to wait for the next keystroke before running. */
const PAUSE = 350;
/** What errors call a model that was typed in. */
const TYPED = 'edited model';

// Kept apart, so that a look at the paper's cases loses nothing of the user's own work.
const own: Given = { edits: new Map() };
const paper: Given = { edits: new Map() };
const given = (): Given => (select('source').value === 'table' ? own : paper);

const editor = find('model', HTMLTextAreaElement);
const runner = new Runner(receive);
let timer: number | undefined;

function receive(reply: Reply): void {
  if (reply.type === 'progress') showProgress(reply.task, reply.done);
  else if (reply.type === 'header') suggestColumns(reply.columns);
  else if (reply.type === 'model') {
    part('model-group').hidden = reply.text === undefined;
    if (editor.value !== reply.text) editor.value = reply.text ?? '';
    showTargets(reply.targets, given().edits);
  } else {
    pointOutFlags(reply.type === 'error' ? reply.message : '');
    if (reply.type === 'error') showError(reply.message);
    else showAnswer(reply, editor.value);
  }
}

function cancel(): void {
  clearTimeout(timer);
  runner.cancel();
  showState('cancelled', 'Cancelled');
}

function run(delay = 0): void {
  clearTimeout(timer);
  runner.cancel();
  const request = requestOf(given());
  reflect(request);
  showProgress('Starting');
  timer = window.setTimeout(() => {
    const awaitsTable = given() === own && !own.table;
    const fault = awaitsTable ? 'Now drop the table that this model reads.' : invalidField();
    if (fault) showError(fault);
    else runner.start(request);
  }, delay);
}

function useModel(holder: Given, model?: File): void {
  holder.model = model;
  holder.edits.clear();
  clearTargets();
}

/** Takes the last model off the page, as an error may come before the next one does. */
function forgetModel(): void {
  clearTargets();
  editor.value = '';
  part('model-group').hidden = false;
}

/** A model file stays for the next table. Without one, a table of another name starts afresh. */
function useFiles({ table, model }: Files): void {
  const isAnother = table && own.table && table.name !== own.table.name;
  if (isAnother && (own.model?.name ?? TYPED) === TYPED) {
    clearTableOptions();
    useModel(own);
  }
  if (model) useModel(own, model);
  own.table = table ?? own.table;
  const textContent = own.table?.name ?? 'Your table';
  Object.assign(part('own'), { textContent, hidden: false, disabled: false });
  select('source').value = 'table';
  forgetModel();
  run();
}

form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', ({ target }) => {
  if (target === part('files')) return;
  if (target === editor) useModel(given(), new File([editor.value], TYPED));
  if (target === part('source')) {
    useModel(paper);
    forgetModel();
  }
  run(target instanceof HTMLSelectElement ? 0 : PAUSE);
});
part('results').addEventListener('input', () => run());
part('run').addEventListener('click', () => (isRunning() ? cancel() : run()));
part('reset').addEventListener('click', () => {
  useModel(given());
  run();
});
addEventListener('keydown', ({ key }) => {
  if (key === 'Escape' && isRunning()) cancel();
});
onFiles(useFiles);

document.head.prepend(create('style', {}, stylesheet));
// On a phone the settings come before the results, so they start folded.
for (const group of form.querySelectorAll<HTMLDetailsElement>('[data-roomy]')) {
  group.open = matchMedia('(min-width: 860px)').matches;
}
run();
