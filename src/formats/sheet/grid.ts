// Makes a sheet of rows of cells: finds the header below any title rows, and leaves out what is not a row of data.
import { InputError } from '../../model/errors';
import { info, warning, type Note } from '../../model/session';
import { count } from '../../model/words';
import { checkLimit } from '../limits';
import { columnOfCells, distinctNames, type Sheet } from './sheet';
import { isKnownName } from './vocabulary';

export interface GridRow {
  readonly cells: readonly string[];
  /** The line or spreadsheet row, from 1. */
  readonly line: number;
}

export interface Header {
  readonly index: number;
  /** How many different names it has, and how many of those are usual in trial data. */
  readonly names: number;
  readonly known: number;
}

export const HEADER_SEARCH_ROWS = 60;

/** A row that starts with such a word may be a spreadsheet's summary of the rows above. */
export const SUMMARY_LABEL = /^[\s,;]*((grand )?totals?|sum|mean|average|median|sd|stdev):?\s*([\t,;]|$)/i;

const isBlank = (cell: string): boolean => cell.trim() === '';

/** The first row, unless a later row of words has more names or clearly more familiar ones. */
export function findHeader(rows: readonly GridRow[]): Header {
  let best: Header = { index: 0, names: 0, known: 0 };
  rows.slice(0, HEADER_SEARCH_ROWS).forEach(({ cells }, index) => {
    const names = [...new Set(cells.map((cell) => cell.trim()))].filter(Boolean);
    const known = names.filter(isKnownName).length;
    const wordy = names.every((name) => !/^[-+.,\d]+$/.test(name));
    const wider = wordy && names.length > best.names && known >= best.known;
    const moreFamiliar = known > best.known && (known >= 2 || wordy) && names.length >= best.names / 2;
    const belowHeader = best.known >= 2 && names.length <= best.names && known < 2 * best.known;
    if (best.names === 0 || ((wider || moreFamiliar) && !belowHeader)) best = { index, names: names.length, known };
  });
  return best;
}

/** @param unit What the file's rows are called in messages. */
export function sheetOfGrid(rows: readonly GridRow[], format: string, unit: 'line' | 'row'): Sheet {
  const { index } = findHeader(rows);
  const header = rows[index]?.cells ?? [];
  const width = header.findLastIndex((cell) => !isBlank(cell)) + 1;
  const filled = rows.slice(index + 1).filter(({ cells }) => !cells.every(isBlank));
  const unrepeated = filled.filter(({ cells }) => header.slice(0, width).some((name, i) => name !== cells[i]));
  const body = withoutSummaryRows(unrepeated);
  checkLimit('cells', width * body.length);

  const long = body.find(({ cells }) => !cells.slice(header.length).every(isBlank));
  if (long) {
    throw new InputError(
      `${unit} ${long.line} has ${long.cells.length} cells, but the header on ${unit} ${rows[index]?.line} has ` +
        `${header.length}; a cell that holds the separator must be in quotes`,
    );
  }
  const notes: Note[] = [];
  const [repeats, summary] = [filled.length - unrepeated.length, unrepeated[body.length]];
  if (repeats > 0) notes.push(info(`The header is repeated ${count(repeats, 'time')}.`));
  if (summary) notes.push(warning(`From ${unit} ${summary.line} on there are totals or means, which are not trials.`));
  const short = body.filter(({ cells }) => cells.length < width);
  // Inquisit writes only as many stimulus columns as each trial has.
  if (short[0] && !header.slice(short[0].cells.length, width).every((name) => /^stimulus\w+\d$/.test(name))) {
    const where = `${count(short.length, 'row')}, first on ${unit} ${short[0].line}`;
    notes.push(
      warning(`There are fewer cells than the header has in ${where}. The last columns count as empty there.`),
    );
  }
  const used = (i: number): boolean => !isBlank(header[i] ?? '') || body.some(({ cells }) => !isBlank(cells[i] ?? ''));
  const columns = distinctNames(header)
    .map((name, i) => columnOfCells(name, () => body.map(({ cells }) => cells[i])))
    .filter((_, i) => used(i));
  return { format, height: body.length, columns, notes, placeOf: (row) => `${unit} ${body[row]?.line}` };
}

/** Drops the last rows if they are labelled as totals or means, in words that no trial has. */
function withoutSummaryRows(rows: readonly GridRow[]): readonly GridRow[] {
  const labelOf = ({ cells }: GridRow): string => cells.find((cell) => !isBlank(cell)) ?? '';
  const trials = rows.slice(0, rows.findLastIndex((row) => !SUMMARY_LABEL.test(labelOf(row))) + 1);
  const labels = rows.slice(trials.length).map(labelOf);
  const isCondition = new Set(labels).size < labels.length || trials.some((row) => labels.includes(labelOf(row)));
  return trials.length === 0 || isCondition ? rows : trials;
}
