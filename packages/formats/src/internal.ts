// For Recourse's own packages. Nothing here is promised.
export { sheetFrom, type Fields } from './from-records.js';
