// The package has no types. These are for the part of it that is used here.
declare module 'saxen' {
  export class Parser {
    on(
      event: 'openTag',
      hook: (name: string, attributes: () => Record<string, string>) => void,
    ): void;
    on(event: 'closeTag' | 'text' | 'cdata', hook: (value: string) => void): void;
    /** Throws where the XML is not well formed. */
    parse(xml: string): void;
    stop(): void;
  }
}
