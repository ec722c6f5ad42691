// The fast path for plain delimited files: no quotes, and the same number of cells on every line. Cells stay as
// positions in the bytes until a column is asked for. A property test holds it equal to csv-parse.
import { checkLimit } from '../limits';
import { once } from '../sheet/memo';
import { distinctNames, type SheetColumn } from '../sheet/sheet';
import { numbersOf, textsOf, type Cells } from './scanned-cells';

const LF = 10;
const CR = 13;
const QUOTE = 34;

/** The columns of a file whose header is its first line, or undefined if the file is not plain. */
export function scanPlain(bytes: Buffer, delimiter: string): { height: number; columns: SheetColumn[] } | undefined {
  const headerEnd = bytes.indexOf(LF);
  if (headerEnd < 0 || bytes.includes(QUOTE) || bytes.includes(0) || hasLoneCr(bytes)) return undefined;
  const headerLine = bytes.toString('utf8', 0, headerEnd).replace(/\r$/, '');
  const header = headerLine.split(delimiter);
  if (header.length < 2 || header.some((name) => name.trim() === '')) return undefined;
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

const CHUNK_BYTES = 1 << 15;
const chunkStarts = new Int32Array(CHUNK_BYTES + 1);
/** What a byte adds to a counter whose lower half counts cells and whose upper half counts lines. */
const steps = new Int32Array(256);
steps[LF] = 0x10001;

/** Notes where each cell starts. The loop has no branch on the data, as a wrongly predicted one costs several bytes. */
function scanChunk(bytes: Buffer, from: number, to: number): number {
  let counter = 0;
  for (let at = from; at < to; at++) {
    chunkStarts[counter & 0xffff] = at + 1;
    counter = (counter + (steps[bytes[at] as number] as number)) | 0;
  }
  return counter;
}

function findCells(bytes: Buffer, from: number, delimiter: number, width: number): Cells | undefined {
  let starts = Int32Array.of(from);
  let [found, height] = [1, 0];
  for (let at = from; at < bytes.length; at += CHUNK_BYTES) {
    steps[delimiter] = 1;
    const counter = scanChunk(bytes, at, Math.min(at + CHUNK_BYTES, bytes.length));
    steps[delimiter] = 0;
    const added = counter & 0xffff;
    checkLimit('cells', found + added);
    if (found + added >= starts.length) {
      const grown = new Int32Array(2 * (found + added));
      grown.set(starts);
      starts = grown;
    }
    starts.set(chunkStarts.subarray(0, added), found);
    found += added;
    height += counter >>> 16;
  }
  if (bytes.at(-1) !== LF) [starts[found++], height] = [bytes.length + 1, height + 1];
  const cells = { bytes, starts, width, height };
  return found - 1 === width * height && hasPlainRows(cells, delimiter) ? cells : undefined;
}

/** Every row ends where its line does, and none is blank. */
function hasPlainRows({ bytes, starts, width, height }: Cells, delimiter: number): boolean {
  for (let cell = 0; cell < width * height; cell += width) {
    const end = (starts[cell + width] as number) - 1;
    if (end < bytes.length && bytes[end] !== LF) return false;
    if (isBlankRow(bytes, starts[cell] as number, end, delimiter)) return false;
  }
  return true;
}

function hasLoneCr(bytes: Buffer): boolean {
  for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) if (bytes[at + 1] !== LF) return true;
  return false;
}

/** The row may hold nothing but separators and spaces, of which some lie outside ASCII. */
function isBlankRow(bytes: Buffer, start: number, end: number, delimiter: number): boolean {
  for (let at = start; at < end; at++) {
    const byte = bytes[at] as number;
    if (byte > 32 && byte < 128 && byte !== delimiter) return false;
  }
  return true;
}
