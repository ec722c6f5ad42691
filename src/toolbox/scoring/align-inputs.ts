// Reads itemAlign's three usages as two sets of items.
import type { ItemSet, Label } from '../../analysis/align/items';
import { isDatastruct } from '../../model/datastruct';
import { InputError } from '../../model/errors';
import { numberColumn, type Column } from '../../model/table';
import { cell, EMPTY, is, type Matrix, type Value } from '../../model/value';
import { isEmpty, shown } from '../arguments';
import * as t from '../parameter-types';
import { tableSets, type TableSource } from './align-tables';
import type { AlignArguments } from './item-align';

export type AlignFormat = 'matrix' | 'cell_array' | 'table';

export interface AlignInputs {
  readonly format: AlignFormat;
  readonly sets: [ItemSet, ItemSet];
  /** For cell arrays: how many rows each cell of each set has. */
  readonly cellSizes?: readonly (readonly number[])[];
  /** For tables: what was set aside from each, to be put back in the aligned tables. */
  readonly tables?: readonly TableSource[];
}

const labelList = t.either(t.numbers, t.listType(t.either(t.scalar, t.text), ''));

function labelsIn(value: Value = EMPTY, name: string): Label[] {
  const labels = isEmpty(value) ? [] : labelList.read(value);
  if (labels) return labels;
  throw new InputError(`${name} must be a vector of numbers or a cell vector of text, not ${shown(value)}`);
}

/** With a row an item. A row vector with a label for each element is taken as a column. */
function matrixIn(value: Value = EMPTY, labels: number, name: string): Matrix {
  const data = isEmpty(value) ? EMPTY : t.array.read(value);
  if (!data || data.dims.length > 2) throw new InputError(`${name} must be a numeric matrix, not ${shown(value)}`);
  const [height = 0, width] = data.dims;
  if (height === 1 && width === labels) return { ...data, dims: [labels, 1] };
  if (height !== labels) throw new InputError(`${name} has ${height} rows, but there are ${labels} labels for it`);
  return data;
}

/** Stacks the matrices. Their columns are named as in a MATLAB table. */
function stacked(parts: readonly Matrix[], width: number): Map<string, Column> {
  const filled = parts.filter(({ data }) => data.length > 0);
  const height = filled.reduce((rows, { data }) => rows + data.length / width, 0);
  const columns = Array.from({ length: width }, (_, column): [string, Column] => {
    const values = new Float64Array(height);
    let start = 0;
    for (const {
      data,
      dims: [rows = 0],
    } of filled) {
      values.set(data.subarray(column * rows, (column + 1) * rows), start);
      start += rows;
    }
    return [`Var${column + 1}`, numberColumn(values)];
  });
  return new Map(columns);
}

interface Block {
  readonly labels: Label[];
  readonly data: Matrix;
}

function setsOf(blocks: readonly Block[][], conds: readonly (Label[] | undefined)[]): [ItemSet, ItemSet] {
  const widths = new Set(blocks.flat().flatMap(({ data }) => (data.data.length > 0 ? [data.dims[1] ?? 1] : [])));
  if (widths.size > 1) throw new InputError(`every matrix must have as many columns, not ${[...widths].join(' and ')}`);
  const sets = blocks.map((own, side): ItemSet => {
    const labels = own.flatMap((block) => block.labels);
    const parts = own.map(({ data }) => data);
    return {
      labels,
      conds: conds[side],
      table: { height: labels.length, columns: stacked(parts, [...widths][0] ?? 0) },
    };
  });
  return sets as [ItemSet, ItemSet];
}

function blockOf(data: Value | undefined, names: Value | undefined, set: string, place = ''): Block {
  const labels = labelsIn(names, `item_labels${set}${place}`);
  return { labels, data: matrixIn(data, labels.length, `set${set}${place}`) };
}

function matrixSets(args: AlignArguments): AlignInputs {
  const sides = ['1', '2'] as const;
  const blocks = sides.map((set) => [blockOf(args[`set${set}`], args[`item_labels${set}`], set)]);
  const conds = sides.map((set) => labelsIn(args[`item_conds${set}`], `item_conds${set}`));
  const given = conds.map((own) => (own.length > 0 ? own : undefined));
  return { format: 'matrix', sets: setsOf(blocks, given) };
}

function cellArraySets(args: AlignArguments): AlignInputs {
  const blocks = (['1', '2'] as const).map((set) => {
    const [matrices, labels] = [args[`set${set}`], args[`item_labels${set}`]].map((value) =>
      t.cellArray.read(value === undefined || isEmpty(value) ? cell([]) : value),
    );
    if (!matrices || labels?.length !== matrices.length) {
      throw new InputError(`set${set} and item_labels${set} must be cell arrays with a cell for each condition`);
    }
    return matrices.map((data, i) => blockOf(data, labels[i], set, `{${i + 1}}`));
  });
  const conds = blocks.map((own) => own.flatMap(({ labels }, i) => labels.map(() => i + 1)));
  const cellSizes = blocks.map((own) => own.map(({ labels }) => labels.length));
  return { format: 'cell_array', sets: setsOf(blocks, conds), cellSizes };
}

function setsAsGiven(args: AlignArguments): AlignInputs {
  const { set1, set2 = EMPTY } = args;
  if (isDatastruct(set1) || is(set1, 'table')) {
    if (args.item_labels1 !== undefined) throw new InputError('tables are aligned by stim_id, and take no labels');
    return { format: 'table', ...tableSets(set1, set2) };
  }
  return is(set1, 'cell') ? cellArraySets(args) : matrixSets(args);
}

/** A number never matches text, so a mixture would quietly make orphans of everything. */
function checkOneKind(labels: readonly (Label | undefined)[], what: string): void {
  const has = (kind: string): boolean => labels.some((label) => typeof label === kind);
  if (has('number') && has('string')) throw new InputError(`${what} must be all numbers or all text`);
}

export function readSets(args: AlignArguments): AlignInputs {
  const inputs = setsAsGiven(args);
  const [first, second] = inputs.sets;
  checkOneKind([...first.labels, ...second.labels], 'item labels');
  if (!args.flatten_conds) checkOneKind([...(first.conds ?? []), ...(second.conds ?? [])], 'conditions');
  return inputs;
}
