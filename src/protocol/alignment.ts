// What the view of two aligned sessions asks of the extension.
import type { PairedStats } from '../analysis/align/paired-stats';
import type { SessionAlignOptions } from '../analysis/align/sessions';
import type { Note } from '../model/session';
import type { TrialTable } from '../model/table';

export interface AlignmentChoices extends Omit<SessionAlignOptions, 'stats'> {
  readonly repeatsSet1?: string;
  readonly repeatsSet2?: string;
  readonly dataMerge?: string;
  /** Asks for `places`. */
  readonly info?: boolean;
  /** Makes the second session set 1. */
  readonly swapped?: boolean;
  /** Summarises set 1 by item, with no set 2. */
  readonly alone?: boolean;
}

/** Items as columns, which cross to the page faster than as many objects. */
export interface ItemList {
  readonly items: readonly string[];
  readonly conds: readonly string[];
}

export interface AlignmentPage {
  readonly sessions: readonly string[];
  readonly by: 'stim_id' | 'stim';
  /** The command that prints the same items. */
  readonly command: string;
  readonly rows: ItemList;
  readonly set1: TrialTable;
  readonly set2: TrialTable;
  /** Both sets side by side, or merged. */
  readonly paired: TrialTable;
  /** Every item, with its rows in each set. */
  readonly places?: { readonly items: readonly string[]; readonly table: TrialTable };
  /** How many items both sessions have. */
  readonly pairs: number;
  readonly orphans: readonly [ItemList, ItemList];
  readonly stats: readonly PairedStats[];
  readonly notes: readonly Note[];
}

export interface AlignmentHost {
  align(choices: AlignmentChoices): Promise<AlignmentPage>;
}
