// itemAlign's `info`: where every item is, the orphans, and the statistics.
import type { Alignment } from '../../analysis/align/align';
import type { Side } from '../../analysis/align/items';
import type { PairedStats } from '../../analysis/align/paired-stats';
import { alignedRowsOf } from '../../analysis/align/places';
import { cell, EMPTY, matrix, struct, type Struct, type Table, type Value } from '../../model/value';
import { columnVector, matrixOfRows, rowVector } from '../values';
import type { AlignFormat, AlignInputs } from './align-inputs';
import { givenCond, numericNames, rowsByCell, vectorOf } from './align-outputs';
import { plainName } from './align-tables';
import { cellColumn, tableOf } from './tables';

type Positions = (rows: readonly number[]) => Value;

/** Row numbers from 1, or in a cell array a `[cell row]` pair for each. `places` has the pair for every row. */
function positions(places?: readonly (readonly number[])[]): Positions {
  return (rows) => {
    if (rows.length === 0) return EMPTY;
    return places ? matrixOfRows(rows.map((row) => places[row] ?? [])) : columnVector(rows.map((row) => row + 1));
  };
}

function alignedPlaces(alignment: Alignment, inputs: AlignInputs): number[][] {
  const places = new Array<number[]>(alignment.rows.length);
  rowsByCell(alignment, inputs).forEach((rows, cond) => rows.forEach((row, i) => (places[row] = [cond + 1, i + 1])));
  return places;
}

function itemTable(alignment: Alignment, inputs: AlignInputs, format: AlignFormat): Table {
  const items = [...alignment.items];
  const counts = (side: Side): Value => columnVector(items.map(({ rows }) => rows[side].length));
  const conds = (side: Side): Value => vectorOf(items.map((item) => givenCond(item, side, inputs)));
  const index = (side: Side): Value => {
    const places = inputs.cellSizes?.[side]?.flatMap((size, cond) =>
      Array.from({ length: size }, (_, i) => [cond + 1, i + 1]),
    );
    return cellColumn(items.map(({ rows }) => rows[side]).map(positions(places)));
  };
  const inOutput = positions(format === 'cell_array' ? alignedPlaces(alignment, inputs) : undefined);
  const variables = {
    stim_id: vectorOf(items.map(({ label }) => label)),
    set1_count: counts(0),
    set2_count: counts(1),
    set1_index: index(0),
    set2_index: index(1),
    aligned_index: cellColumn(alignedRowsOf(alignment).map(inOutput)),
    set1_cond: conds(0),
    set2_cond: conds(1),
  };
  return tableOf(items.length, Object.entries(variables));
}

/** Each statistic has a column a variable. `mean` has a row for each set. */
function statsOf(stats: readonly PairedStats[]): Struct {
  const row = (key: 'pairs' | 'diff' | 'boot' | 'corr' | 'bootcorr'): Value =>
    rowVector(stats.map((each) => each[key]));
  const means = stats.flatMap(({ mean1, mean2 }) => [mean1, mean2]);
  const fields = {
    variables: cell(stats.map(({ variable }) => plainName(variable))),
    n: row('pairs'),
    mean: matrix([2, stats.length], means),
    diff: row('diff'),
    boot: row('boot'),
    corr: row('corr'),
    bootcorr: row('bootcorr'),
  };
  return struct(Object.entries(fields));
}

export function infoOf(alignment: Alignment, inputs: AlignInputs, format: AlignFormat, withStats: boolean): Struct {
  const orphans = (side: Side): Value => vectorOf(alignment.orphans[side].map(({ label }) => label));
  const fields = {
    item_table: itemTable(alignment, inputs, format),
    set1_orphans: orphans(0),
    set2_orphans: orphans(1),
    variables: cell(numericNames(alignment).map(plainName)),
    ...(withStats && { stats: statsOf(alignment.stats) }),
  };
  return struct(Object.entries(fields));
}
