// Changed copies of a datastruct.
import { cell, field, is, struct, type Struct, type Table, type Value } from './value';

export function withFields(datastruct: Struct, fields: Readonly<Record<string, Value>>): Struct {
  return struct([...(datastruct.records[0] ?? []), ...Object.entries(fields)]);
}

/** `params` is a table of one row, which holds all but numbers and logicals in cells. */
export function withParams(datastruct: Struct, params: Readonly<Record<string, Value>>): Struct {
  const before = field(datastruct, 'params');
  const columns = new Map(is(before, 'table') ? before.columns : []);
  for (const [name, value] of Object.entries(params)) {
    columns.set(name, typeof value === 'number' || typeof value === 'boolean' ? value : cell([value]));
  }
  const table: Table = { kind: 'table', height: 1, columns, rowNames: [] };
  return withFields(datastruct, { params: table });
}
