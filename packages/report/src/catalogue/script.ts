// The one script of a catalogue's page. It goes in as text, so it may use nothing outside itself.

/**
 * An item's name, its tags, its folder (true where that is its name), and a number for each column.
 * The rows come in order of urgency, and only those that need attention have tags.
 */
export type TableRow = readonly [string, string, string | boolean, ...(number | null)[]];

export interface TableData {
  /** How each column's numbers are written. */
  readonly formats: readonly Intl.NumberFormatOptions[];
  readonly rows: readonly TableRow[];
}

/** Sorts and searches the rows in memory, and draws one page of them. */
function browse(): void {
  const PAGE = 25;
  const part = (name: string) => document.getElementById(name) as HTMLElement;
  const [search, urgent] = [part('search'), part('urgent')] as HTMLInputElement[];
  const heads = [...part('items').querySelectorAll('thead th')];
  const { formats, rows } = JSON.parse(part('rows').textContent) as TableData;

  const fold = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const all = rows.map((row, rank) => ({ row, rank, text: fold(`${row[0]} ${row[1]}`) }));
  const byName = new Intl.Collator('en', { numeric: true });
  const writers = formats.map((format) => new Intl.NumberFormat('en', format));
  const write = (value: number | null, i: number): string =>
    value === null ? '–' : writers[i].format(value).replace('-', '−');

  let [column, sign, first] = [1, 1, 0];
  let found = all;

  function rowOf([name, tags, folder, ...values]: TableRow): HTMLElement {
    const line = document.createElement('tr');
    const head = line.appendChild(Object.assign(document.createElement('th'), { scope: 'row' }));
    const href = `${encodeURIComponent(folder === true ? name : folder)}/report.html`;
    head.append(
      folder ? Object.assign(document.createElement('a'), { href, textContent: name }) : name,
    );
    Object.assign(line.insertCell(), { className: 'tags', textContent: tags });
    values.forEach((value, i) => {
      Object.assign(line.insertCell(), {
        className: 'number',
        textContent: write(value, i),
      });
    });
    return line;
  }

  function show(from: number): void {
    if (from < 0 || (from > 0 && from >= found.length)) return;
    first = from;
    const shown = found.slice(first, first + PAGE);
    part('items')
      .querySelector('tbody')
      ?.replaceChildren(...shown.map(({ row }) => rowOf(row)));
    const [start, end, count] = [first + 1, first + shown.length, found.length].map((n) =>
      n.toLocaleString('en'),
    );
    part('count').textContent =
      shown.length > 0 ? `${start} to ${end} of ${count}` : 'No item matches.';
    part('previous').hidden = part('next').hidden = found.length <= PAGE;
    // A button that is really disabled would lose the keyboard's focus.
    part('previous').ariaDisabled = String(first === 0);
    part('next').ariaDisabled = String(first + PAGE >= found.length);
  }

  function filter(): void {
    const words = fold(search.value).split(/\s+/);
    found = all.filter(
      ({ row, text }) => (row[1] || !urgent.checked) && words.every((word) => text.includes(word)),
    );
    show(0);
  }

  /** Names go up first, and numbers down. An item with no value comes last either way. */
  function sort(by: number): void {
    [column, sign] = [by, by === column ? -sign : by < 2 ? 1 : -1];
    const valueOf = (row: TableRow) => (row[by + 1] as number | null) ?? sign * Infinity;
    all.sort((a, b) => {
      if (by === 0) return sign * byName.compare(a.row[0], b.row[0]);
      return (
        sign * (by === 1 ? a.rank - b.rank : valueOf(a.row) - valueOf(b.row)) || a.rank - b.rank
      );
    });
    heads.forEach(
      (head, i) => (head.ariaSort = i !== by ? null : sign > 0 ? 'ascending' : 'descending'),
    );
    filter();
  }

  heads.forEach((head, i) => head.addEventListener('click', () => sort(i)));
  search.addEventListener('input', filter);
  urgent.addEventListener('change', filter);
  part('previous').addEventListener('click', () => show(first - PAGE));
  part('next').addEventListener('click', () => show(first + PAGE));
  // On coming back from an item's report, the browser fills in the search after this script has run.
  addEventListener('pageshow', ({ persisted }) => persisted || setTimeout(filter));
  filter();
}

export const script = `(${browse.toString()})()`;
