// The items of two sets, kept as columns of row numbers: an object for each of 100,000 takes longer than aligning them.
import type { TrialTable } from '../../model/table';

export type Label = number | string;
export type Side = 0 | 1;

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

export const NO_ROW = -1;

/** Where items are in one set: each item's first row, and for each row the next that holds the same item. */
export interface Occurrences {
  readonly first: readonly number[];
  readonly next: ArrayLike<number>;
}

export function rowsOfItem({ first, next }: Occurrences, item: number): number[] {
  const rows: number[] = [];
  for (let row = first[item] ?? NO_ROW; row !== NO_ROW; row = next[row] ?? NO_ROW) rows.push(row);
  return rows;
}

/** A list of items. Methods take an item's position in it. */
export class Items implements Iterable<Item> {
  constructor(
    private readonly sets: readonly [ItemSet, ItemSet],
    readonly occurrences: readonly [Occurrences, Occurrences],
  ) {}

  get length(): number {
    return this.occurrences[0].first.length;
  }

  isIn(side: Side, item: number): boolean {
    return this.firstRow(side, item) !== NO_ROW;
  }

  label(item: number): Label {
    const side = this.isIn(0, item) ? 0 : 1;
    return this.sets[side].labels[this.firstRow(side, item)] ?? NaN;
  }

  /** Its condition in set 1, or failing that in set 2. */
  cond(item: number): Label | undefined {
    return this.condIn(0, item) ?? this.condIn(1, item);
  }

  *[Symbol.iterator](): Iterator<Item> {
    for (let item = 0; item < this.length; item++) yield this.item(item);
  }

  map<T>(convert: (item: Item, position: number) => T): T[] {
    return Array.from(this, convert);
  }

  /** The items at these positions, in this order. */
  pick(positions: readonly number[]): Items {
    const picked = (side: Side): Occurrences => ({
      first: positions.map((item) => this.firstRow(side, item)),
      next: this.occurrences[side].next,
    });
    return new Items(this.sets, [picked(0), picked(1)]);
  }

  where(keeps: (item: number) => boolean): Items {
    const positions: number[] = [];
    for (let item = 0; item < this.length; item++) if (keeps(item)) positions.push(item);
    return this.pick(positions);
  }

  /** Each item once for each of its rows in this set, or once if it has none there. */
  withRepeatsApart(side: Side): Items {
    const own = this.occurrences[side];
    const repeats = own.first.map((row, item) => (row === NO_ROW ? [NO_ROW] : rowsOfItem(own, item)));
    const { occurrences } = this.pick(repeats.flatMap((rows, item) => rows.map(() => item)));
    const apart = { first: repeats.flat(), next: [] };
    return new Items(this.sets, side === 0 ? [apart, occurrences[1]] : [occurrences[0], apart]);
  }

  private item(item: number): Item {
    return {
      label: this.label(item),
      rows: [rowsOfItem(this.occurrences[0], item), rowsOfItem(this.occurrences[1], item)],
      conds: [this.condIn(0, item), this.condIn(1, item)],
    };
  }

  private firstRow(side: Side, item: number): number {
    return this.occurrences[side].first[item] ?? NO_ROW;
  }

  private condIn(side: Side, item: number): Label | undefined {
    return this.isIn(side, item) ? this.sets[side].conds?.[this.firstRow(side, item)] : undefined;
  }
}
