// Changed copies of a datastruct and of its maps.
import { withRow } from './growing-table';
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

export function withEntry(map: Table, descriptor: string, value: Value): Table {
  return withRow(map, descriptor, new Map(Object.entries({ descriptors: descriptor, values: value })));
}
