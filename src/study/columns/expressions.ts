// Evaluates `--where` and `--acc` expressions over the columns that they name.
import { findNamed } from '../../formats/sheet/sheet';
import { InputError } from '../../model/errors';
import type { Column } from '../../model/table';

export interface LazyColumn {
  readonly name: string;
  readonly read: () => Column;
}

/** A value for each row. Names in the expression match columns as flags do, whatever their case and spacing. */
export async function evaluate(expression: string, columns: readonly LazyColumn[], height: number): Promise<Float64Array> {
  const mentions = expression.matchAll(/col\(\s*(?:'((?:[^']|'')*)'|"([^"]*)")|([A-Za-z]\w*)/g);
  const used = new Map<string, Column>();
  for (const [, single, double, bare] of mentions) {
    const name = single?.replaceAll("''", "'") ?? double ?? bare ?? '';
    const column = findNamed(columns, name);
    if (column && !used.has(name)) used.set(name, column.read());
  }
  const { evaluateOverColumns } = await import('../../matlab/expressions');
  try {
    return evaluateOverColumns(expression, { height, columns: used });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.message.replace(/\.$/, '')}; the file's columns are ${columns.map(({ name }) => name).slice(0, 40).join(', ')}`);
  }
}

export async function rowsWhere(expression: string, columns: readonly LazyColumn[], height: number): Promise<number[]> {
  const keep = await evaluate(expression, columns, height);
  return Array.from(keep.keys()).filter((row) => Boolean(keep[row]));
}
