// Finds which rows of two sets hold the same item.
import { Items, NO_ROW, type ItemSet, type Label, type Occurrences } from './items';

/** Numbers by size, then text by character code as MATLAB sorts it, then what has no label. */
function inOrderOfKey<T>(map: ReadonlyMap<Label | undefined, T>): T[] {
  // Sorting the bare keys needs no comparison function, and is several times as fast.
  const keys = [...map.keys()];
  const numbers = Float64Array.from(keys.filter((key) => typeof key === 'number')).sort();
  const others = keys.filter((key) => typeof key !== 'number').sort();
  return [...numbers, ...others].map((key) => map.get(key) as T);
}

/** Chains together the rows of each item, given each row's item. */
function occurrencesOf(itemAt: Int32Array, items: number): Occurrences {
  const first = new Array<number>(items).fill(NO_ROW);
  const next = new Int32Array(itemAt.length);
  for (let row = itemAt.length - 1; row >= 0; row--) {
    const item = itemAt[row] ?? 0;
    next[row] = first[item] ?? NO_ROW;
    first[item] = row;
  }
  return { first, next };
}

/** Every item, by condition and then by label, so that neither set's order shows in the result. */
export function matchItems(sets: readonly [ItemSet, ItemSet], withinConds: boolean): Items {
  const byCond = new Map<Label | undefined, Map<Label, number>>();
  let found = 0;
  const numberItems = ({ labels, conds }: ItemSet): Int32Array =>
    new Int32Array(labels.length).map((_, row) => {
      const label = labels[row] ?? NaN;
      const cond = withinConds ? conds?.[row] : undefined;
      let items = byCond.get(cond);
      if (!items) byCond.set(cond, (items = new Map<Label, number>()));
      let item = items.get(label);
      if (item === undefined) items.set(label, (item = found++));
      return item;
    });
  const [first, second] = [numberItems(sets[0]), numberItems(sets[1])];
  const asFound = new Items(sets, [occurrencesOf(first, found), occurrencesOf(second, found)]);
  return asFound.pick(inOrderOfKey(byCond).flatMap(inOrderOfKey));
}
