// The file of `live count`: a table, or YAML or JSON in the form that a model or a status has.
import { FileError, limits, readCounts, readTemplate } from '@recourse/formats';
import { unreadColumns } from '@recourse/formats/internal';
import { InputError, isNetwork, type Problem, type StockCount } from '@recourse/two-stage-model';
import { nameOf, readBytes } from '../../files.js';
import { warn } from '../../terminal.js';
import { openRows, type RowFlags } from './tables.js';

type CountOf = (problem: Problem) => StockCount;

/** The first line that is not a comment opens an object, or is a key. */
const MAPPING = /^(\s*(#.*|---)?\n)*\s*(\{|[^\n,;\t[]+:(\s|$))/;

/** Each item's count, by its name. Without `by`, there is one, which is called `item`. */
export async function loadCounts(
  path: string,
  flags: RowFlags,
  item = '',
): Promise<Map<string, CountOf>> {
  const [file, bytes] = [nameOf(path), await readBytes(path, limits.tableBytes)];
  if (MAPPING.test(new TextDecoder().decode(bytes.subarray(0, 4096)).replaceAll('\r', ''))) {
    if (flags.by !== undefined) {
      throw new FileError(
        { file },
        'this does not name its item. Add --item NAME, or give a table.',
      );
    }
    const { data } = readTemplate(bytes, { file });
    const has = (...keys: string[]): boolean => keys.some((key) => Object.hasOwn(data, key));
    const countOf = (problem: Problem): unknown =>
      has('sources', 'backlog')
        ? data
        : { sources: has('onHand', 'onOrder') ? { [soleSource(problem, file)]: data } : data };
    return new Map([[item, countOf as CountOf]]);
  }
  const { sheet, table } = await openRows({ path, bytes }, { ...flags, key: undefined }, [
    'onHand',
  ]);
  const items = new Map<string, ReturnType<typeof readCounts>>();
  for (const row of readCounts(sheet, table)) {
    if (!items.get(row.item ?? item)?.push(row)) items.set(row.item ?? item, [row]);
  }
  const unread = unreadColumns(sheet, table.by).map((name) => JSON.stringify(name));
  if (unread.length > 0) {
    warn([
      `${file}: not read: ${unread.join(', ')}. A count reads source, onHand and onOrder. ` +
        'If one of these holds what is on order, rename it onOrder.',
    ]);
  }
  const countOf = (rows: ReturnType<typeof readCounts>) => (problem: Problem) => {
    const sources = new Map<string, unknown>();
    for (const { row, source = soleSource(problem, file), amounts } of rows) {
      if (sources.has(source)) {
        throw new FileError({ file, row }, `"${source}" is counted twice. Keep one row for it.`);
      }
      for (const amount of Object.values(amounts)) if (amount instanceof FileError) throw amount;
      sources.set(source, amounts);
    }
    return { sources: Object.fromEntries(sources) } as StockCount;
  };
  return new Map([...items].map(([name, rows]) => [name, countOf(rows)]));
}

function soleSource(problem: Problem, file: string): string {
  if (!isNetwork(problem)) throw new InputError('This model keeps no stock.');
  const { sources } = problem.layout;
  if (sources.length === 1) return sources[0];
  throw new FileError(
    { file },
    `say which source is counted, under "source": ${sources.join(', ')}.`,
  );
}
