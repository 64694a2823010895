import { InputError } from '@recourse/two-stage-model';

/** Where in a file something is. A table has rows and columns; a model has lines and keys. */
export interface Place {
  readonly file: string;
  readonly row?: number;
  readonly column?: string;
  readonly line?: number;
  readonly key?: string;
}

/** A file that cannot be used. The message says where the problem is, and how to fix it. */
export class FileError extends InputError {
  override readonly name = 'FileError';
  readonly file: string;
  readonly row?: number;
  readonly column?: string;
  readonly line?: number;
  readonly key?: string;

  constructor(place: Place, reason: string) {
    super(located(place, reason));
    this.file = place.file;
    this.row = place.row;
    this.column = place.column;
    this.line = place.line;
    this.key = place.key;
  }
}

export function located({ file, row, column, line, key }: Place, reason: string): string {
  const parts = [
    file,
    row && `row ${row}`,
    column !== undefined && `column ${quoted(column)}`,
    line && `line ${line}`,
    key,
  ];
  // A file's own control characters must not reach a terminal.
  return `${parts.filter(Boolean).join(', ')}: ${reason}`.replace(/\p{Cc}/gu, '\ufffd');
}

/** A user's text, kept short. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text);

export function listed(names: readonly string[]): string {
  const shown = names.slice(0, 12).map(quoted).join(', ');
  return names.length > 12 ? `${shown} and ${names.length - 12} more` : shown;
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
