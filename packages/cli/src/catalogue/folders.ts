import { createHash } from 'node:crypto';

const PLAIN = /^[\p{L}\p{N}_]([\p{L}\p{M}\p{N}_ .+-]*[\p{L}\p{M}\p{N}_])?$/u;
/** Windows' devices, with any extension, and the files that stand beside the items' folders. */
const RESERVED = /^((con|prn|aux|nul|com\d|lpt\d) *(\..*)?|summary\.(csv|json)|report\.html)$/;
const MOST_BYTES = 100;

/** Names that some disk takes for the same fold to the same. */
const fold = (name: string): string =>
  name.normalize('NFKC').toLowerCase().toUpperCase().toLowerCase().normalize('NFKC');

/**
 * A folder for each item that is safe and distinct on any disk: its own name where that will do,
 * and otherwise its plain characters, a `~` and a digest of the whole name.
 */
export function folderNames(items: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const key of items.map(fold)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.map((name) => {
    const isFit = Buffer.byteLength(name) <= MOST_BYTES && PLAIN.test(name);
    if (isFit && !RESERVED.test(fold(name)) && counts.get(fold(name)) === 1) return name;
    const words = name.match(/[\p{L}\p{M}\p{N}]+/gu)?.join('-') ?? 'item';
    const digest = createHash('sha256').update(name, 'utf16le').digest('hex').slice(0, 16);
    return `${[...words].slice(0, 32).join('')}~${digest}`;
  });
}
