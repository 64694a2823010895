// `correct`, `undo`, `amend` and `count`.
import type { Revision, UndoOptions } from '@recourse/live';
import { abridged } from '../../catalogue/messages.js';
import { inModel, loadModel } from '../../files.js';
import { counted } from '../../layout.js';
import { note, print, printJson, warn } from '../../terminal.js';
import {
  amendCatalogue,
  correctCatalogue,
  countCatalogue,
  undoCatalogue,
} from './catalogue/revisions.js';
import { loadCounts } from './counts.js';
import { describeDifference, periodName, withStore, type ItemFlag } from './shared.js';
import { loadRows } from './steps.js';
import type { RowFlags } from './tables.js';
import { droppedWarnings, NOTHING_TO_CORRECT, OUTDATED } from './warnings.js';

export const correct = (path: string, file: string, flags: RowFlags): Promise<void> =>
  withStore(path, flags, {
    many: (catalogue) => correctCatalogue(catalogue, file, flags),
    async one(store) {
      const { repeated, ...correction } = store.correct(await loadRows(store, file, flags));
      const { corrected, replayed, outdated } = correction;
      if (outdated) note(OUTDATED);
      if (flags.json) return printJson(correction);
      if (repeated) return print([NOTHING_TO_CORRECT]);
      print([
        ...abridged(corrected.map(describeDifference)),
        `Corrected ${counted(corrected.length, 'row')}, and worked out ${counted(replayed, 'period')} again. The orders stay as they were made.`,
      ]);
    },
  });

export const undo = (path: string, flags: UndoOptions & ItemFlag): Promise<void> =>
  withStore(path, flags, {
    many: (catalogue) => undoCatalogue(catalogue, flags),
    one(store) {
      const { repeated, ...undone } = store.undo(flags);
      if (repeated) note(`${periodName(undone)} was already taken back.`);
      warn(droppedWarnings(undone));
      if (flags.json) printJson(undone);
      else print([`${periodName(undone)} is taken back.`]);
    },
  });

export const amend = (path: string, modelPath: string, flags: RowFlags): Promise<void> =>
  withStore(path, flags, {
    many: (catalogue) => amendCatalogue(catalogue, modelPath, flags),
    async one(store) {
      const model = await loadModel(modelPath);
      const revision = inFile(modelPath, () => store.amend(model));
      if (revision.repeated) {
        note('This model is already in use. Only "recourse live count" changes the stock.');
      }
      show(revision, flags, `The model holds from period ${revision.period}.`);
    },
  });

export const count = (path: string, file: string, flags: RowFlags & ItemFlag): Promise<void> =>
  withStore(path, flags, {
    many: (catalogue) => countCatalogue(catalogue, file, flags),
    async one(store) {
      const [[, stockOf]] = await loadCounts(file, flags);
      const revision = inFile(file, () => store.count(stockOf(store.problem), { date: flags.on }));
      if (revision.repeated) note('This stock is already recorded.');
      show(revision, flags, `The stock at the start of period ${revision.period} is as counted.`);
    },
  });

function inFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw inModel(path, error);
  }
}

function show({ period, outdated }: Revision, { json }: ItemFlag, line: string): void {
  if (outdated) note(OUTDATED);
  if (json) printJson({ period, outdated });
  else print([line]);
}
