// The options of scoring, which are easyScore's and RT trimming, and the checks on them.
import { InputError } from '../model/errors';
import type { TrialTable } from '../model/table';
import type { Cell, CellOptions } from './cells';
import { checkStatistic, DEFAULT_BASKET, EXTENDED_BASKET, nameOf, type Statistic } from './descriptives';
import type { RespManHandling } from './ratings';
import type { TrialName } from './select-trials';
import { checkTrimOptions, type TrimOptions } from './trim';

/** One number, or several by name. */
export type Measures = number | Readonly<Record<string, number>>;

export interface ScoreOptions extends CellOptions, TrimOptions {
  /** Seconds a bin. Times are then given in bins, with a regressor for each condition. */
  readonly binLength?: number;
  /** Called with the trials of each cell. Its results become rows with the statistic `value`. */
  readonly summaryFunc?: (trials: TrialTable, cell: Cell) => Measures;
  /** Called with each trial, as a table of one row. Its results are summarised like `rt`. */
  readonly trialSummaryFunc?: (trial: TrialTable) => Measures;
  /** Default: true. */
  readonly keepRespInputVecs?: boolean;
  /** Default: true. */
  readonly dropNans?: boolean;
  /** Replaces mean, median, sum, std, min and max. */
  readonly customBasket?: readonly Statistic[];
  /** Adds skew, kurtosis and normality. */
  readonly extended?: boolean;
  readonly respManHandling?: RespManHandling;
  /** Scores only these trials, and so none if it is empty. */
  readonly trials?: readonly TrialName[];
}

export function basketOf({ customBasket = [], extended }: ScoreOptions): Statistic[] {
  const basket = [...(customBasket.length > 0 ? customBasket : DEFAULT_BASKET), ...(extended ? EXTENDED_BASKET : [])];
  return [...new Map(basket.map((statistic) => [nameOf(statistic), statistic])).values()];
}

function checkCount(name: string, value = 0): void {
  if (value >= 0 && Math.floor(value) === value) return;
  throw new InputError(`${name} must be a whole number of 0 or more, not ${value}`);
}

export function checkScoreOptions(options: ScoreOptions): void {
  const { binLength = 1 } = options;
  if (!(binLength > 0 && binLength < Infinity)) {
    throw new InputError(`bin_length must be a number of seconds above 0, not ${binLength}`);
  }
  checkCount('max_depth', options.maxDepth);
  checkCount('max_interaction', options.maxInteraction);
  checkTrimOptions(options);
  basketOf(options).forEach(checkStatistic);
}
