// Finds which rows of two sets hold the same item.
import type { TrialTable } from '../../model/table';

export type Label = number | string;

export interface ItemSet {
  /** Each row's item. Items may recur. */
  readonly labels: readonly Label[];
  /** Each row's condition, if the set has conditions. */
  readonly conds?: readonly (Label | undefined)[];
  readonly table: TrialTable;
}

/** An item of either set, within one condition unless conditions are ignored. */
export interface Item {
  readonly label: Label;
  /** Its rows in each set, counted from 0. */
  readonly rows: readonly [number[], number[]];
  /** Its condition in each set, at its first row there. */
  readonly conds: [Label | undefined, Label | undefined];
}

/** Numbers by size, then text by character code as MATLAB sorts it, then what has no label. */
function compareLabels(a: Label | undefined, b: Label | undefined): number {
  if (typeof a !== typeof b) return typeof a < typeof b ? -1 : 1;
  return a === b ? 0 : (a ?? 0) < (b ?? 0) ? -1 : 1;
}

function sortedValues<T>(map: ReadonlyMap<Label | undefined, T>): T[] {
  return [...map].sort((a, b) => compareLabels(a[0], b[0])).map((entry) => entry[1]);
}

/** Every item, by condition and then by label, so that neither set's order shows in the result. */
export function matchItems(sets: readonly [ItemSet, ItemSet], withinConds: boolean): Item[] {
  const byCond = new Map<Label | undefined, Map<Label, Item>>();
  for (const side of [0, 1] as const) {
    const { labels, conds } = sets[side];
    labels.forEach((label, row) => {
      const group = withinConds ? conds?.[row] : undefined;
      let items = byCond.get(group);
      if (!items) byCond.set(group, (items = new Map<Label, Item>()));
      let item = items.get(label);
      if (!item) items.set(label, (item = { label, rows: [[], []], conds: [undefined, undefined] }));
      if (item.rows[side].push(row) === 1) item.conds[side] = conds?.[row];
    });
  }
  return sortedValues(byCond).flatMap(sortedValues);
}
