// What the coding view shows of a session's typed responses, and what it may ask for.
import type { Note } from '../model/session';

/** Ratings are the whole numbers from `min` to `max`. */
export interface Scale {
  readonly name: string;
  readonly min: number;
  readonly max: number;
}

export interface TypedResponse {
  /** The row of the trial table. */
  readonly trial: number;
  readonly stimulus: string;
  readonly text: string;
  readonly condition: string;
  readonly correctAnswers: string;
  readonly respmap: readonly { readonly descriptor: string; readonly value: number; readonly input: string }[];
}

interface Agreement {
  readonly raters: readonly string[];
  /** How many responses all of these raters rated. */
  readonly items: number;
  /** Cohen's kappa, which is NaN for more than two raters. */
  readonly kappa: number;
  readonly icc: number;
}

export interface ScaleRatings {
  readonly scale: string;
  /** Each rater's latest rating of each trial, NaN where there is none. */
  readonly byRater: ReadonlyMap<string, Float64Array>;
  readonly agreement: readonly Agreement[];
}

export interface Coding {
  readonly participant: string;
  readonly experiment: string;
  readonly responses: readonly TypedResponse[];
  readonly scales: readonly Scale[];
  readonly ratings: readonly ScaleRatings[];
  readonly notes: readonly Note[];
}

export interface Rater {
  readonly initials: string;
  readonly blindToCondition: boolean;
  readonly blindToRaters: boolean;
}

export interface CodingHost {
  /** Who coded last in this workspace, and how. */
  lastRater(): Rater;
  /** Gives the rater with the initials as they are stored. */
  begin(rater: Rater): Promise<Rater>;
  /** Reads the files again, so it includes what other raters have done meanwhile. */
  load(): Promise<Coding>;
  addScale(scale: Scale): Promise<void>;
  /** Stops offering the scale. Ratings already made on it stay. */
  removeScale(name: string): Promise<void>;
  /** Resolves once the rating is on disk. NaN takes the rater's rating back. */
  rate(initials: string, trial: number, scale: string, rating: number): Promise<void>;
}
