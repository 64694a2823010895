// The parts of an XLSX file that its sheets have in common.
import { FileError } from '../errors.js';
import { Archive } from './archive.js';
import { stylesIn, type Style } from './styles.js';
import { isTrue, RichText, walk } from './xml.js';

export interface Tab {
  readonly name: string;
  readonly isHidden: boolean;
  /** Absent where the tab holds no cells, as a chart's or a macro's does not. */
  readonly xml?: () => string;
}

export interface Book {
  readonly file: string;
  readonly tabs: readonly Tab[];
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
  /** The time of day 0, in milliseconds since 1970. */
  readonly epoch: number;
  /** Whether its writer left the formulas for a spreadsheet to work out on opening. */
  readonly awaitsCalculation: boolean;
}

export function openBook(bytes: Uint8Array, file: string): Book {
  const archive = new Archive(bytes, file);
  const named = archive.linksOf().find(({ kind }) => kind === 'officeDocument')?.path ?? '';
  const main = archive.has(named) ? named : 'xl/workbook.xml';
  const links = archive.linksOf(main);
  const linked = (kind: string) =>
    archive.read(links.find((link) => link.kind === kind)?.path ?? `xl/${kind.toLowerCase()}.xml`);

  const tabs: Tab[] = [];
  let [is1904, awaitsCalculation] = [false, false];
  walk(archive.read(main), {
    open(name, attribute) {
      if (name === 'workbookPr') is1904 ||= isTrue(attribute('date1904'));
      if (name === 'calcPr') awaitsCalculation = isTrue(attribute('fullCalcOnLoad'));
      if (name !== 'sheet') return;
      const link = links.find(({ id }) => id === attribute('id'));
      const isHidden = (attribute('state') ?? 'visible') !== 'visible';
      const path = link?.kind === 'worksheet' && archive.has(link.path) ? link.path : undefined;
      // An old macro is listed as a hidden sheet that has no part.
      const hasNoCells = link ? link.kind !== 'worksheet' : isHidden || !attribute('id');
      if (path === undefined && !hasNoCells) throw new Error('A sheet is missing.');
      const xml = path === undefined ? undefined : () => archive.read(path);
      tabs.push({ name: attribute('name') ?? '', isHidden, xml });
    },
  });
  if (tabs.length === 0) {
    const reason = 'this is a zip archive but no .xlsx workbook. Save the table as .xlsx or CSV.';
    throw new FileError({ file }, reason);
  }
  return {
    file,
    tabs,
    strings: stringsIn(linked('sharedStrings')),
    styles: stylesIn(linked('styles')),
    epoch: is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
    awaitsCalculation,
  };
}

function stringsIn(xml: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  walk(xml, {
    open: () => undefined,
    close: (name, text) => (name === 'si' ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}
