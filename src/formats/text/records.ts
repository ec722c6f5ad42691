// Splits delimited text into rows of cells, and works out which separator it uses.
import { CsvError, parse, type Options } from 'csv-parse/sync';
import { InputError } from '../../model/errors';
import { checkLimit } from '../limits';
import { findHeader, HEADER_SEARCH_ROWS, type GridRow } from '../sheet/grid';

const SEPARATORS = ['\t', ';', ',', '|', ' '];
const SAMPLE_CHARACTERS = 256 * 1024;

/** `text` has LF line ends. */
export function parseRows(text: string, delimiter: string, options: Options = {}): GridRow[] {
  const rows: GridRow[] = [];
  let [line, cellCount] = [1, 0];
  try {
    parse(
      delimiter === ' '
        ? text.replace(/^ +| +$/gm, '').replace(/("[^"\n]*")| +/g, (_, quoted?: string) => quoted ?? ' ')
        : text,
      {
        delimiter,
        record_delimiter: '\n',
        relax_column_count: true,
        relax_quotes: true,
        ltrim: true,
        ...options,
        on_record: (cells: string[], { lines }) => {
          checkLimit('cells', (cellCount += cells.length));
          rows.push({ cells, line });
          line = lines + 1;
          return null;
        },
      },
    );
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError(
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? `a quote that opens on line ${line} is never closed; the file may be cut off`
        : `line ${line} cannot be split into cells (${error.message})`,
    );
  }
  return rows;
}

export interface Layout {
  readonly delimiter: string;
  readonly header: readonly string[];
  /** The share of the first rows that are as wide as the header. */
  readonly evenShare: number;
}

/** The separator that gives the most familiar header, and after that the most even rows. */
export function findLayout(text: string, declared?: string): Layout {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const layouts = (declared ? [declared] : SEPARATORS).map((delimiter) => {
    const rows = parseRows(sample, delimiter, { to: HEADER_SEARCH_ROWS, skip_records_with_error: true });
    const { index, known, names } = findHeader(rows);
    const header = rows[index]?.cells ?? [];
    const body = rows.slice(index + 1).filter(({ cells }) => cells.join('') !== '');
    const even = body.filter(
      ({ cells }) => Math.abs(cells.length - header.length) <= Number(cells.at(-1) === '' || header.at(-1) === ''),
    );
    const evenShare = body.length === 0 ? 1 : even.length / body.length;
    // Spaces also occur inside names and prose, so they separate only where every row agrees and nothing else does.
    const fits =
      names > 1 && (delimiter !== ' ' || (evenShare === 1 && body.length > 0 && !/[\t;,|]/.test(header.join(''))));
    return { delimiter, header, evenShare, rank: fits ? known + 2 * evenShare + 1 - 1 / names : 0 };
  });
  return layouts.reduce((best, layout) => (layout.rank > best.rank ? layout : best));
}
