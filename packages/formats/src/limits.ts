import { FileError } from './errors.js';

/** The most that the readers take. Each is far above real use, and below what exhausts memory. */
export const limits = Object.freeze({
  tableBytes: 500e6,
  /** Of an XLSX file once unpacked, and of its sheet's text with shared strings written out. */
  workbookBytes: 250e6,
  /** Rows × columns of a workbook's sheet, up to the last cell with a value. */
  workbookCells: 20e6,
  /** Rows × columns of one row group of a Parquet file. */
  parquetGroup: 50e6,
  tableColumns: 20_000,
  /** Rows that one run reads. `splitBy` takes any number. */
  rows: 10e6,
  /** Periods × columns that one run reads. */
  values: 50e6,
  /** Values of the column that a table is split by. */
  items: 200_000,
  /** Of an MPS file, or of each file of an SMPS problem. */
  mpsBytes: 100e6,
  modelBytes: 5e6,
  modelDepth: 20,
  /** Keys and values of a model, with every alias written out. */
  modelNodes: 1e6,
  variables: 100_000,
  /** Scenarios of one period. */
  scenarios: 100_000,
  /** Scenarios of a forecast, over all of its distinct spans of periods. */
  forecastScenarios: 10e6,
});

export function checkSize(file: string, bytes: number, most: number, mend: string): void {
  if (bytes <= most) return;
  const size = Math.ceil(bytes / 1e6);
  throw new FileError({ file }, `${size} MB is over the limit of ${most / 1e6} MB. ${mend}`);
}
