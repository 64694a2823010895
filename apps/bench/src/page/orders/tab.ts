// The Orders tab: each thing that the user does changes the work, and starts a run.
import { RecourseError } from '@recourse/two-stage-model';
import type { OrdersRequest } from '../../messages/orders.js';
import { namesAt, valueAt } from '../../model/targets.js';
import { find, invalidIn, part, select } from '../dom.js';
import { onChoice, save, type Files } from '../files.js';
import { Runner, TYPING_PAUSE } from '../runner.js';
import { loadExample } from './examples.js';
import { clearFaults, showFault } from './faults.js';
import { flagsForm } from './flags.js';
import { listenToLayout } from './layout.js';
import { changeModel, editor, MODEL_NAME, modelData, textIn } from './model-file.js';
import { forgetTypos, typoInSettings } from './settings.js';
import { forgetTable, markOutOfDate, showNotice, showWork, type Actions } from './view.js';
import { bringBackModel, inputsNow, replaceModel, startAfresh, starterSettings } from './work.js';
import { takeStarter, takeTable, work } from './work.js';

type Job = Parameters<typeof markOutOfDate>[0];

const reading = find('reading', HTMLDetailsElement);

/** The job that was last asked for. It waits for the starter model, where one is needed. */
let job: Job = 'orders';
let hasNewStarter = false;

const actions: Actions = {
  onSetting(changes) {
    changeModel(changes);
    run('orders', TYPING_PAUSE);
  },
  onItem(name) {
    select('item').value = work.item = name;
    part('backtest').scrollIntoView();
    run(isUpToDate('orders-body') ? 'backtest' : 'orders');
  },
};

const isUpToDate = (id: string): boolean => !part(id).inert;

const runner = new Runner(part('orders-activity'), {
  onNotice(notice) {
    if (notice.type === 'starter') takeStarter(notice.text);
    hasNewStarter ||= notice.type === 'starter';
    showNotice(notice, actions);
  },
  onDone: () => hasNewStarter && run(),
  onResume: () => run(job),
});

function run(next: Job = 'orders', delay = 0): void {
  [job, hasNewStarter] = [next, false];
  markOutOfDate(job);
  showWork(actions);
  runner.start(requestNow, delay);
}

function requestNow(): OrdersRequest | undefined {
  if (job === 'orders') clearFaults();
  else part('backtest-fault').replaceChildren();
  const inputs = inputsNow();
  if (!inputs) return void showFault('table', { message: 'Drop the table that this model reads.' });
  const message = typoInSettings() ?? invalidIn(flagsForm);
  if (message) return void showFault('orders', { message });
  // A model that cannot be read is sent as it is, for the worker to say what is wrong with it.
  if (!work.awaits || !modelData()) return { job, ...inputs };
  return { job: 'starter', table: inputs.table, settings: starterSettings() };
}

/** For a model that has changed in some other way than through the fields. */
function runNewModel(delay = 0): void {
  forgetTypos();
  run('orders', delay);
}

let isOpen = false;

export function openOrders(): void {
  if (!isOpen) void useExample('milk');
}

async function useExample(name: string): Promise<void> {
  isOpen = true;
  const before = work.table;
  const { model, periods, ...tables } = await loadExample(name);
  // The user may have dropped a table in the meantime.
  if (work.table !== before) return;
  Object.assign(work, tables, { isExample: true, item: undefined });
  replaceModel(model);
  flagsForm.reset();
  select('periods').value = String(periods);
  forgetTable();
  runNewModel();
}

export async function useFiles({ table, items, model }: Files): Promise<void> {
  isOpen = true;
  try {
    if (model) replaceModel(await textIn(model), model.name);
  } catch (error) {
    if (!(error instanceof RecourseError)) throw error;
    return showFault('orders', { message: error.message });
  }
  if (table) {
    if (work.isExample) select('periods').value = '1';
    takeTable(table);
    forgetTable();
    reading.open = true;
  }
  work.items = items ?? work.items;
  runNewModel();
}

listenToLayout((changes, upshot) => {
  changeModel(changes);
  const isRewritable = work.modelFile === undefined && valueAt(modelData(), ['kind']) === 'network';
  if (upshot && isRewritable) work.awaits = upshot;
  run();
});

editor.addEventListener('input', () => {
  if (namesAt(modelData(), 'sinks').length > 0) work.awaits = undefined;
  runNewModel(TYPING_PAUSE);
});
flagsForm.addEventListener('input', () => run('orders', TYPING_PAUSE));
select('periods').onchange = () => run();
select('item').onchange = () => actions.onItem(select('item').value);
select('example').onchange = () => void useExample(select('example').value);
onChoice('model-file', ([model]) => void useFiles({ model }));
onChoice('items-file', ([items]) => void useFiles({ items }));

const clicks = {
  confirm() {
    reading.open = false;
    reading.querySelector('summary')?.focus();
  },
  'remove-items'() {
    work.items = undefined;
    run();
  },
  'start-afresh'() {
    startAfresh();
    runNewModel();
  },
  'bring-back'() {
    bringBackModel();
    runNewModel();
  },
  'download-model': () => save(MODEL_NAME, editor.value),
  'run-catalogue': () => run('catalogue'),
};
for (const [id, click] of Object.entries(clicks)) part(id).onclick = click;
