// Takes tables and datastructs apart for itemAlign, and puts the aligned columns together again.
import type { ItemSet, Label } from '../../analysis/align/items';
import { isDatastruct } from '../../model/datastruct';
import { InputError } from '../../model/errors';
import { cellsOf, trialTableOf, variableOf } from '../../model/matlab-table';
import { numberColumn, rowsOf, textAt, type Column, type TrialTable } from '../../model/table';
import { describe, field, is, matrix, unwrap, type Table, type Value } from '../../model/value';
import { isEmpty, shown } from '../arguments';
import { columnVector } from '../values';
import { cellColumn, tableOf } from './tables';

/** Joins a variable's name to the number of one of its columns, when it has several. No MATLAB name holds it. */
const PART = ':';

export interface TableSource {
  readonly table: Table;
  /** Each row's `cond`, as recorded. */
  readonly conds: readonly Value[] | undefined;
  /** The datastruct's own, or one made from `cond_str` and `cond`. */
  readonly condmap: Value;
  /** Every condition of both sets, numbered as in set 1 where it can be. */
  readonly masterMap: Table;
}

function mapOf(entries: ReadonlyMap<string, number>): Table {
  const [names, values] = [[...entries.keys()], [...entries.values()]];
  const columns = Object.entries({ descriptors: cellColumn(names), values: columnVector(values) });
  return { ...tableOf(entries.size, columns), rowNames: names };
}

/** A cell of numbers, such as `nesting`, is not a measure: it is collected and not averaged. */
function columnsOf(table: Table): Map<string, Column> {
  const columns = [...trialTableOf(table).columns].flatMap(([name, column]): [string, Column][] => {
    const variable = table.columns.get(name);
    if (is(variable, 'cell') && column.kind === 'number') return [[name, { kind: 'value', values: variable.items }]];
    if (!is(variable, 'matrix') || column.kind === 'number') return [[name, column]];
    return Array.from({ length: variable.data.length / table.height }, (_, part) => [
      `${part + 1}${PART}${name}`,
      numberColumn(variable.data.subarray(part * table.height, (part + 1) * table.height)),
    ]);
  });
  return new Map(columns);
}

/** The table's variables, with those that `columnsOf` split joined again. */
export function variablesIn({ height, columns }: TrialTable): Map<string, Value> {
  const parts = new Map<string, Column[]>();
  for (const [key, column] of columns) {
    const name = plainName(key);
    if (!parts.get(name)?.push(column)) parts.set(name, [column]);
  }
  const joined = ([first, ...rest]: Column[]): Value =>
    first && rest.length === 0 ? variableOf(first, height) : matrixOf(height, [first, ...rest]);
  return new Map([...parts].map(([name, own]) => [name, joined(own)]));
}

export function plainName(key: string): string {
  return key.replace(new RegExp(`^\\d+${PART}`), '');
}

/** A column that is absent or not numeric is NaN. */
export function matrixOf(height: number, columns: readonly (Column | undefined)[]): Value {
  const data = new Float64Array(height * columns.length).fill(NaN);
  columns.forEach((column, i) => column?.kind === 'number' && data.set(column.values, i * height));
  return matrix([height, columns.length], data);
}

function tableIn(value: Value, name: string): Table {
  const table = isDatastruct(value) ? field(value, 'trials') : value;
  if (is(table, 'table') && (table.height === 0 || table.columns.has('stim_id'))) return table;
  if (isEmpty(value)) return tableOf(0, []);
  throw new InputError(`${name} must be a datastruct or a table with a stim_id column, not ${shown(value)}`);
}

function valuesIn(table: Table, name: string): Value[] | undefined {
  const variable = table.columns.get(name);
  return variable === undefined ? undefined : cellsOf(variable).map((value) => unwrap(value) ?? NaN);
}

/** Conditions are matched by name where both sets have names, since each session numbers its own as it meets them. */
export function tableSets(set1: Value, set2: Value): { sets: [ItemSet, ItemSet]; tables: TableSource[] } {
  const given = [set1, set2].map((value, side) => ({ value, table: tableIn(value, `set${side + 1}`) }));
  const byName = given.every(({ table }) => table.height === 0 || table.columns.has('cond_str'));
  const master = new Map<string, number>();
  const taken = new Set<number>();

  const read = given.map(({ value, table }) => {
    const columns = columnsOf(table);
    const conds = valuesIn(table, 'cond');
    const own = new Map<string, number>();
    const numbers = conds?.map((cond, row) => {
      const name = byName ? (textAt(columns.get('cond_str'), row) ?? '') : describe(cond);
      if (!master.has(name)) {
        let number = typeof cond === 'number' && !Number.isNaN(cond) ? cond : 1;
        while (taken.has(number)) number++;
        master.set(name, number);
        taken.add(number);
      }
      own.set(name, typeof cond === 'number' ? cond : (master.get(name) ?? NaN));
      return byName ? master.get(name) : typeof cond === 'number' ? cond : name;
    });
    const ids = valuesIn(table, 'stim_id') ?? [];
    const labels = rowsOf(table).map((row): Label => (typeof ids[row] === 'number' ? ids[row] : describe(ids[row])));
    const data = new Map([...columns].filter(([key]) => !['stim_id', 'cond'].includes(plainName(key))));
    const set: ItemSet = { labels, conds: numbers, table: { height: table.height, columns: data } };
    return { set, table, conds, condmap: (isDatastruct(value) && field(value, 'condmap')) || mapOf(own) };
  });
  const masterMap = mapOf(master);
  return {
    sets: read.map(({ set }) => set) as [ItemSet, ItemSet],
    tables: read.map(({ table, conds, condmap }) => ({ table, conds, condmap, masterMap })),
  };
}
