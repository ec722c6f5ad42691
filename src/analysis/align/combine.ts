// Combines values: an item's repeats into one row, and two aligned tables into one.
import { columnOf } from '../../model/matlab-table';
import { numberColumn, pickColumn, textAt, type Column, type TrialTable } from '../../model/table';
import { cell, type Value } from '../../model/value';
import { statisticsOf, type Statistic } from '../descriptives';

function valueAt(column: Column, row: number): Value {
  return column.kind === 'text' ? (textAt(column, row) ?? '') : (column.values[row] ?? NaN);
}

function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  const spelled = (value: unknown): string =>
    JSON.stringify(value, (_, part: unknown) => (part instanceof Map ? [...part] : part));
  return Object.is(a, b) || (typeof a === 'object' && spelled(a) === spelled(b));
}

function reduce(values: number[], statistic: Statistic): number {
  if (values.length === 0) return NaN;
  // Most items occur once, and sorting a list of one for each of them would be most of the work.
  if (values.length === 1 && statistic === 'mean') return values[0] ?? NaN;
  return statisticsOf(values, [statistic])[0] ?? NaN;
}

/** A row for each list of rows. Numbers are reduced, skipping NaN. Anything else is collected in a cell. */
export function combineRows(
  table: TrialTable,
  groups: readonly (readonly number[])[],
  statistic: Statistic,
  keepAlike: boolean,
): TrialTable {
  const firstRows = groups.map((rows) => rows[0] ?? -1);
  const repeats = groups.some((rows) => rows.length > 1);
  function combine(column: Column): Column {
    if (!repeats && (column.kind !== 'number' || statistic === 'mean')) return pickColumn(column, firstRows);
    if (column.kind === 'number') {
      const present = (rows: readonly number[]): number[] =>
        rows.map((row) => column.values[row] ?? NaN).filter((value) => !Number.isNaN(value));
      return numberColumn(groups.map((rows) => reduce(present(rows), statistic)));
    }
    const collected = groups.map((rows) => {
      const values = rows.map((row) => valueAt(column, row));
      const collapses = values.length < 2 || (!keepAlike && values.every((value) => sameValue(value, values[0])));
      return collapses ? (values[0] ?? NaN) : cell(values);
    });
    return column.kind === 'text' ? columnOf(collected) : { kind: 'value', values: collected };
  }
  return {
    height: groups.length,
    columns: new Map([...table.columns].map(([name, column]) => [name, combine(column)])),
  };
}

/** Each variable from both sets in turn, as `X_set1` and `X_set2`, unless `merge` makes one column of its numbers. */
export function sideBySide(first: TrialTable, second: TrialTable, merge?: Statistic): TrialTable {
  const mergePair = (a: number, b: number, how: Statistic): number => {
    if (how === 'diff') return a - b;
    return Number.isNaN(a) || Number.isNaN(b) ? NaN : reduce([a, b], how);
  };
  const columns = new Map<string, Column>();
  for (const name of new Set([...first.columns.keys(), ...second.columns.keys()])) {
    const [a, b] = [first.columns.get(name), second.columns.get(name)];
    if (merge && a?.kind === 'number' && b?.kind === 'number') {
      columns.set(name, numberColumn(a.values.map((value, row) => mergePair(value, b.values[row] ?? NaN, merge))));
      continue;
    }
    if (a) columns.set(`${name}_set1`, a);
    if (b) columns.set(`${name}_set2`, b);
  }
  return { height: first.height, columns };
}
