// A tidy table as a CSV file that Excel opens rightly.
import { warning, type Note } from '../../model/session';
import { listOf } from '../../model/words';
import { csvOf } from '../csv-output';
import { rowsIn, type TidyColumns } from './tidy';

/** Excel spills a longer cell onto new rows, which throws out every column after it. */
const LONGEST_CELL = 32_767;
/** Without it, Excel reads the file in the system's old code page. */
const BYTE_ORDER_MARK = '\uFEFF';

export function spreadsheetOf(table: TidyColumns): { text: string; notes: Note[] } {
  const columns = new Map(table);
  const tooLong = [...table]
    .filter(([, cells]) => cells.some((cell) => typeof cell === 'string' && cell.length > LONGEST_CELL))
    .map(([name]) => name);
  for (const name of tooLong) columns.delete(name);
  const leftOut = warning(`Left out, as too long for a spreadsheet's cells: ${listOf(tooLong)}. Parquet keeps them.`);
  return {
    text: BYTE_ORDER_MARK + csvOf([...columns.keys()], rowsIn(columns)),
    notes: tooLong.length > 0 ? [leftOut] : [],
  };
}
