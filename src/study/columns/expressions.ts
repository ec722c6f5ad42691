// Evaluates `--where` and `--acc` expressions over the columns that they name.
import { findNamed } from '../../formats/sheet/sheet';
import { numberColumn, type Column } from '../../model/table';

export interface LazyColumn {
  readonly name: string;
  readonly read: () => Column;
}

/** A value for each row. Names in the expression match columns as flags do, whatever their case and spacing. */
export async function evaluate(
  expression: string,
  columns: readonly LazyColumn[],
  height: number,
): Promise<Float64Array> {
  const mentions = expression.matchAll(/col\(\s*(?:'((?:[^']|'')*)'|"([^"]*)")|([A-Za-z]\w*)/g);
  // Only mentioned columns are read. The others are named so that an error can list them.
  const known = new Map<string, Column>(columns.map(({ name }) => [name, numberColumn([])]));
  for (const [, single, double, bare] of mentions) {
    const name = single?.replaceAll("''", "'") ?? double ?? bare ?? '';
    const column = findNamed(columns, name);
    if (column) known.set(name, column.read());
  }
  const { evaluateOverColumns } = await import('../../matlab/expression');
  return evaluateOverColumns(expression, { height, columns: known });
}

export async function rowsWhere(expression: string, columns: readonly LazyColumn[], height: number): Promise<number[]> {
  const keep = await evaluate(expression, columns, height);
  return Array.from(keep.keys()).filter((row) => Boolean(keep[row]));
}
