// What the summary view shows of a scored session, and what it may ask for.
import type { Note, Session } from '../model/session';
import type { NumberColumn, TextColumn } from '../model/table';
import type { ScaleRatings } from './coding';

/** One variable in one cell. */
export interface Measure {
  readonly n: number;
  /** By name: `mean`, `median`, `sum`, `std`, `min` and `max`. */
  readonly statistics: Readonly<Record<string, number>>;
  /** The 95% confidence interval of the mean over trials. */
  readonly low: number;
  readonly high: number;
}

export interface SummaryCell {
  /** Empty for the whole session, else like `8` or `8_1`. */
  readonly nesting: string;
  /** Empty for all trials. An interaction joins names with `*`. */
  readonly factor: string;
  readonly condition: string;
  /** The condition's level of each of its factors. */
  readonly levels: readonly string[];
  /** The cell's trials are this many entries of the summary's `members`, from `start`. */
  readonly start: number;
  readonly trials: number;
  readonly measures: ReadonlyMap<string, Measure>;
}

export type ResponseKind = 'keys' | 'typed' | 'scale';

type Identity = Pick<Session, 'experiment' | 'participant' | 'session' | 'file' | 'format' | 'origin' | 'unfinished'>;

export interface Summary extends Identity {
  readonly kind: ResponseKind;
  /** The file is another tool's table, whose columns can be given other roles. */
  readonly mappable: boolean;
  /** Seconds, or NaN where unknown. */
  readonly duration: number;
  readonly iti: number;
  readonly notes: readonly Note[];
  readonly height: number;
  /** The trial table, in the order in which to show it. */
  readonly columns: ReadonlyMap<string, NumberColumn | TextColumn>;
  readonly cells: readonly SummaryCell[];
  readonly members: Int32Array;
  readonly ratings: readonly ScaleRatings[];
  /** The trials that have a trace to replay. */
  readonly traced: readonly number[];
}

/** Left, top, right and bottom, in pixels. */
export type Rect = readonly [number, number, number, number];

/** The samples of a scale trial. */
export interface Trace {
  /** Seconds from the trial's onset. */
  readonly times: Float64Array;
  /** A series for each element of a sample: `x y left right`, and for dragging `active x1 y1 x2 y2 ...`. */
  readonly channels: readonly Float64Array[];
  readonly canvas: Rect | undefined;
  readonly objects: readonly { readonly name: string; readonly rect: Rect }[];
  /** The channel that holds a slider's value. */
  readonly ratingChannel?: number;
}

export interface SessionChoice {
  readonly label: string;
  /** The file cannot be read until its columns have been chosen. */
  readonly ambiguous: boolean;
  /** Going by its name, it is a table, so choosing columns might mend a failure. */
  readonly isTable: boolean;
}

/** Sessions go by their place in the list. */
export interface SummaryHost {
  sessions(): Promise<SessionChoice[]>;
  /** Undefined while the researcher is still choosing what to show. */
  summary(session: number): Promise<Summary | undefined>;
  trace(session: number, trial: number): Promise<Trace | undefined>;
  codeResponses(session: number): Promise<void>;
  mapColumns(session: number): Promise<void>;
}

export interface SummaryView {
  /** The panel has other sessions to show, or the same ones have changed. */
  reload(hasOtherSessions: boolean): void;
}
