import { input } from './dom.js';

export interface Files {
  readonly table?: File;
  readonly model?: File;
}

const isModel = ({ name }: File) => /\.(ya?ml|json)$/i.test(name);

/** Listens for files that are chosen, or dropped anywhere on the page. */
export function onFiles(take: (files: Files) => void): void {
  const sort = (list: FileList | null | undefined) => {
    const files = [...(list ?? [])];
    if (files.length > 0)
      take({ table: files.find((file) => !isModel(file)), model: files.find(isModel) });
  };
  const picker = input('files');
  picker.addEventListener('change', () => {
    sort(picker.files);
    // Or choosing the same file again, once mended, would go unnoticed.
    picker.value = '';
  });
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dragging', type === 'dragover');
      if (type === 'drop') sort(event.dataTransfer.files);
    });
  }
}
