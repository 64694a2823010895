// For Recourse's own packages. Nothing here is promised.
export { filledRows, unreadColumns } from './catalogue/counts.js';
export { itemsAs, matcher, splitInOrder } from './catalogue/names.js';
export { sheetFrom, type Fields } from './from-records.js';
