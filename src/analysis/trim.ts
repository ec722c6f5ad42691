// Trims reaction times: errors first, then fixed bounds, then outliers among what is left in each cell.
import { mean, sampleStandardDeviation } from 'simple-statistics';
import { InputError } from '../model/errors';
import { info, type Note } from '../model/session';
import { count, listOf } from '../model/words';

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

export function noTrimCounts(): TrimCounts {
  return { total: 0, incorrect: 0, fast: 0, slow: 0, outlying: 0 };
}

export function trims({ correctOnly, rtMin, rtMax, rtSd }: TrimOptions): boolean {
  return correctOnly === true || (rtMin ?? rtMax ?? rtSd) !== undefined;
}

export function checkTrimOptions({ rtMin = -Infinity, rtMax = Infinity, rtSd = 1 }: TrimOptions): void {
  if (!(rtMin <= rtMax)) throw new InputError(`the shortest RT to keep (${rtMin} s) is above the longest (${rtMax} s)`);
  if (!(rtSd > 0)) throw new InputError(`RTs cannot be trimmed at ${rtSd} standard deviations: give a number above 0`);
}

/** A copy of the RTs with NaN for errors and for those out of bounds. Adds to `counts`. */
export function trimByBounds(
  rt: Float64Array,
  acc: Float64Array | undefined,
  { correctOnly, rtMin = -Infinity, rtMax = Infinity }: TrimOptions,
  counts: TrimCounts,
): Float64Array {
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

/** The test that the RTs of one cell must pass. It is applied once: the mean is not taken again afterwards. */
export function withinDeviations(times: number[], deviations: number): (time: number) => boolean {
  if (times.length < 2) return () => true;
  const [centre, spread] = [mean(times), sampleStandardDeviation(times)];
  return (time) => Math.abs(time - centre) <= deviations * spread || times.every((other) => other === time);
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
  return [info(`Trimming removed ${incorrect + fast + slow + outlying} of ${count(total, 'RT')}: ${listOf(reasons)}.`)];
}
