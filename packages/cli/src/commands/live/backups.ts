// `backup` and `restore`.
import { backUpStore, restoreStore } from '@recourse/live';
import { print, printJson } from '../../terminal.js';
import type { JsonFlag } from './shared.js';

export async function backup(path: string, file: string, { json }: JsonFlag): Promise<void> {
  await backUpStore(path, file);
  if (json) printJson({ backup: file });
  else print([`Copied ${path} to ${file}.`]);
}

export async function restore(path: string, file: string, { json }: JsonFlag): Promise<void> {
  const { kept } = await restoreStore(path, file);
  if (json) return printJson({ backup: file, kept });
  print([
    `Restored ${path} from ${file}. Observe the days since that backup again.`,
    ...(kept === undefined ? [] : [`What was there before is kept as ${kept}.`]),
  ]);
}
