// Trims reaction times: errors first, then fixed bounds, then outliers among what is left in each cell.
import { InputError } from '../model/errors';
import { info, warning, type Note, type Session } from '../model/session';
import { numbersIn } from '../model/table';
import { count, listOf } from '../model/words';
import { designOf, type Design } from './design';

export interface TrimOptions {
  readonly correctOnly?: boolean;
  /** Seconds. An RT on a bound is kept. */
  readonly rtMin?: number;
  readonly rtMax?: number;
  /** Removes RTs more than this many standard deviations from the mean of their participant and cell. */
  readonly rtSd?: number;
}

/** How many RTs there were, and how many each rule removed. */
export interface TrimCounts {
  total: number;
  incorrect: number;
  fast: number;
  slow: number;
  outlying: number;
}

/** Some RTs' count, mean and sum of squared deviations. */
export interface Spread {
  readonly n: number;
  readonly mean: number;
  readonly squares: number;
}

interface Trimmed {
  /** NaN where there was no RT or it was removed. */
  readonly rt: Float64Array | undefined;
  readonly counts: TrimCounts;
  /** For each cell of the design, before outliers were removed. Empty unless `rtSd` is set. */
  readonly spreads: readonly Spread[];
}

export const NO_SPREAD: Spread = { n: 0, mean: 0, squares: 0 };

/** Seconds. An RT exactly on a computed bound must not go because of the last binary digit. */
const ROUNDING = 1e-12;

function noTrimCounts(): TrimCounts {
  return { total: 0, incorrect: 0, fast: 0, slow: 0, outlying: 0 };
}

export function trimOptionsOf({ correctOnly, rtMin, rtMax, rtSd }: TrimOptions): TrimOptions {
  return { correctOnly, rtMin, rtMax, rtSd };
}

function trims({ correctOnly, rtMin, rtMax, rtSd }: TrimOptions): boolean {
  return correctOnly === true || (rtMin ?? rtMax ?? rtSd) !== undefined;
}

export function checkTrimOptions({ rtMin = -Infinity, rtMax = Infinity, rtSd = 1 }: TrimOptions): void {
  if (!(rtMin <= rtMax)) throw new InputError(`the shortest RT to keep (${rtMin} s) is above the longest (${rtMax} s)`);
  if (!(rtSd > 0)) throw new InputError(`RTs cannot be trimmed at ${rtSd} standard deviations: give a number above 0`);
}

/** A copy of the RTs with NaN for errors and for those out of bounds. Adds to `counts`. */
function trimByBounds(session: Session, rt: Float64Array, options: TrimOptions, counts: TrimCounts): Float64Array {
  const { correctOnly, rtMin = -Infinity, rtMax = Infinity } = options;
  const acc = numbersIn(session.trials, 'acc');
  if (correctOnly && !acc) throw new InputError('only correct trials were asked for, but there is no accuracy column');
  return rt.map((time, row) => {
    if (Number.isNaN(time)) return NaN;
    counts.total++;
    if (correctOnly && acc?.[row] !== 1) counts.incorrect++;
    else if (time < rtMin) counts.fast++;
    else if (time > rtMax) counts.slow++;
    else return time;
    return NaN;
  });
}

/** Chan's formula. It gives the spread of two sets of values together, without the values. */
export function poolSpreads(a: Spread, b: Spread): Spread {
  if (a.n === 0) return b;
  const [n, gap] = [a.n + b.n, b.mean - a.mean];
  return { n, mean: a.mean + (gap * b.n) / n, squares: a.squares + b.squares + (gap * gap * a.n * b.n) / n };
}

function spreadsOf(rt: Float64Array, { cellOf, size }: Design): Spread[] {
  const spreads = new Array<Spread>(size).fill(NO_SPREAD);
  cellOf.forEach((cell, row) => {
    const mean = rt[row] ?? NaN;
    if (!Number.isNaN(mean)) spreads[cell] = poolSpreads(spreads[cell] ?? NO_SPREAD, { n: 1, mean, squares: 0 });
  });
  return spreads;
}

/**
 * Outliers are judged once: the mean is not taken again after they go. `pooled` replaces the session's own spreads,
 * for a participant who has other sessions.
 */
export function trimRts(session: Session, options: TrimOptions, pooled?: readonly Spread[]): Trimmed {
  const counts = noTrimCounts();
  const recorded = numbersIn(session.trials, 'rt');
  if (!recorded || !trims(options)) return { rt: recorded, counts, spreads: [] };
  const rt = trimByBounds(session, recorded, options, counts);
  const { rtSd } = options;
  if (rtSd === undefined) return { rt, counts, spreads: [] };
  const design = designOf(session);
  const spreads = spreadsOf(rt, design);
  design.cellOf.forEach((cell, row) => {
    const { n, mean, squares } = (pooled ?? spreads)[cell] ?? NO_SPREAD;
    if (Math.abs((rt[row] ?? NaN) - mean) > rtSd * Math.sqrt(squares / (n - 1)) + ROUNDING) {
      rt[row] = NaN;
      counts.outlying++;
    }
  });
  return { rt, counts, spreads };
}

export function addTrimCounts(all: readonly TrimCounts[]): TrimCounts {
  const counts = noTrimCounts();
  for (const key of Object.keys(counts) as (keyof TrimCounts)[]) for (const part of all) counts[key] += part[key];
  return counts;
}

export function trimNotes(counts: TrimCounts, options: TrimOptions): Note[] {
  if (!trims(options)) return [];
  const { total, incorrect, fast, slow, outlying } = counts;
  const { correctOnly, rtMin, rtMax, rtSd } = options;
  const reasons = [
    correctOnly && `${incorrect} not correct`,
    rtMin !== undefined && `${fast} below ${rtMin} s`,
    rtMax !== undefined && `${slow} above ${rtMax} s`,
    rtSd !== undefined && `${outlying} beyond ${rtSd} SD`,
  ].filter((reason) => typeof reason === 'string');
  const removed = incorrect + fast + slow + outlying;
  const text = `Trimming removed ${removed} of ${count(total, 'RT')}: ${listOf(reasons)}.`;
  return [removed === total && total > 0 ? warning(text) : info(text)];
}
