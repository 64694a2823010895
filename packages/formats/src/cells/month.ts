const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl'];

let months: Map<string, number> | undefined;

const bare = (word: string) => word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The month, from 1, that a word names or begins to name; otherwise NaN. */
export function monthNamed(word: string): number {
  months ??= monthsByPrefix();
  return months.get(bare(word)) ?? NaN;
}

/** A prefix of two different months, such as the French "jui", names neither. */
function monthsByPrefix(): Map<string, number> {
  // The German and Dutch short forms of March are not prefixes.
  const found = new Map([
    ['mrz', 3],
    ['mrt', 3],
  ]);
  for (const language of LANGUAGES) {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    for (let month = 1; month <= 12; month++) {
      const name = bare(format.format(Date.UTC(2000, month - 1)));
      for (let length = 3; length <= name.length; length++) {
        const prefix = name.slice(0, length);
        found.set(prefix, (found.get(prefix) ?? month) === month ? month : NaN);
      }
    }
  }
  return found;
}
