// An XLSX file is a zip archive of XML parts, which find each other through lists of links.
import CRC32 from 'crc-32';
import { unzipSync } from 'fflate';
import { checkSize, limits } from '../limits.js';
import { decodeText } from '../text/decode.js';
import { walk } from './xml.js';

interface Link {
  readonly id?: string;
  readonly kind?: string;
  readonly path: string;
}

/** An entry of an archive's directory: its mark, its least length, and where its checksum is. */
const ENTRY = { mark: 0x02014b50, length: 46, checksum: 16 };

export class Archive {
  private readonly parts: Map<string, Uint8Array>;

  constructor(
    bytes: Uint8Array,
    private readonly file: string,
  ) {
    const isXml = ({ name }: { name: string }) => /\.(xml|rels)$/i.test(name);
    let [entries, total] = [0, 0];
    unzipSync(bytes, {
      filter: (entry) => {
        if (++entries * ENTRY.length > bytes.length) throw new Error('Its parts are miscounted.');
        if (isXml(entry)) total += Math.max(entry.originalSize, entry.size);
        return false;
      },
    });
    checkSize(file, total, limits.workbookBytes, 'That is its size unpacked. Save it as CSV.');
    const parts = Object.entries(unzipSync(bytes, { filter: isXml }));
    const checksums = checksumsIn(bytes);
    if (parts.some(([, part]) => !checksums.has(CRC32.buf(part))))
      throw new Error('A checksum is wrong.');
    this.parts = new Map(parts.map(([path, part]) => [plain(path), part]));
  }

  has(path: string): boolean {
    return this.parts.has(path);
  }

  read(path: string): string {
    const part = this.parts.get(path);
    return part ? decodeText(part, { file: this.file }) : '<missing/>';
  }

  /** The links of a part, or with no path those of the whole archive. */
  linksOf(path = ''): Link[] {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    const links: Link[] = [];
    walk(this.read(`${folder}_rels/${path.slice(folder.length)}.rels`), {
      open(name, attribute) {
        if (name !== 'Relationship') return;
        const target = attribute('Target') ?? '';
        const path = plain(/^[/\\]/.test(target) ? target : folder + target);
        links.push({ id: attribute('Id'), kind: attribute('Type')?.split('/').at(-1), path });
      },
    });
    return links;
  }
}

/** Programs differ in the case and the slashes of a part's name, and in the way they take to it. */
function plain(path: string): string {
  const steps: string[] = [];
  for (const step of path.toLowerCase().replaceAll('%20', ' ').split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

/** The library neither checks nor shows them, and one wrong bit can unpack to other numbers. */
function checksumsIn(bytes: Uint8Array): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const checksums = new Set<number>();
  for (let at = 0; at + ENTRY.length <= bytes.length; at++) {
    if (view.getUint32(at, true) === ENTRY.mark)
      checksums.add(view.getInt32(at + ENTRY.checksum, true));
  }
  return checksums;
}
