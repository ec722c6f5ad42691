// Combines values: an item's repeats into one row, and two aligned tables into one.
import { columnOf } from '../../model/matlab-table';
import { numberColumn, pickColumn, textAt, type Column, type TrialTable } from '../../model/table';
import { cell, type Value } from '../../model/value';
import { statisticsOf, type Statistic } from '../descriptives';
import { NO_ROW, rowsOfItem, type Occurrences } from './items';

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

/** A row for each item. Numbers are reduced, skipping NaN. Anything else is collected in a cell. */
export function combineRows(
  table: TrialTable,
  items: Occurrences,
  statistic: Statistic,
  keepAlike: boolean,
): TrialTable {
  const { first, next } = items;
  const repeats = first.some((row) => row !== NO_ROW && (next[row] ?? NO_ROW) !== NO_ROW);
  function combine(column: Column): Column {
    if (!repeats && (column.kind !== 'number' || statistic === 'mean')) return pickColumn(column, first);
    if (column.kind === 'number') {
      const present = (rows: readonly number[]): number[] =>
        rows.map((row) => column.values[row] ?? NaN).filter((value) => !Number.isNaN(value));
      return numberColumn(first.map((_, item) => reduce(present(rowsOfItem(items, item)), statistic)));
    }
    const collected = first.map((_, item) => {
      const values = rowsOfItem(items, item).map((row) => valueAt(column, row));
      const collapses = values.length < 2 || (!keepAlike && values.every((value) => sameValue(value, values[0])));
      return collapses ? (values[0] ?? NaN) : cell(values);
    });
    return column.kind === 'text' ? columnOf(collected) : { kind: 'value', values: collected };
  }
  return {
    height: first.length,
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
