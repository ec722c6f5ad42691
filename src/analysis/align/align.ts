// Aligns two sets of items row by row: itemAlign, whatever form its data came in.
import { InputError } from '../../model/errors';
import { numbersIn, type TrialTable } from '../../model/table';
import { checkStatistic, type Statistic } from '../descriptives';
import { combineRows, sideBySide } from './combine';
import { type Items, type ItemSet, type Side } from './items';
import { matchItems } from './match';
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
  readonly rows: Items;
  readonly set1: TrialTable;
  readonly set2: TrialTable;
  /** Only with `dataMerge`. */
  readonly merged?: TrialTable;
  /** Every item of either set, whatever `omitMissing` says. */
  readonly items: Items;
  /** How many of those both sets have. */
  readonly pairs: number;
  /** The items of set 1 that set 2 lacks, and the reverse. */
  readonly orphans: readonly [Items, Items];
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

function statsOf(set1: TrialTable, set2: TrialTable, seed = 1): PairedStats[] {
  return [...set1.columns].flatMap(([name, column]) => {
    if (column.kind !== 'number') return [];
    return [pairedStats(name, column.values, numbersIn(set2, name) ?? new Float64Array(), seed)];
  });
}

/** An empty second set organises the first by item: nothing is omitted or merged for want of a match. */
export function alignItems(first: ItemSet, second: ItemSet, options: AlignOptions = {}): Alignment {
  checkOptions(options);
  checkSet(first, 'set 1');
  checkSet(second, 'set 2');
  const { omitMissing, dataMerge = 'none', forceRedundancy = false } = options;
  const repeats = [options.repeatsSet1 ?? 'mean', options.repeatsSet2 ?? 'mean'] as const;
  const alone = second.labels.length === 0;
  const withinConds = !options.flattenConds && first.conds !== undefined && (alone || second.conds !== undefined);

  const items = matchItems([first, second], withinConds);
  const isPair = (item: number): boolean => items.isIn(0, item) && items.isIn(1, item);
  const kept = omitMissing && !alone ? items.where(isPair) : items;
  const apart = ([0, 1] as const).find((side) => repeats[side] === 'multiple');
  const rows = apart === undefined ? kept : kept.withRepeatsApart(apart);
  const gather = ({ table }: ItemSet, side: Side): TrialTable =>
    combineRows(table, rows.occurrences[side], side === apart ? 'mean' : repeats[side], forceRedundancy);
  const [set1, set2] = [gather(first, 0), gather(second, 1)];
  const lackedBy = (side: Side): Items => items.where((item) => !items.isIn(side, item));
  const orphans = [lackedBy(1), lackedBy(0)] as const;
  return {
    rows,
    set1,
    set2,
    ...(dataMerge !== 'none' && { merged: alone ? set1 : sideBySide(set1, set2, dataMerge) }),
    items,
    pairs: items.length - orphans[0].length - orphans[1].length,
    orphans,
    stats: options.stats ? statsOf(set1, set2, options.seed) : [],
  };
}
