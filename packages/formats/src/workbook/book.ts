// The parts of an XLSX file that its sheets have in common.
import { unzipSync } from 'fflate';
import { FileError } from '../errors.js';
import { checkSize, limits } from '../limits.js';
import { decodeText } from '../text/decode.js';
import { isTrue, RichText, walk } from './xml.js';

export interface Tab {
  readonly name: string;
  readonly isHidden: boolean;
  /** Absent where the tab holds no cells, as a chart's does not. */
  readonly xml?: () => string;
}

export interface Book {
  readonly file: string;
  readonly tabs: readonly Tab[];
  readonly strings: readonly string[];
  /** For each cell style, whether it shows a number as a date or a time. */
  readonly dateStyles: readonly boolean[];
  /** The time of day 0, in milliseconds since 1970. */
  readonly epoch: number;
  /** Whether its writer left the formulas for a spreadsheet to work out on opening. */
  readonly awaitsCalculation: boolean;
}

const MAIN = 'xl/workbook.xml';

export function openBook(bytes: Uint8Array, file: string): Book {
  const parts = unpack(bytes, file);
  if (!parts.has(MAIN)) {
    const reason = 'this is a zip archive but no .xlsx workbook. Save the table as .xlsx or CSV.';
    throw new FileError({ file }, reason);
  }
  const read = (path = ''): string => {
    const part = parts.get(path);
    return part ? decodeText(part, { file }) : '<missing/>';
  };
  const links = linksIn(read('xl/_rels/workbook.xml.rels'));
  const linked = (kind: string) => links.find((link) => link.kind === kind)?.path;

  const tabs: Tab[] = [];
  let [is1904, awaitsCalculation] = [false, false];
  walk(read(MAIN), {
    open(name, attribute) {
      if (name === 'workbookPr') is1904 ||= isTrue(attribute('date1904'));
      if (name === 'calcPr') awaitsCalculation = isTrue(attribute('fullCalcOnLoad'));
      if (name !== 'sheet') return;
      const link = links.find(({ id }) => id === attribute('id'));
      if (!link || !parts.has(link.path)) throw new Error('A sheet is missing.');
      tabs.push({
        name: attribute('name') ?? '',
        isHidden: (attribute('state') ?? 'visible') !== 'visible',
        xml: link.kind === 'worksheet' ? () => read(link.path) : undefined,
      });
    },
  });
  return {
    file,
    tabs,
    strings: stringsIn(read(linked('sharedStrings') ?? 'xl/sharedstrings.xml')),
    dateStyles: dateStylesIn(read(linked('styles') ?? 'xl/styles.xml')),
    epoch: is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
    awaitsCalculation,
  };
}

/** Programs differ in the case and the slashes of a part's name. */
const plain = (path: string): string => path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

function unpack(bytes: Uint8Array, file: string): Map<string, Uint8Array> {
  const isXml = ({ name }: { name: string }) => /\.xml(\.rels)?$/i.test(name);
  let total = 0;
  unzipSync(bytes, {
    filter: (entry) => {
      if (isXml(entry)) total += Math.max(entry.originalSize, entry.size);
      return false;
    },
  });
  checkSize(file, total, limits.workbookBytes, 'That is its size unpacked. Save it as CSV.');
  const parts = Object.entries(unzipSync(bytes, { filter: isXml }));
  return new Map(parts.map(([path, part]) => [plain(path), part]));
}

function linksIn(xml: string) {
  const links: { id?: string; kind?: string; path: string }[] = [];
  walk(xml, {
    open(name, attribute) {
      if (name !== 'Relationship') return;
      const target = attribute('Target') ?? '';
      const path = plain(target.startsWith('/') ? target : `xl/${target.replace(/^\.\//, '')}`);
      links.push({ id: attribute('Id'), kind: attribute('Type')?.split('/').at(-1), path });
    },
  });
  return links;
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

/** The built-in formats of dates and times: Western, East Asian and Thai (ECMA-376, 18.8.30). */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];

/** Whether a format has a code for a day, month, year or time, outside its quotes and brackets. */
const showsDate = (format: string): boolean =>
  /[dmyhs]/i.test(format.replace(/"[^"]*"|[\\_*].|\[[^\][]*\]/g, ''));

function dateStylesIn(xml: string): boolean[] {
  const formats = new Map<number, string>();
  const styles: number[] = [];
  let list = '';
  walk(xml, {
    open(name, attribute) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name;
      const id = () => Number(attribute('numFmtId'));
      if (name === 'numFmt' && list === 'numFmts') formats.set(id(), attribute('formatCode') ?? '');
      if (name === 'xf' && list === 'cellXfs') styles.push(id());
    },
  });
  return styles.map((id) => {
    const format = formats.get(id);
    if (format !== undefined) return showsDate(format);
    return DATE_FORMATS.some(([first, last]) => id >= first && id <= last);
  });
}
