// Writes CSV in which numbers are unrounded, NaN is an empty cell, and text stays text in a spreadsheet.

export type CsvCell = string | number | undefined;

/**
 * Puts an apostrophe before text that a spreadsheet would work out as a formula; our readers take it off again.
 * Signed numbers and bare dashes, such as the toolbox's `---`, are no formulas.
 */
export function guardFormula(text: string): string {
  return /^'*[=+\-@\t\r]/.test(text) && !/^([-+]\d*\.?\d+|[-+]+)$/.test(text) ? `'${text}` : text;
}

function csvCell(cell: CsvCell, delimiter: string): string {
  if (typeof cell !== 'string') return cell === undefined || Number.isNaN(cell) ? '' : String(cell);
  const text = guardFormula(cell);
  return /["\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Written here because csv-stringify takes longer over 100,000 rows than aligning them does. */
export function csvLine(cells: readonly CsvCell[], delimiter = ','): string {
  return `${cells.map((cell) => csvCell(cell, delimiter)).join(delimiter)}\n`;
}

export function csvOf(columns: readonly string[], rows: readonly (readonly CsvCell[])[], delimiter = ','): string {
  return [columns, ...rows].map((cells) => csvLine(cells, delimiter)).join('');
}
