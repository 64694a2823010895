import { listed } from '../../words.js';

interface Message {
  readonly item: string;
  readonly text: string;
}

/** One line for each cause. Messages that differ only in their figures have the same one. */
export function byCause(messages: readonly Message[]): string[] {
  const causes = new Map<string, Message[]>();
  for (const message of messages) {
    const cause = message.text.replace(/\d[\d.,]*/g, '');
    if (!causes.get(cause)?.push(message)) causes.set(cause, [message]);
  }
  return [...causes.values()].map(([{ item, text }, ...rest]) => {
    const others = [...new Set(rest.map((each) => each.item))].filter((name) => name !== item);
    return `${item}: ${text}${others.length > 0 ? ` Likewise for ${listed(others)}.` : ''}`;
  });
}
