// Finds the trials that easyScore's `trials` option names.
import type { Session } from '../model/session';
import { rowsOf, textAt } from '../model/table';
import { field, is } from '../model/value';

/** A row number counted from 1, a stimulus (every showing of it) or a row name such as `CAT (repeat 1)`. */
export type TrialName = number | string;

/** The matching rows, in the session's order. A name that matches nothing is ignored. */
export function rowsNamed({ trials, datastruct }: Session, names: readonly TrialName[]): number[] {
  const wanted = new Set<TrialName | undefined>(names);
  const table = field(datastruct, 'trials');
  const rowNames = is(table, 'table') && table.height === trials.height ? table.rowNames : [];
  const stim = trials.columns.get('stim');
  return rowsOf(trials).filter((row) => [row + 1, textAt(stim, row), rowNames[row]].some((name) => wanted.has(name)));
}
