// Grid columns over a list of records.
import type { GridColumn } from './grid';

type ColumnMaker<T> = (
  label: string,
  value: (record: T) => string | number,
  format?: GridColumn['format'],
) => GridColumn;

export function columnsOver<T>(records: readonly T[]): ColumnMaker<T> {
  return (label, value, format) => ({ label, format, value: (row) => value(records[row] as T) });
}
