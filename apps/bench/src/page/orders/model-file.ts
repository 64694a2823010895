// The model file. Its text is the only copy of the settings: every field reads it and writes to it.
import { FileError, limits, readTemplate } from '@recourse/formats';
import { stringify } from 'yaml';
import { withChanges, type Change } from '../../model/text.js';
import { find } from '../dom.js';

export const editor = find('model', HTMLTextAreaElement);

/** What it is downloaded as, and what messages call it unless it came from a file. */
export const MODEL_NAME = 'model.yaml';

/** The text as data, unless it cannot be read. The worker will then say why. */
export function modelData(): Readonly<Record<string, unknown>> | undefined {
  try {
    return readTemplate(editor.value, { file: MODEL_NAME }).data;
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

export function changeModel(changes: readonly Change[]): void {
  if (modelData()) editor.value = withChanges(editor.value, changes);
}

/** A file that is not UTF-8 is decoded as the command does, and written out without its comments. */
export async function textIn(file: File): Promise<string> {
  const text = file.size > limits.modelBytes ? undefined : await file.text();
  if (text !== undefined && !text.includes('\uFFFD')) return text;
  const bytes = new Uint8Array(await file.arrayBuffer());
  return stringify(readTemplate(bytes, { file: file.name }).data);
}

export function selectLine(line: number): void {
  const lines = editor.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  editor.setSelectionRange(start, start);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
}
