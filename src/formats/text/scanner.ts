// The fast path for plain delimited files: no quotes, and the same number of cells on every line. Cells stay as
// positions in the bytes until a column is asked for. A property test holds it equal to csv-parse.
import { MISSING, textColumn, type TextColumn } from '../../model/table';
import { checkLimit } from '../limits';
import { once } from '../sheet/memo';
import { cleanCell, distinctNames, relabel, type SheetColumn } from '../sheet/sheet';

const [LF, CR, QUOTE, MINUS, DOT, ZERO] = [10, 13, 34, 45, 46, 48];
/** Up to this many digits, a whole number divided by a power of ten is the correctly rounded decimal. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, n) => Number(`1e${n}`));

/** Cell i of the body runs from `starts[i]` to just before the separator at `starts[i + 1] - 1`. */
interface Cells {
  readonly bytes: Buffer;
  readonly starts: Int32Array;
  readonly width: number;
  readonly height: number;
}

/** The columns of a file whose header is its first line, or undefined if the file is not plain. */
export function scanPlain(bytes: Buffer, delimiter: string): { height: number; columns: SheetColumn[] } | undefined {
  const headerEnd = bytes.indexOf(LF);
  if (headerEnd < 0 || bytes.includes(QUOTE) || bytes.includes(0)) return undefined;
  const headerLine = bytes.toString('utf8', 0, headerEnd).replace(/\r$/, '');
  const header = headerLine.split(delimiter);
  if (header.length < 2 || headerLine.includes('\r') || header.some((name) => name.trim() === '')) return undefined;
  if (bytes.includes(headerLine, headerEnd)) return undefined;
  const cells = findCells(bytes, headerEnd + 1, delimiter.charCodeAt(0), header.length);
  if (!cells) return undefined;
  const columns = distinctNames(header).map((name, index) => ({
    name,
    texts: once(() => textsOf(cells, index)),
    plainNumbers: once(() => numbersOf(cells, index)),
  }));
  return { height: cells.height, columns };
}

function findCells(bytes: Buffer, from: number, delimiter: number, width: number): Cells | undefined {
  const end = bytes.length;
  let starts = new Int32Array(((end - from) >> 2) + width + 2);
  starts[0] = from;
  let [next, at, height] = [1, from, 0];
  while (at < end) {
    const rowEnd = next + width - 1;
    if (rowEnd >= starts.length) {
      checkLimit('cells', rowEnd);
      const grown = new Int32Array(starts.length * 2);
      grown.set(starts);
      starts = grown;
    }
    const rowStart = at;
    for (; at < end; at++) {
      const byte = bytes[at] as number;
      if (byte === delimiter) starts[next++] = at + 1;
      else if (byte <= CR) {
        if (byte === LF) break;
        if (byte === CR && bytes[at + 1] !== LF) return undefined;
      }
    }
    if (next !== rowEnd || isBlankRow(bytes, rowStart, at, delimiter)) return undefined;
    starts[next++] = ++at;
    height++;
  }
  return { bytes, starts, width, height };
}

/** The row may hold nothing but separators and spaces, of which some lie outside ASCII. */
function isBlankRow(bytes: Buffer, start: number, end: number, delimiter: number): boolean {
  for (let at = start; at < end; at++) {
    const byte = bytes[at] as number;
    if (byte > 32 && byte < 128 && byte !== delimiter) return false;
  }
  return true;
}

function numbersOf({ bytes, starts, width, height }: Cells, index: number): Float64Array | undefined {
  const values = new Float64Array(height);
  let [inHundreds, likeThousands] = [false, false];
  for (let row = 0, cell = index; row < height; row++, cell += width) {
    const start = starts[cell] as number;
    let end = (starts[cell + 1] as number) - 1;
    if (end > start && bytes[end - 1] === CR) end--;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let [whole, dot] = [0, -1];
    for (let at = first; at < end; at++) {
      const digit = (bytes[at] as number) - ZERO;
      if (digit >= 0 && digit <= 9) whole = whole * 10 + digit;
      else if (digit === DOT - ZERO && dot < 0) dot = at;
      else return undefined;
    }
    const digits = end - first - (dot < 0 ? 0 : 1);
    if (digits <= 0 && end > start) return undefined;
    if (dot < 0) inHundreds ||= digits === 3;
    else likeThousands ||= end - dot === 4 && dot - first <= 2;
    const size =
      digits > EXACT_DIGITS
        ? Number(bytes.toString('latin1', first, end))
        : whole / (POWERS_OF_TEN[dot < 0 ? 0 : end - dot - 1] as number);
    if (size === Infinity) return undefined;
    values[row] = end === start ? NaN : first > start ? -size : size;
  }
  // 512 beside 1.250 may mean 1250, which takes a closer look.
  return inHundreds && likeThousands ? undefined : values;
}

/** Finds repeated cells by a hash of their bytes, so that each different text is decoded once. */
function textsOf({ bytes, starts, width, height }: Cells, index: number): TextColumn {
  const codes = new Int32Array(height);
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * height + 1))).fill(MISSING);
  const [firstCells, levels]: [number[], string[]] = [[], []];
  for (let row = 0, cell = index; row < height; row++, cell += width) {
    const [start, end] = [starts[cell] as number, (starts[cell + 1] as number) - 1];
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ (bytes[at] as number), 0x01000193);
    let slot = (hash ^ (hash >>> 15)) & (slots.length - 1);
    let code = slots[slot] as number;
    while (code !== MISSING && !sameCell(bytes, starts, firstCells[code] as number, start, end)) {
      slot = (slot + 1) & (slots.length - 1);
      code = slots[slot] as number;
    }
    if (code === MISSING) {
      code = slots[slot] = firstCells.push(cell) - 1;
      levels.push(bytes.toString('utf8', start, end));
    }
    codes[row] = code;
  }
  return height === 0 ? textColumn([]) : relabel({ kind: 'text', codes, levels }, cleanCell);
}

function sameCell(bytes: Buffer, starts: Int32Array, cell: number, start: number, end: number): boolean {
  const other = starts[cell] as number;
  if ((starts[cell + 1] as number) - 1 - other !== end - start) return false;
  for (let i = 0; i < end - start; i++) if (bytes[other + i] !== bytes[start + i]) return false;
  return true;
}
