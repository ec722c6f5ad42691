// Tests of normality, by Royston's approximations (1992, 1993). Each takes three or more sorted values and gives p.
import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { sampleCorrelation, sum } from 'simple-statistics';

/** Coefficients come lowest power first. */
function polynomial(x: number, coefficients: readonly number[]): number {
  return coefficients.reduceRight((total, coefficient) => total * x + coefficient, 0);
}

function sumOfSquares(values: readonly number[]): number {
  return sum(values.map((value) => value * value));
}

/** Blom's estimate of where each of n sorted normal values is expected to lie. */
function normalScores(n: number): number[] {
  return Array.from({ length: n }, (_, i) => normalQuantile((i + 1 - 3 / 8) / (n + 1 / 4), 0, 1));
}

function upperTail(value: number, mean: number, sd: number): number {
  return normalCdf(-value, -mean, sd);
}

function fit(sorted: number[], weights: number[]): number {
  return Math.min(1, sampleCorrelation(sorted, weights) ** 2);
}

export function shapiroFrancia(sorted: number[]): number {
  const w = fit(sorted, normalScores(sorted.length));
  const u = Math.log(sorted.length);
  const v = Math.log(u);
  return upperTail(Math.log(1 - w), -1.2725 + 1.0521 * (v - u), 1.0308 - 0.26758 * (v + 2 / u));
}

/** What is added to the outermost weight and to the one inside it, as polynomials in 1 / sqrt(n). */
const TAIL_CORRECTIONS = [
  [0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056],
  [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
];

function wilkWeights(n: number): number[] {
  const scores = normalScores(n);
  const length = Math.sqrt(sumOfSquares(scores));
  const tail = TAIL_CORRECTIONS.slice(0, n > 5 ? 2 : 1).map(
    (correction, i) => (scores[n - 1 - i] ?? NaN) / length + polynomial(1 / Math.sqrt(n), correction),
  );
  const middle = scores.slice(tail.length, -tail.length);
  const scale = Math.sqrt((1 - 2 * sumOfSquares(tail)) / sumOfSquares(middle));
  return [...tail.map((weight) => -weight), ...middle.map((score) => score * scale), ...tail.toReversed()];
}

export function shapiroWilk(sorted: number[]): number {
  const n = sorted.length;
  if (n === 3) return Math.max(0, (6 / Math.PI) * (Math.asin(Math.sqrt(fit(sorted, [-1, 0, 1]))) - Math.PI / 3));
  const misfit = Math.log(1 - fit(sorted, wilkWeights(n)));
  if (n <= 11) {
    const mean = polynomial(n, [0.544, -0.39978, 0.025054, -0.0006714]);
    const sd = Math.exp(polynomial(n, [1.3822, -0.77857, 0.062767, -0.0020322]));
    return upperTail(-Math.log(polynomial(n, [-2.273, 0.459]) - misfit), mean, sd);
  }
  const mean = polynomial(Math.log(n), [-1.5861, -0.31082, -0.083751, 0.0038915]);
  return upperTail(misfit, mean, Math.exp(polynomial(Math.log(n), [-0.4803, -0.082676, 0.0030302])));
}
