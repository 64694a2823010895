// Files on their way into the page, and out of it.
import { create, input } from './dom.js';

export interface Files {
  readonly table?: File;
  readonly items?: File;
  readonly model?: File;
}

const isModel = ({ name }: File) => /\.(ya?ml|json)$/i.test(name);

/** Of two tables, the larger holds the sales, as the other has only one row for each item. */
function sorted(files: readonly File[]): Files {
  const [table, items] = files.filter((file) => !isModel(file)).sort((a, b) => b.size - a.size);
  return { table, items, model: files.find(isModel) };
}

export function onChoice(id: string, take: (files: File[]) => void): void {
  const picker = input(id);
  picker.addEventListener('change', () => {
    if (picker.files?.length) take([...picker.files]);
    // Or choosing the same file again, once mended, would go unnoticed.
    picker.value = '';
  });
}

/** Listens for files that are chosen, or dropped anywhere on the page. */
export function onFiles(take: (files: Files) => void): void {
  onChoice('files', (files) => take(sorted(files)));
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dragging', type === 'dragover');
      const files = [...event.dataTransfer.files];
      if (type === 'drop' && files.length > 0) take(sorted(files));
    });
  }
}

/** Milliseconds for which a download's address stays good. */
const KEPT = 60_000;

export function save(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  create('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT);
}

export function downloadButton(name: string, content: () => BlobPart): HTMLButtonElement {
  const onclick = () => save(name, content());
  const ariaLabel = `Download ${name}`;
  return create('button', { type: 'button', className: 'download', ariaLabel, onclick }, name);
}
