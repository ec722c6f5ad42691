// What the view of two aligned sessions asks of the extension.
import type { PairedStats } from '../analysis/align/paired-stats';
import type { Note } from '../model/session';
import type { TrialTable } from '../model/table';

export interface AlignmentChoices {
  readonly by?: 'stim_id' | 'stim';
  readonly flattenConds?: boolean;
  readonly omitMissing?: boolean;
  readonly repeatsSet1?: string;
  readonly repeatsSet2?: string;
  /** Makes the second session set 1. */
  readonly swapped?: boolean;
}

/** Items as columns, which cross to the page faster than as many objects. */
export interface ItemList {
  readonly items: readonly string[];
  readonly conds: readonly string[];
}

export interface AlignmentPage {
  readonly sessions: readonly [string, string];
  readonly by: 'stim_id' | 'stim';
  readonly rows: ItemList;
  readonly set1: TrialTable;
  readonly set2: TrialTable;
  /** How many items both sessions have. */
  readonly pairs: number;
  readonly orphans: readonly [ItemList, ItemList];
  readonly stats: readonly PairedStats[];
  readonly notes: readonly Note[];
}

export interface AlignmentHost {
  align(choices: AlignmentChoices): Promise<AlignmentPage>;
}
