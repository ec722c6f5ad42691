// Sessions as one tidy table: a row a trial, with nothing in a cell but a number or text.
import { ratingVariables } from '../../analysis/ratings';
import { Spellings } from '../../analysis/spellings';
import { cellsOf } from '../../model/matlab-table';
import type { Session } from '../../model/session';
import { rowsOf, textAt, type Column } from '../../model/table';
import { describe, is, unwrap, type Table, type Value } from '../../model/value';

/** Undefined is missing. */
export type TidyCell = string | number | undefined;
export type TidyColumns = Map<string, readonly TidyCell[]>;

/** These repeat another column, or hold tables that are exported as the variables made from them. */
const REDUNDANT = new Set(['ppt_name', 'acc_str', 'rt_str', 'respmap', 'resp_man', 'resp_auto', 'resp_auto_labels']);

/** A matrix is written as in MATLAB, with spaces between columns and semicolons between rows. */
function flatten(value: Value | undefined): TidyCell {
  if (typeof value === 'number' || typeof value === 'boolean') return Number.isNaN(value) ? undefined : Number(value);
  if (is(value, 'table')) return flattenTable(value);
  if (!is(value, 'matrix')) return describe(value) || undefined;
  const height = value.dims[1] === 1 ? 1 : (value.dims[0] ?? 1);
  const rows = Array.from({ length: Math.min(height, value.data.length) }, (): number[] => []);
  value.data.forEach((number, i) => rows[i % height]?.push(number));
  return rows.map((row) => row.join(' ')).join('; ') || undefined;
}

/** A trial's log of key presses, say, written like a matrix. */
function flattenTable(table: Table): TidyCell {
  const columns = [...table.columns.values()].map(cellsOf);
  const row = (i: number): string => columns.map((cells) => flatten(unwrap(cells[i])) ?? NaN).join(' ');
  return rowsOf(table).map(row).join('; ') || undefined;
}

function cellsIn(column: Column, height: number): TidyCell[] {
  if (column.kind === 'text') return rowsOf({ height }).map((row) => textAt(column, row) || undefined);
  return Array.from<Value, TidyCell>(column.values, (value) => flatten(unwrap(value)));
}

/** The trial's number, its conditions by name, and then whatever was recorded. */
export function trialColumns({ trials, factors, datastruct }: Session): TidyColumns {
  const { height } = trials;
  const columns: TidyColumns = new Map([['trial', rowsOf(trials).map((row) => row + 1)]]);
  for (const { name, conditions } of factors) columns.set(name, cellsIn(conditions, height));
  for (const [name, column] of trials.columns) {
    const isCondition = factors.some((factor) => factor.name === name) || (datastruct && /^cond(_str)?$/.test(name));
    if (!isCondition && !REDUNDANT.has(name)) columns.set(name, cellsIn(column, height));
  }
  for (const [name, values] of ratingVariables(trials)) {
    columns.set(columns.has(name) ? `man_${name}` : name, cellsIn({ kind: 'number', values }, height));
  }
  return columns;
}

function labelledColumns(session: Session): TidyColumns {
  const own = trialColumns(session);
  const columns: TidyColumns = new Map();
  for (const name of ['experiment', 'participant', 'session', 'file', 'origin'] as const) {
    columns.set(name, Array<TidyCell>(session.trials.height).fill(session[name] || undefined));
  }
  for (const [name, cells] of own) {
    const label = columns.get(name);
    if (!label) columns.set(name, cells);
    else if (cells.some((cell) => String(cell) !== String(label[0]))) columns.set(`${name}_recorded`, cells);
  }
  return columns;
}

/** Columns are matched by name, whatever its case and punctuation. A session that lacks one has it missing. */
export function tidyTable(sessions: readonly Session[]): TidyColumns {
  const height = sessions.reduce((total, { trials }) => total + trials.height, 0);
  const table = new Map<string, TidyCell[]>();
  const spellings = new Spellings();
  let start = 0;
  for (const session of sessions) {
    const own = labelledColumns(session);
    const names = spellings.of([...own.keys()]);
    for (const [i, cells] of [...own.values()].entries()) {
      const name = names[i] ?? '';
      const column = table.get(name) ?? Array<TidyCell>(height).fill(undefined);
      cells.forEach((cell, row) => (column[start + row] = cell));
      table.set(name, column);
    }
    start += session.trials.height;
  }
  return table;
}

export function rowsIn(columns: TidyColumns): TidyCell[][] {
  const all = [...columns.values()];
  return (all[0] ?? []).map((_, row) => all.map((cells) => cells[row]));
}
