import { z } from 'zod';

const name = (description: string) => z.string().describe(description).optional();
const names = (description: string) =>
  z
    .union([z.string(), z.array(z.string())])
    .describe(description)
    .optional();
const choice = <const Values extends readonly string[]>(values: Values, description: string) =>
  z.enum(values).describe(description).optional();

/** The keys of a model's `table`. Each is the command's flag of the same name. */
export const tableKeys = {
  by: names('The columns that name an item. Each item is run on its own.'),
  key: name('Of a long table: the column of names, or several as A,B.'),
  value: name('Of a long table: the column of numbers.'),
  known: names('Columns whose values are known before the period, such as a price.'),
  inStock: name('The column in which 0 or false marks a row that sold out.'),
  outOfStock: name('The column in which a number above 0, or true, marks a row that sold out.'),
  itemColumns: names('Of a wide table: the columns that are each an item.'),
  fillDown: names('A row that leaves all of these columns empty takes them from the row above.'),
  where: names('Only the rows that meet all of these are read, as in "Status != Draft".'),
  returns: names('A row that meets any of these is a return, as in "Type = Credit note".'),
  negate: z.boolean().describe('Sales are written below zero, as in a stock ledger.').optional(),
  times: name("The column with the units that each of a row's quantity holds."),
  date: name('The column of dates, several as year,week, or none to take the rows as they come.'),
  dateOrder: choice(['dmy', 'mdy'], 'How to read 01/02/2026.'),
  decimal: choice(['point', 'comma'], 'How to read 1,234.'),
  missing: choice(['zero', 'skip', 'previous'], 'What a missing value is.'),
  sum: z.boolean().describe('Add up the rows of each date.').optional(),
  per: choice(['hour', 'day', 'week', 'month'], 'Add up the rows of each such period.'),
  count: z.boolean().describe('Take each row as one unit, and add them up.').optional(),
  sheet: z
    .union([z.string(), z.number()])
    .describe("Of a workbook: the sheet's name, or its number from 1.")
    .optional(),
  encoding: name('The encoding of a text file, such as windows-1250.'),
};
