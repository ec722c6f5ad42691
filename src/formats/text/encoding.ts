// Brings text to UTF-8, whichever encoding it was saved in.
import { isUtf8 } from 'node:buffer';
import { warning, type Note } from '../../model/session';

export interface Text {
  /** UTF-8 with no byte-order mark. */
  readonly bytes: Buffer;
  readonly notes: readonly Note[];
}

const SAMPLE_BYTES = 1024;

export function decodeText(source: Uint8Array): Text {
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.length);
  const utf16 = utf16OrderOf(bytes);
  if (utf16) return { bytes: Buffer.from(new TextDecoder(utf16).decode(bytes)), notes: [] };
  const unmarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  if (isUtf8(unmarked)) return { bytes: unmarked, notes: [] };
  const text = unmarked.toString('latin1').replace(/[^\r\n]+/g, decodeLine);
  const note = warning('Text that is not UTF-8 was read as Windows-1252. If names look wrong, save the file as UTF-8.');
  return { bytes: Buffer.from(text), notes: [note] };
}

/** Files are joined and appended to, so a line that is torn or in another encoding must not affect the others. */
function decodeLine(latin1: string): string {
  const bytes = Buffer.from(latin1, 'latin1');
  // Without `stream`, some Node releases decode Windows-1252 as Latin-1 and lose the euro sign and curly quotes.
  return isUtf8(bytes) ? bytes.toString() : new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

/** The start of a file as text, for telling formats apart. */
export function openingOf(source: Uint8Array): string {
  const sample = source.subarray(0, SAMPLE_BYTES);
  return new TextDecoder(utf16OrderOf(sample) ?? 'utf-8').decode(sample);
}

/** With no mark, UTF-16 shows in the zero half of each separator and digit. */
export function utf16OrderOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  let [first, second] = [0, 0];
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample[at] === 0 && sample[at + 1] !== 0) first++;
    if (sample[at] !== 0 && sample[at + 1] === 0) second++;
  }
  if (Math.max(first, second) < sample.length / 10) return undefined;
  return second > first ? 'utf-16le' : 'utf-16be';
}

export function decodeLines(source: Uint8Array): string[] {
  return linesOf(decodeText(source).bytes.toString());
}

/** Text as it must be appended to a file that holds these bytes, which someone may have saved again as UTF-16. */
export function encodeLike(existing: Uint8Array, text: string): Buffer {
  const order = utf16OrderOf(existing);
  if (!order) return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return order === 'utf-16be' ? bytes.swap16() : bytes;
}

export function linesOf(text: string): string[] {
  return text.split(/\r*\n|\r/);
}
