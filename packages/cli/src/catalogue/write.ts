// The files at the top of a catalogue's folder, for `run --by` and `live report` alike.
import { join } from 'node:path';
import type { RangeResult } from '@recourse/catalogue';
import type { CatalogueItem } from '@recourse/report';
import type { Output } from '../output.js';
import { RUN_FILES } from '../run/spec.js';
import { jsonOf } from '../terminal.js';
import { catalogueCsv, catalogueJson, type Entry } from './summary.js';

/** An item has `figures` only where its own report was written. */
export type Reported = Entry & Pick<CatalogueItem, 'figures'>;

export const catalogueFiles = (folders: readonly string[]): string[] => [
  ...folders.flatMap((folder) => RUN_FILES.map((name) => join(folder, name))),
  ...['summary.csv', 'summary.json', 'report.html'],
];

export async function writeCatalogue(
  output: Output,
  title: string,
  entries: readonly Reported[],
  range?: RangeResult,
): Promise<void> {
  output.write('summary.json', jsonOf(catalogueJson(entries, range)));
  output.write('summary.csv', catalogueCsv(entries));
  if (!entries.some(({ figures }) => figures)) return;
  const { catalogueReport } = await import('@recourse/report');
  const items = entries.map((entry) => (entry.figures ? entry : { ...entry, folder: undefined }));
  output.write('report.html', catalogueReport({ title, items }));
}
