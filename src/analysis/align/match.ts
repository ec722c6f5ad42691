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
  readonly rows: [number[], number[]];
  /** Its condition in each set, at its first row there. */
  readonly conds: [Label | undefined, Label | undefined];
}

const NO_ROWS: number[] = [];

/** Numbers by size, then text by character code as MATLAB sorts it, then what has no label. */
function inOrderOfKey<T>(map: ReadonlyMap<Label | undefined, T>): T[] {
  // Sorting the bare keys needs no comparison function, and is several times as fast.
  const keys = [...map.keys()];
  const numbers = Float64Array.from(keys.filter((key) => typeof key === 'number')).sort();
  const others = keys.filter((key) => typeof key !== 'number').sort();
  return [...numbers, ...others].map((key) => map.get(key) as T);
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
      if (!item) items.set(label, (item = { label, rows: [NO_ROWS, NO_ROWS], conds: [undefined, undefined] }));
      // An empty array that is pushed to reserves room for many, and most items occur once.
      if (item.rows[side] === NO_ROWS) [item.rows[side], item.conds[side]] = [[row], conds?.[row]];
      else item.rows[side].push(row);
    });
  }
  return inOrderOfKey(byCond).flatMap(inOrderOfKey);
}
