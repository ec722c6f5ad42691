// Reads a column's cells as numbers, however they were spelt, and says which cells are not numbers.
import { MISSING, type TextColumn } from '../../model/table';
import type { SheetColumn } from './sheet';

export interface Numbers {
  /** NaN where the cell is missing or stray. */
  readonly values: Float64Array;
  /** The rows whose text is neither a value nor a word for "missing". */
  readonly strayRows: readonly number[];
  /** How a spelling with two possible readings was taken. */
  readonly reading?: string;
}

const MISSING_VALUE = /^(na|nan|n\/a|n\.a\.|#n\/a|<na>|none|null|undefined|nr|\.|\[\s*(none)?\s*\])$/i;
const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const GROUPED = { ',': /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/, '.': /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/ };

export function meansMissing(text: string): boolean {
  return MISSING_VALUE.test(text);
}

/** Applies `read` to each different cell once. It gives undefined for stray text. */
export function readLevels({ codes, levels }: TextColumn, read: (text: string) => number | undefined): Numbers {
  const numbers = levels.map((level) => (meansMissing(level) ? NaN : read(level)));
  const values = new Float64Array(codes.length);
  const strayRows: number[] = [];
  codes.forEach((code, row) => {
    values[row] = numbers[code] ?? NaN;
    if (code !== MISSING && numbers[code] === undefined) strayRows.push(row);
  });
  return { values, strayRows };
}

export function numbersOf(column: SheetColumn): Numbers {
  const plain = column.plainNumbers?.();
  if (plain) return { values: plain, strayRows: [] };
  const texts = column.texts();
  const spelt = texts.levels.map(digitsOf);
  const thousands = thousandsMarkOf(spelt);
  const numbers = readLevels(texts, (text) => {
    const digits = digitsOf(text);
    const ungrouped = thousands && GROUPED[thousands].test(digits) ? digits.replaceAll(thousands, '') : digits;
    const dotted = ungrouped.replace(',', '.');
    return PLAIN.test(dotted) && Number.isFinite(Number(dotted)) ? Number(dotted) : undefined;
  });
  const grouped = thousands && spelt.find((digits) => GROUPED[thousands].test(digits));
  if (grouped) return { ...numbers, reading: `"${thousands}" separates thousands, as in ${grouped}` };
  const list = texts.levels.find((text) => /^\[.*\d\s*,.*\]$/.test(text));
  return list ? { ...numbers, reading: `the first value of a list such as ${list} is used` } : numbers;
}

/** The number in a cell, with plain digits and signs, out of any list (PsychoPy) or wrapper (NumPy). */
function digitsOf(text: string): string {
  const first = /^\[\s*([^,\]]*?)\s*(,.*)?\]$/.exec(text)?.[1] ?? text;
  return first
    .replace(/^np\.float\d+\((.*)\)$/, '$1')
    .replace(/[\uff0b-\uff19]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace('\u2212', '-')
    .replace(/(?<=^-?\d{1,3})[ '\u00a0\u202f\u2019](?=\d{3}(?!\d))/, '');
}

/**
 * `1,250` alone is a decimal. A mark separates thousands only if it does so wherever it appears, and the column also
 * has the other mark as its decimal, or whole numbers in the hundreds.
 */
function thousandsMarkOf(cells: readonly string[]): ',' | '.' | undefined {
  const numeric = cells.filter((cell) => /^[-+]?[\d.,]*\d$/.test(cell));
  const hundreds = numeric.some((cell) => /^\d{3}$/.test(cell) && !cell.startsWith('0'));
  return ([',', '.'] as const).find((mark) => {
    const marked = numeric.filter((cell) => cell.includes(mark));
    if (marked.length === 0 || !marked.every((cell) => GROUPED[mark].test(cell))) return false;
    const decimal = mark === ',' ? /^\d{3}\.|,.*\./ : /^\d{3},|\..*,/;
    // Among whole hundreds, 512.125 is an ordinary decimal and 1.250 is not.
    const small = mark === ',' || marked.every((cell) => /^[-+]?\d{1,2}\./.test(cell));
    return numeric.some((cell) => decimal.test(cell)) || (hundreds && small);
  });
}
