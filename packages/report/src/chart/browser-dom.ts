// Takes linkedom's place in a browser bundle: see "imports" in package.json.
export const { DOMParser } = globalThis;
