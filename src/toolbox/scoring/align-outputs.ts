// An alignment in each of itemAlign's three output formats: all of the outputs that come before `info`.
import type { Alignment } from '../../analysis/align/align';
import type { Item, Items, Label, Side } from '../../analysis/align/items';
import { pickRows, type TrialTable } from '../../model/table';
import { cell, EMPTY, struct, type Table, type Value } from '../../model/value';
import { columnVector, NO_CELLS } from '../values';
import type { AlignInputs } from './align-inputs';
import { matrixOf, variablesIn } from './align-tables';
import { cellColumn, distinctRowNames, tableOf } from './tables';

/** Numbers, with NaN for none, or else a cell vector, with '' for none. */
export function vectorOf(values: readonly (Value | undefined)[]): Value {
  const isNumeric = values.every((value) => value === undefined || typeof value === 'number');
  return isNumeric ? columnVector(values.map((value) => value ?? NaN)) : cellColumn(values.map((value) => value ?? ''));
}

/** An item's condition as its set gave it. */
export function givenCond({ conds, rows }: Item, side: Side, { tables }: AlignInputs): Value | undefined {
  return tables ? tables[side]?.conds?.[rows[side][0] ?? -1] : conds[side];
}

/** The variables that a matrix has columns for. */
export function numericNames({ merged, set1 }: Alignment): string[] {
  return [...(merged ?? set1).columns].filter(([, { kind }]) => kind === 'number').map(([name]) => name);
}

/** The merged data alone, or a struct with each set's. */
function perSet(alignment: Alignment, name: string, convert: (table: TrialTable, side?: Side) => Value): Value {
  const { merged, set1, set2 } = alignment;
  if (merged) return convert(merged);
  return struct([
    [`${name}1`, convert(set1, 0)],
    [`${name}2`, convert(set2, 1)],
  ]);
}

function numbersIn(table: TrialTable, names: readonly string[]): Value {
  return matrixOf(
    table.height,
    names.map((name) => table.columns.get(name)),
  );
}

export function matrixOutputs(alignment: Alignment, inputs: AlignInputs): Value[] {
  const names = numericNames(alignment);
  const conds = (side: Side): Value =>
    inputs.sets[side].conds ? vectorOf(alignment.rows.map((item) => givenCond(item, side, inputs))) : EMPTY;
  return [
    perSet(alignment, 'aligned_item_matrix', (table) => numbersIn(table, names)),
    vectorOf(alignment.rows.map(({ label }) => label)),
    struct(Object.entries({ cond_vec1: conds(0), cond_vec2: conds(1) })),
  ];
}

/** The aligned rows that go in each cell. An item goes by its condition in set 1, if it is there. */
export function rowsByCell({ rows }: Alignment, { cellSizes }: AlignInputs): number[][] {
  const cells = new Map<Label | undefined, number[]>();
  const conds = rows.map((_, row) => rows.cond(row));
  if (cellSizes) {
    const last = conds.reduce<number>((most, cond) => Math.max(most, Number(cond)), cellSizes[0]?.length ?? 0);
    for (let cond = 1; cond <= last; cond++) cells.set(cond, []);
  }
  conds.forEach((cond, row) => cells.get(cond)?.push(row) ?? cells.set(cond, [row]));
  return [...cells].sort(([a = Infinity], [b = Infinity]) => Number(a > b) - Number(a < b)).map(([, own]) => own);
}

export function cellArrayOutputs(alignment: Alignment, inputs: AlignInputs): Value[] {
  const [names, cells] = [numericNames(alignment), rowsByCell(alignment, inputs)];
  return [
    perSet(alignment, 'aligned_cond_array', (table) =>
      cell(cells.map((rows) => numbersIn(pickRows(table, rows), names))),
    ),
    cell(cells.map((rows) => vectorOf(rows.map((row) => alignment.rows.label(row))))),
  ];
}

function rowNamesOf(rows: Items, side: Side, { tables = [] }: AlignInputs): string[] {
  const names = tables.map(({ table }) => table.rowNames);
  if (!names[side]?.length) return [];
  const nameIn = (set: number, item: Item): string | undefined => names[set]?.[item.rows[set]?.[0] ?? -1];
  return distinctRowNames(rows.map((item) => nameIn(side, item) ?? nameIn(1 - side, item) ?? String(item.label)));
}

/** A set's table has its columns in the order they came in. A merged one numbers conditions by the master condmap. */
function alignedTable({ rows }: Alignment, inputs: AlignInputs, data: TrialTable, side?: Side): Table {
  const variables = new Map([['stim_id', vectorOf(rows.map(({ label }) => label))]]);
  if (side === undefined ? inputs.sets.some(({ conds }) => conds) : inputs.sets[side].conds) {
    variables.set(
      'cond',
      vectorOf(rows.map((item, row) => (side === undefined ? rows.cond(row) : givenCond(item, side, inputs)))),
    );
  }
  for (const [name, variable] of variablesIn(data)) variables.set(name, variable);
  const order = side === undefined ? [] : [...(inputs.tables?.[side]?.table.columns.keys() ?? [])];
  const ordered = [...variables].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
  return { ...tableOf(rows.length, ordered), rowNames: rowNamesOf(rows, side ?? 0, inputs) };
}

function condmapsOf({ merged }: Alignment, { tables: [first, second] = [] }: AlignInputs): Value {
  if (!first || !second) return NO_CELLS;
  if (merged) return cell([first.condmap, second.condmap, first.masterMap]);
  return struct(Object.entries({ condmap1: first.condmap, condmap2: second.condmap }));
}

export function tableOutputs(alignment: Alignment, inputs: AlignInputs): Value[] {
  return [
    perSet(alignment, 'aligned_item_table', (data, side) => alignedTable(alignment, inputs, data, side)),
    condmapsOf(alignment, inputs),
  ];
}
