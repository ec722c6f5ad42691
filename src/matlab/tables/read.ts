// Reads from a table: `t(rows, variables)`, `t{rows, variables}` and `t.name`.
import { matrix, type Table, type Value } from '../../model/value';
import { distinct } from '../values/arrays';
import { sideBySide } from '../values/operations';
import { propertiesOf, rowNamesOf } from './properties';
import { rowAndVariable, rowsAt, variablesAt } from './subscripts';
import { namesOf, tableRows, variableNamed, withVariables } from './table';

export function subtable(table: Table, subscripts: readonly Value[]): Table {
  const [rows, variables] = rowAndVariable(subscripts);
  const names = variablesAt(table, variables);
  const narrowed = withVariables(
    table,
    distinct(names).map((name, i) => [name, variableNamed(table, names[i] ?? '')]),
  );
  return rows === ':' ? narrowed : tableRows(narrowed, rowsAt(table, rows));
}

export function contentsOf({ height, columns }: Table): Value {
  return columns.size > 0 ? sideBySide([...columns.values()]) : matrix([height, 0], []);
}

const SPECIAL_MEMBERS = new Map<string, (table: Table) => Value>([
  ['Properties', propertiesOf],
  ['Row', rowNamesOf],
  ['Variables', contentsOf],
]);

export function hasMember(table: Table, name: string): boolean {
  return table.columns.has(name) || SPECIAL_MEMBERS.has(name);
}

export function tableMember(table: Table, name: string): Value {
  return table.columns.get(name) ?? SPECIAL_MEMBERS.get(name)?.(table) ?? variableNamed(table, memberName(table, name));
}

/** `t.(2)` is a table's second variable. */
export function memberName(table: Table, name: string): string {
  return /^\d+$/.test(name) && !table.columns.has(name) ? (namesOf(table)[Number(name) - 1] ?? `Var${name}`) : name;
}
