// Finds the trials that easyScore's `trials` option names.
import type { Session } from '../model/session';
import { rowsOf, textAt } from '../model/table';
import { field, is } from '../model/value';

/** A row number counted from 1, a range of them, a stimulus (every showing) or a row name such as `CAT (repeat 1)`. */
export type TrialName = number | { readonly from: number; readonly to: number } | string;

/** Typed text, in which `7` is a row and `1:20` a range of rows. */
export function trialNameOf(text: string): TrialName {
  const [, from, to] = /^(\d+)\s*:\s*(\d+)$/.exec(text) ?? [];
  if (from && to) return { from: Number(from), to: Number(to) };
  return /^\d+$/.test(text) ? Number(text) : text;
}

/** The matching rows, in the session's order. A name that matches nothing is ignored. */
export function rowsNamed({ trials, datastruct }: Session, names: readonly TrialName[]): number[] {
  const wanted = new Set<TrialName | undefined>(names);
  const table = field(datastruct, 'trials');
  const rowNames = is(table, 'table') && table.height === trials.height ? table.rowNames : [];
  const stim = trials.columns.get('stim');
  const ranges = names.filter((name) => typeof name === 'object');
  const isNamed = (row: number): boolean =>
    [row + 1, textAt(stim, row), rowNames[row]].some((name) => wanted.has(name));
  return rowsOf(trials).filter(
    (row) => isNamed(row) || ranges.some(({ from, to }) => from <= row + 1 && row + 1 <= to),
  );
}
