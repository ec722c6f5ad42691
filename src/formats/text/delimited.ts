// Reads CSV, TSV and other delimited text, however it was saved.
import { InputError } from '../../model/errors';
import { otherContents, type Contents, type Reader, type SourceFile } from '../reader';
import { sheetOfGrid, SUMMARY_LABEL, type GridRow } from '../sheet/grid';
import type { Sheet } from '../sheet/sheet';
import { namesMeasure } from '../sheet/vocabulary';
import { decodeText } from './encoding';
import { scanPlain } from './scanner';

const TABLE_EXTENSIONS = ['.csv', '.tsv', '.iqdat'];
const SEPARATOR_LINE = /^"?sep=(.).*/i;
const LONGEST_PLAIN_HEADER = 64 * 1024;

export const delimitedReader: Reader<Promise<Contents>> = {
  extensions: [...TABLE_EXTENSIONS, '.txt', '.dat', '.tab'],
  async read(file) {
    const { bytes, notes } = decodeText(file.bytes);
    const sheet = readPlain(bytes) ?? (await readAny(bytes.toString(), file));
    if ('kind' in sheet) return sheet;
    return { kind: 'sheet', sheet: { ...sheet, notes: [...notes, ...sheet.notes] } };
  },
};

function formatOf(delimiter: string): string {
  return delimiter === '\t' ? 'TSV' : delimiter === ',' || delimiter === ';' ? 'CSV' : 'delimited text';
}

/** The common case: the first line is plainly a header, with one kind of separator. */
function readPlain(bytes: Buffer): Sheet | undefined {
  const header = bytes.toString('utf8', 0, Math.min(Math.max(bytes.indexOf('\n'), 0), LONGEST_PLAIN_HEADER));
  const [delimiter, rival] = ['\t', ';', ','].filter((separator) => header.includes(separator));
  if (!delimiter || rival || !header.split(delimiter).some((name) => !name.includes(' ') && namesMeasure(name)))
    return undefined;
  if (SUMMARY_LABEL.test(bytes.toString('utf8', bytes.lastIndexOf('\n', -2) + 1))) return undefined;
  const table = scanPlain(bytes, delimiter);
  return table && { ...table, format: formatOf(delimiter), notes: [], placeOf: (row) => `line ${row + 2}` };
}

async function readAny(source: string, { extension }: SourceFile): Promise<Sheet | Contents> {
  const { findLayout, parseRows } = await import('./records');
  const text = tidied(source);
  const meantAsTable = TABLE_EXTENSIONS.includes(extension);
  if (text.trim() === '') return otherContents('it is empty');
  const { delimiter, header, evenShare } = findLayout(text, SEPARATOR_LINE.exec(source)?.[1]);
  const holdsTrials = header.some(namesMeasure);
  if (text.includes('\0') && (meantAsTable || holdsTrials)) {
    const line = text.slice(0, text.indexOf('\0')).split('\n').length;
    throw new InputError(`line ${line} holds binary data; the file is damaged or is not text`);
  }
  // A lab's diary may print a table of trials among its other lines. Inquisit's rows are uneven by design.
  if (!meantAsTable && evenShare < 0.5 && text.split('\n', 10).length === 10 && !header.includes('latency')) {
    return { kind: 'other', reason: 'its lines are too uneven to be one table', doubtful: holdsTrials };
  }
  try {
    const rows = splitRows(text, delimiter, parseRows);
    checkEnding(rows, header, text);
    return sheetOfGrid(rows, formatOf(delimiter), 'line');
  } catch (error) {
    // Stimulus lists, notes and other programs' output lie about in data folders, and are not damaged trials.
    if (!(error instanceof InputError) || holdsTrials) throw error;
    return { kind: 'other', reason: error.message, doubtful: meantAsTable };
  }
}

/** Tab-separated writers often leave quotes as they are, so one that opens a cell and swallows lines is plain text. */
function splitRows(text: string, delimiter: string, parseRows: typeof import('./records').parseRows): GridRow[] {
  if (delimiter === '\t' && text.includes('"')) {
    const literal = parseRows(text, delimiter, { quote: false });
    const widths = new Set(literal.filter(({ cells }) => cells.length > 1).map(({ cells }) => cells.length));
    const unpaired = literal.some(({ cells }) => cells.some((cell) => /^"[^"]*$/.test(cell)));
    if (unpaired && widths.size === 1 && literal.every(({ cells }) => cells.length > 1 || !cells[0]?.includes('"')))
      return literal;
  }
  return parseRows(text, delimiter);
}

function checkEnding(rows: readonly GridRow[], header: readonly string[], text: string): void {
  const [previous, last] = rows.slice(-2);
  const width = header.findLastIndex((name) => name.trim() !== '') + 1;
  if (text.endsWith('\n') || !previous || !last || last.cells.join('').trim() === '') return;
  if (last.cells.length < Math.min(width, previous.cells.length)) {
    throw new InputError(
      `the file is cut off: line ${last.line} stops after ${last.cells.length} of ${width} cells; ` +
        'to score the rows before it, remove that line from a copy',
    );
  }
}

/** Takes off Excel's `sep=` line and the Ctrl+Z of old DOS programs, and makes every line end an LF. */
function tidied(source: string): string {
  const text = source.replace(SEPARATOR_LINE, '').replace(/\r*\n|\r/g, '\n');
  return withRowNameHeader(text.endsWith('\x1a') ? text.slice(0, -1) : text);
}

/** R's `write.table` starts each row with a quoted row name, for which the header has no cell. */
function withRowNameHeader(text: string): string {
  const [, header = '', row = '', separator] = /^(".*)\n("\d+"([\t;, ]).*[^\t;,\n])\n/.exec(text) ?? [];
  const width = (line: string): number => line.replace(/"[^"]*"/g, '').split(separator ?? '').length;
  return separator && width(row) === width(header) + 1 ? `""${separator}${text}` : text;
}
