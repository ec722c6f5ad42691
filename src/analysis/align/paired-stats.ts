// itemAlign's five statistics for one variable, with a seeded bootstrap over pairs.
import { mean, sampleCorrelation } from 'simple-statistics';

const RESAMPLES = 2000;

export interface PairedStats {
  readonly variable: string;
  /** How many rows have a value in both sets. All but the two means use only those. */
  readonly pairs: number;
  readonly mean1: number;
  readonly mean2: number;
  /** The mean of set 1 minus set 2. */
  readonly diff: number;
  /** The two-sided p of a mean difference this large, if the sets did not differ. */
  readonly boot: number;
  readonly corr: number;
  /** The two-sided p of the correlation: twice the share of resamples on the far side of 0. */
  readonly bootcorr: number;
}

function average(values: ArrayLike<number>): number {
  const present = Array.from(values).filter((value) => !Number.isNaN(value));
  return present.length > 0 ? mean(present) : NaN;
}

function centred(values: number[]): Float64Array {
  const centre = average(values);
  return Float64Array.from(values, (value) => value - centre);
}

/** A resample of centred pairs: its mean difference and its covariance, which has the sign of its correlation. */
interface Resample {
  readonly shift: number;
  readonly covariance: number;
}

/** The generator is Numerical Recipes' linear congruential one, in line because a call for each draw is 4 times as slow. */
function resample(x: Float64Array, y: Float64Array, generator: { state: number }): Resample {
  const n = x.length;
  let state = generator.state | 0;
  let sumX = 0;
  let sumY = 0;
  let sumXY = 0;
  for (let i = 0; i < n; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const pick = ((state >>> 0) * 2 ** -32 * n) | 0;
    const a = x[pick] as number;
    const b = y[pick] as number;
    sumX += a;
    sumY += b;
    sumXY += a * b;
  }
  generator.state = state;
  return { shift: (sumX - sumY) / n, covariance: sumXY / n - (sumX / n) * (sumY / n) };
}

/** The observed sample counts as one more resample, so that no p is 0. Ties, up to rounding, count against. */
function bootstrap(first: number[], second: number[], diff: number, seed: number): [boot: number, bootcorr: number] {
  const [x, y, generator] = [centred(first), centred(second), { state: seed }];
  const size = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const rounding = 1e-12 * size(x) * size(y);
  const resamples = Array.from({ length: RESAMPLES }, () => resample(x, y, generator));
  const share = (matches: (drawn: Resample) => boolean): number =>
    (resamples.filter(matches).length + 1) / (RESAMPLES + 1);
  const tails = [share(({ covariance }) => covariance <= rounding), share(({ covariance }) => covariance >= -rounding)];
  return [share(({ shift }) => Math.abs(shift) >= Math.abs(diff) * (1 - 1e-9)), Math.min(1, 2 * Math.min(...tails))];
}

export function pairedStats(variable: string, first: Float64Array, second: Float64Array, seed: number): PairedStats {
  const paired = (_: number, row: number): boolean => !Number.isNaN((first[row] ?? NaN) - (second[row] ?? NaN));
  const [x, y] = [Array.from(first).filter(paired), Array.from(second).filter(paired)];
  const varies = (values: number[]): boolean => values.some((value) => value !== values[0]);
  const diff = average(x.map((value, i) => value - (y[i] ?? NaN)));
  const corr = varies(x) && varies(y) ? sampleCorrelation(x, y) : NaN;
  const [boot, bootcorr] = x.length > 1 ? bootstrap(x, y, diff, seed) : [NaN, NaN];
  const means = { mean1: average(first), mean2: average(second) };
  return { variable, pairs: x.length, ...means, diff, boot, corr, bootcorr: Number.isNaN(corr) ? NaN : bootcorr };
}
