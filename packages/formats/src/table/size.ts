import { counted, FileError } from '../errors.js';
import { limits } from '../limits.js';
import { eachRow, type Sheet } from './sheet.js';

/**
 * Refuses a table that has too many rows, or too many values at `width` for each row. The rows are
 * counted before any is kept, since memory could run out on the way to the limit.
 */
export function checkTableSize(sheet: Sheet, width: number, mend: string): void {
  const most = Math.min(limits.rows, Math.floor(limits.values / width));
  // A row takes a line or more, and lines are far quicker to count.
  let lines = 1;
  for (let at = 0; lines <= most && (at = sheet.body.indexOf('\n', at) + 1) > 0;) lines++;
  if (lines <= most) return;
  const limit =
    most === limits.rows
      ? counted(limits.rows, 'row')
      : `${counted(limits.values, 'value')}, and each row has ${width.toLocaleString('en')}`;
  let rows = 0;
  eachRow(sheet, (_, row) => {
    if (++rows <= most) return;
    throw new FileError({ file: sheet.file, row }, `the limit for one run is ${limit}. ${mend}`);
  });
}
