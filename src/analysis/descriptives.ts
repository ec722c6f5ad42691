// The basket of descriptive statistics, each defined as in MATLAB.
import { mean, medianSorted, modeSorted, sampleVariance, sum, sumNthPowerDeviations } from 'simple-statistics';
import { InputError } from '../model/errors';
import { listOf } from '../model/words';
import { shapiroFrancia, shapiroWilk } from './normality';

/** A statistic of the researcher's own. It is given a cell's values in trial order. */
export interface CustomStatistic {
  readonly name: string;
  readonly compute: (values: number[]) => number;
}

export type Statistic = string | CustomStatistic;

export const DEFAULT_BASKET = ['mean', 'median', 'sum', 'std', 'min', 'max'] as const;
export const EXTENDED_BASKET = ['skew', 'kurtosis', 'normality'] as const;

function variance(values: number[]): number {
  return values.length === 1 ? 0 : sampleVariance(values);
}

/** The biased estimate, unlike simple-statistics' own. Values that are all alike have no shape. */
function standardMoment(sorted: number[], power: number): number {
  const moment = (n: number): number => sumNthPowerDeviations(sorted, n) / sorted.length;
  return sorted[0] === sorted.at(-1) ? NaN : moment(power) / moment(2) ** (power / 2);
}

function normality(sorted: number[]): number {
  const kurtosis = standardMoment(sorted, 4);
  if (sorted.length < 3 || Number.isNaN(kurtosis)) return NaN;
  return kurtosis > 3 ? shapiroFrancia(sorted) : shapiroWilk(sorted);
}

/** Each takes at least one value, in ascending order, so that the order of trials cannot change even the last digit. */
const BUILT_IN = new Map<string, (sorted: number[]) => number>([
  ['mean', mean],
  ['median', medianSorted],
  ['sum', sum],
  ['std', (sorted) => Math.sqrt(variance(sorted))],
  ['min', (sorted) => sorted[0] ?? NaN],
  ['max', (sorted) => sorted.at(-1) ?? NaN],
  ['var', variance],
  ['mode', modeSorted],
  ['range', (sorted) => (sorted.at(-1) ?? NaN) - (sorted[0] ?? NaN)],
  ['skew', (sorted) => standardMoment(sorted, 3)],
  ['skewness', (sorted) => standardMoment(sorted, 3)],
  ['kurtosis', (sorted) => standardMoment(sorted, 4)],
  ['normality', normality],
]);

export function isBuiltIn(name: string): boolean {
  return BUILT_IN.has(name);
}

export function nameOf(statistic: Statistic): string {
  return typeof statistic === 'string' ? statistic : statistic.name;
}

export function checkStatistic(statistic: Statistic): void {
  if (typeof statistic !== 'string' || isBuiltIn(statistic)) return;
  const known = listOf([...BUILT_IN.keys()], 'or', BUILT_IN.size);
  throw new InputError(`there is no statistic named "${statistic}": choose ${known}, or pass a function`);
}

/** The value of each statistic. A NaN among the values makes every built-in statistic NaN. */
export function statisticsOf(values: readonly number[], basket: readonly Statistic[]): number[] {
  const sorted = Array.from(Float64Array.from(values).sort());
  const complete = !Number.isNaN(sorted.at(-1) ?? NaN);
  return basket.map((statistic) => {
    if (typeof statistic !== 'string') return statistic.compute([...values]);
    return complete ? (BUILT_IN.get(statistic)?.(sorted) ?? NaN) : NaN;
  });
}
