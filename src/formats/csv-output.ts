// Writes CSV in which numbers are unrounded, NaN is an empty cell, and text stays text in a spreadsheet.
import { stringify } from 'csv-stringify/sync';

export type CsvCell = string | number | undefined;

/**
 * Puts an apostrophe before text that a spreadsheet would work out as a formula; our readers take it off again.
 * Signed numbers and bare dashes, such as the toolbox's `---`, are no formulas.
 */
export function guardFormula(text: string): string {
  const harmless = /^([-+]\d*\.?\d+|[-+]+)$/.test(text);
  return !harmless && /^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text;
}

export function csvOf(columns: readonly string[], rows: readonly (readonly CsvCell[])[], delimiter = ','): string {
  return stringify([columns, ...rows], {
    delimiter,
    quoted_match: /[\r\n]/,
    cast: { string: guardFormula, number: (value) => (Number.isNaN(value) ? '' : String(value)) },
  });
}
