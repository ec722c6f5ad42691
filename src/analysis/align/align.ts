// Aligns two sets of items row by row: itemAlign, whatever form its data came in.
import { InputError } from '../../model/errors';
import { numbersIn, type TrialTable } from '../../model/table';
import { checkStatistic, type Statistic } from '../descriptives';
import { combineRows, sideBySide } from './combine';
import { matchItems, type Item, type ItemSet, type Label } from './match';
import { pairedStats, type PairedStats } from './paired-stats';

export interface AlignOptions {
  /** Matches items across conditions, not only within them. */
  readonly flattenConds?: boolean;
  /** `multiple` keeps a row for each repeat. Anything else is the statistic that combines them. Default: `mean`. */
  readonly repeatsSet1?: Statistic;
  readonly repeatsSet2?: Statistic;
  /** Leaves out items that only one set has, in place of NaN for the other. */
  readonly omitMissing?: boolean;
  /** `none`, `diff` for set 1 minus set 2, or a statistic of the two values. Default: `none`. */
  readonly dataMerge?: Statistic;
  readonly stats?: boolean;
  /** Keeps every repeat's text, even where they are all alike. */
  readonly forceRedundancy?: boolean;
  /** For the bootstrap. Default: 1. */
  readonly seed?: number;
}

export interface Alignment {
  /** The item on each aligned row, with the rows of each set that went into it. */
  readonly rows: readonly Item[];
  readonly set1: TrialTable;
  readonly set2: TrialTable;
  /** Only with `dataMerge`. */
  readonly merged?: TrialTable;
  /** Every item of either set, whatever `omitMissing` says. */
  readonly items: readonly Item[];
  /** For each item, how many aligned rows there are up to and including its own. */
  readonly rowEnds: readonly number[];
  /** The items of set 1 that set 2 lacks, and the reverse. */
  readonly orphans: readonly [Item[], Item[]];
  /** Empty unless asked for. */
  readonly stats: readonly PairedStats[];
}

function checkOptions({ repeatsSet1 = 'mean', repeatsSet2 = 'mean', dataMerge = 'none' }: AlignOptions): void {
  if (repeatsSet1 === 'multiple' && repeatsSet2 === 'multiple') {
    throw new InputError("only one of repeats_set1 and repeats_set2 can be 'multiple'");
  }
  for (const repeats of [repeatsSet1, repeatsSet2]) if (repeats !== 'multiple') checkStatistic(repeats);
  if (dataMerge !== 'none' && dataMerge !== 'diff') checkStatistic(dataMerge);
}

function checkSet({ labels, conds = labels, table }: ItemSet, name: string): void {
  const lengths = Object.entries({ labels: labels.length, conditions: conds.length });
  for (const [what, length] of lengths.filter(([, length]) => length !== table.height)) {
    throw new InputError(`${name} has ${table.height} rows of data but ${length} ${what}`);
  }
  const unlabelled = labels.findIndex((label) => Number.isNaN(label));
  if (unlabelled >= 0) throw new InputError(`row ${unlabelled + 1} of ${name} has NaN for a label`);
}

function rowsFor(item: Item, { repeatsSet1, repeatsSet2 }: AlignOptions): Item[] {
  const [first, second] = item.rows;
  if (repeatsSet1 === 'multiple' && first.length > 1) return first.map((row) => ({ ...item, rows: [[row], second] }));
  if (repeatsSet2 === 'multiple' && second.length > 1) return second.map((row) => ({ ...item, rows: [first, [row]] }));
  return [item];
}

function statsOf(set1: TrialTable, set2: TrialTable, seed = 1): PairedStats[] {
  return [...set1.columns].flatMap(([name, column]) => {
    if (column.kind !== 'number') return [];
    return [pairedStats(name, column.values, numbersIn(set2, name) ?? new Float64Array(), seed)];
  });
}

/** The aligned rows that the item at this position in `items` is on. */
export function alignedRowsOf({ rowEnds }: Alignment, item: number): number[] {
  const start = rowEnds[item - 1] ?? 0;
  return Array.from({ length: (rowEnds[item] ?? 0) - start }, (_, i) => start + i);
}

export function condOf({ conds }: Item): Label | undefined {
  return conds[0] ?? conds[1];
}

/** An empty second set organises the first by item: nothing is omitted or merged for want of a match. */
export function alignItems(first: ItemSet, second: ItemSet, options: AlignOptions = {}): Alignment {
  checkOptions(options);
  checkSet(first, 'set 1');
  checkSet(second, 'set 2');
  const { omitMissing, dataMerge = 'none', forceRedundancy = false } = options;
  const alone = second.labels.length === 0;
  const withinConds = !options.flattenConds && first.conds !== undefined && (alone || second.conds !== undefined);

  const items = matchItems([first, second], withinConds);
  const rows: Item[] = [];
  const rowEnds = items.map((item) => {
    const omitted = omitMissing && !alone && (item.rows[0].length === 0 || item.rows[1].length === 0);
    if (!omitted) for (const row of rowsFor(item, options)) rows.push(row);
    return rows.length;
  });
  const gather = ({ table }: ItemSet, side: 0 | 1, repeats: Statistic = 'mean'): TrialTable => {
    const groups = rows.map((row) => row.rows[side]);
    return combineRows(table, groups, repeats === 'multiple' ? 'mean' : repeats, forceRedundancy);
  };
  const [set1, set2] = [gather(first, 0, options.repeatsSet1), gather(second, 1, options.repeatsSet2)];
  const lackedBy = (side: 0 | 1): Item[] => items.filter((item) => item.rows[side].length === 0);
  return {
    rows,
    set1,
    set2,
    ...(dataMerge !== 'none' && { merged: alone ? set1 : sideBySide(set1, set2, dataMerge) }),
    items,
    rowEnds,
    orphans: [lackedBy(1), lackedBy(0)],
    stats: options.stats ? statsOf(set1, set2, options.seed) : [],
  };
}
