// The Research tab: the paper's cases, or the user's table, under other policies and under stress.
import type { ResearchRequest } from '../../messages/research.js';
import { find, invalidIn, markStale, part } from '../dom.js';
import { inputsNow } from '../orders/work.js';
import { Runner, TYPING_PAUSE } from '../runner.js';
import { choicesNow, form, isOnTable, paperSource, reflect } from './form.js';
import { showAnswer, showFailure } from './results.js';
import { clearTargets, showTargets } from './targets.js';

const editor = find('paper-model', HTMLTextAreaElement);

/** Targets that differ from the model's, by name. */
const edits = new Map<string, number>();
/** What the user typed in place of the paper's model. */
let typed: string | undefined;
let hasRun = false;

const runner = new Runner(part('research-activity'), {
  onNotice(notice) {
    if (notice.type === 'fault') showFailure(notice.fault.message);
    if (notice.type === 'answer') showAnswer(notice, editor.value);
    if (notice.type !== 'model') return;
    part('paper-model-group').hidden = notice.text === undefined;
    if (editor.value !== notice.text) editor.value = notice.text ?? '';
    showTargets(notice.targets, edits);
  },
  onResume: () => run(),
});

function requestNow(): ResearchRequest | undefined {
  const inputs = inputsNow();
  const source = isOnTable() ? inputs && { kind: 'table' as const, ...inputs } : paperSource(typed);
  if (!source) return void showFailure('First open a table on the Orders tab.');
  const fault = invalidIn(form);
  if (fault) return void showFailure(fault);
  return { ...choicesNow(), source, edits };
}

function run(delay = 0): void {
  hasRun = true;
  reflect();
  part('reset').hidden = typed === undefined;
  if (isOnTable()) part('paper-model-group').hidden = true;
  markStale('findings', true);
  runner.start(requestNow, delay);
}

function useModel(text?: string): void {
  typed = text;
  edits.clear();
  clearTargets();
}

/** The user's table and model may have changed since the last visit. */
export function openResearch(): void {
  if (isOnTable()) useModel();
  if (!hasRun || isOnTable()) run();
}

form.addEventListener('input', ({ target }) => {
  if (target === editor) useModel(editor.value);
  if (target === part('source')) useModel();
  run(target instanceof HTMLSelectElement ? 0 : TYPING_PAUSE);
});
part('study-results').addEventListener('input', () => run());
part('reset').addEventListener('click', () => {
  useModel();
  run();
});
