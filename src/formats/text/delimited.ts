// Reads CSV, TSV and other delimited text, however it was saved.
import { InputError } from '../../model/errors';
import { otherContents, type Contents, type Other, type Reader, type SourceFile } from '../reader';
import { isNumeral, isRemark, sheetOfGrid, SUMMARY_LABEL, type GridRow } from '../sheet/grid';
import type { Sheet, SheetColumn } from '../sheet/sheet';
import { isKnownName, namesMeasure } from '../sheet/vocabulary';
import { decodeText } from './encoding';
import { scanPlain } from './scanner';

const TABLE_EXTENSIONS = ['.csv', '.tsv', '.iqdat'];
const SEPARATOR_LINE = /^"?sep=(.).*/i;
const LONGEST_PLAIN_HEADER = 64 * 1024;
/** With fewer lines, uneven ones say too little about a file. */
const DIARY_LINES = 10;

export const delimitedReader: Reader<Promise<Contents>> = {
  extensions: [...TABLE_EXTENSIONS, '.txt', '.dat', '.tab', '.xpd'],
  async read(file) {
    const { bytes, notes } = decodeText(file.bytes);
    const sheet = readPlain(bytes) ?? (await readAny(bytes.toString(), file));
    if ('kind' in sheet) return sheet;
    if (lacksHeader(sheet)) {
      const doubtful = sheet.columns.some(({ name }) => namesMeasure(name));
      return { kind: 'other', reason: 'it has no header; add a first line that names the columns', doubtful };
    }
    return { kind: 'sheet', sheet: notes.length === 0 ? sheet : { ...sheet, notes: [...notes, ...sheet.notes] } };
  },
};

function formatOf(delimiter: string): string {
  return delimiter === '\t' ? 'TSV' : delimiter === ',' || delimiter === ';' ? 'CSV' : 'delimited text';
}

/** The common case: the first line is plainly a header, with one kind of separator. */
function readPlain(bytes: Buffer): Sheet | undefined {
  const header = bytes.toString('utf8', 0, Math.min(Math.max(bytes.indexOf('\n'), 0), LONGEST_PLAIN_HEADER));
  const [delimiter, rival] = ['\t', ';', ','].filter((separator) => header.includes(separator));
  if (!delimiter || rival) return undefined;
  const names = header.trimEnd().split(delimiter);
  if (!names.some((name) => !name.includes(' ') && namesMeasure(name))) return undefined;
  if (SUMMARY_LABEL.test(bytes.toString('utf8', bytes.lastIndexOf('\n', -2) + 1))) return undefined;
  const table = scanPlain(bytes, delimiter);
  const measure = table?.columns.find(({ name }) => namesMeasure(name));
  if (!table || (measure && holdsHeader(measure, names))) return undefined;
  const { height, columns } = table;
  const firstCell = (column: SheetColumn): string | undefined => {
    const start = bytes.indexOf('\n') + 1;
    return bytes.toString('utf8', start, bytes.indexOf('\n', start)).split(delimiter)[columns.indexOf(column)];
  };
  return { format: formatOf(delimiter), height, columns, notes: [], placeOf: (row) => `line ${row + 2}`, firstCell };
}

async function readAny(source: string, { extension }: SourceFile): Promise<Sheet | Other> {
  // Plain files never need the CSV parser, and start faster without it.
  const [{ findLayout }, { splitRows }] = await Promise.all([import('./records'), import('./quotes')]);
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
  const isDiary =
    evenShare < 0.5 && text.split('\n', DIARY_LINES).length === DIARY_LINES && !header.includes('latency');
  if (isDiary && !meantAsTable) {
    return { kind: 'other', reason: 'its lines are too uneven to be one table', doubtful: holdsTrials };
  }
  try {
    const rows = splitRows(text, delimiter);
    checkEnding(rows, header, text);
    return sheetOfGrid(rows, formatOf(delimiter), 'line');
  } catch (error) {
    // Stimulus lists, notes and other programs' output lie about in data folders, and are not damaged trials.
    if (!(error instanceof InputError) || holdsTrials) throw error;
    return { kind: 'other', reason: error.message, doubtful: meantAsTable };
  }
}

/** A name among a column's values may belong to the header of a second file, joined on below the first. */
function holdsHeader(column: SheetColumn, names: readonly string[]): boolean {
  return !column.plainNumbers?.() && column.texts().levels.some((level) => names.includes(level));
}

/** The first row is a trial if it is mostly numbers, or has some and its familiar words recur below, as `correct` may. */
function lacksHeader({ columns }: Sheet): boolean {
  const numerals = columns.filter(({ name }) => isNumeral(name)).length;
  const known = columns.filter(({ name }) => isKnownName(name));
  if (known.length === 0) return numerals * 2 > columns.length;
  return numerals > 0 && known.every((column) => column.texts().levels.includes(column.name));
}

function checkEnding(rows: readonly GridRow[], header: readonly string[], text: string): void {
  const [previous, last] = rows.slice(-2);
  const width = header.findLastIndex((name) => name.trim() !== '') + 1;
  if (text.endsWith('\n') || !previous || !last || last.cells.join('').trim() === '' || isRemark(last.cells)) return;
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
