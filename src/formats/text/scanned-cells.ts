// Reads a column of a scanned file straight from its bytes, with no string made for a number or a repeated text.
// These loops run for every cell of a study, so they avoid closures and destructuring.
import { MISSING, relabel, type TextColumn } from '../../model/table';
import { cleanCell } from '../sheet/sheet';

const CR = 13;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
/** Up to this many digits, a whole number divided by a power of ten is the correctly rounded decimal. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, n) => Number(`1e${n}`));

/** Cell i of the body runs from `starts[i]` to just before the separator at `starts[i + 1] - 1`. */
export interface Cells {
  readonly bytes: Buffer;
  readonly starts: Int32Array;
  readonly width: number;
  readonly height: number;
}

export function numbersOf({ bytes, starts, width, height }: Cells, index: number): Float64Array | undefined {
  const values = new Float64Array(height);
  let [inHundreds, likeThousands] = [false, false];
  for (let row = 0, cell = index; row < height; row++, cell += width) {
    const start = starts[cell] as number;
    let end = (starts[cell + 1] as number) - 1;
    if (end > start && bytes[end - 1] === CR) end--;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let whole = 0;
    let dot = -1;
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

/** Most columns have a handful of levels, which are tried in turn. Further ones are looked up by their text. */
const FEW_LEVELS = 8;

export function textsOf({ bytes, starts, width, height }: Cells, index: number): TextColumn {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const codes = new Int32Array(height);
  const firstStarts: number[] = [];
  const lengths: number[] = [];
  const codeOf = new Map<string, number>();
  for (let row = 0, cell = index; row < height; row++, cell += width) {
    const start = starts[cell] as number;
    const length = (starts[cell + 1] as number) - 1 - start;
    let code = lengths.length - 1;
    while (code > MISSING && !(lengths[code] === length && sameBytes(view, firstStarts[code] as number, start, length)))
      code--;
    if (code === MISSING) {
      const text = bytes.toString('utf8', start, start + length);
      code = codeOf.get(text) ?? codeOf.size;
      if (code === codeOf.size) codeOf.set(text, code);
      if (code < FEW_LEVELS) [firstStarts[code], lengths[code]] = [start, length];
    }
    codes[row] = code;
  }
  return relabel({ kind: 'text', codes, levels: [...codeOf.keys()] }, cleanCell);
}

function sameBytes(view: DataView, first: number, second: number, length: number): boolean {
  let i = 0;
  for (; i + 4 <= length; i += 4) if (view.getInt32(first + i, true) !== view.getInt32(second + i, true)) return false;
  for (; i < length; i++) if (view.getUint8(first + i) !== view.getUint8(second + i)) return false;
  return true;
}
