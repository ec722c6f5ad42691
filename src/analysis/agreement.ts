// Agreement between raters. Ratings come as a row an item and a column a rater, with NaN where none was given.
import { mean, sum, sumNthPowerDeviations } from 'simple-statistics';

export interface Agreement {
  /** NaN when it is not defined: too few items, or ratings that never vary. */
  readonly value: number;
  /** How many items every rater rated. Only those are used. */
  readonly items: number;
}

function ratedByAll(ratings: readonly (readonly number[])[]): number[][] {
  return ratings.filter((item) => !item.some(Number.isNaN)).map((item) => [...item]);
}

/** Cohen's unweighted kappa between two raters, from a rating an item each. */
export function cohensKappa(first: readonly number[], second: readonly number[]): Agreement {
  const pairs = ratedByAll(first.map((rating, item) => [rating, second[item] ?? NaN]));
  const share = (matches: (pair: number[]) => boolean): number => pairs.filter(matches).length / pairs.length;
  const categories = [...new Set(pairs.flat())];
  const observed = share(([a, b]) => a === b);
  const chance = sum(categories.map((category) => share(([a]) => a === category) * share(([, b]) => b === category)));
  return { value: (observed - chance) / (1 - chance), items: pairs.length };
}

/** Shrout and Fleiss's ICC(2,1): two-way random effects, absolute agreement, one rater. */
export function intraclassCorrelation(ratings: readonly (readonly number[])[]): Agreement {
  const items = ratedByAll(ratings);
  const [n, k] = [items.length, items[0]?.length ?? 0];
  if (n < 2 || k < 2) return { value: NaN, items: n };
  const squares = (values: number[]): number => sumNthPowerDeviations(values, 2);
  const raterMeans = Array.from({ length: k }, (_, rater) => mean(items.map((item) => item[rater] ?? NaN)));
  const betweenItems = k * squares(items.map((item) => mean(item)));
  const betweenRaters = n * squares(raterMeans);
  const error = (squares(items.flat()) - betweenItems - betweenRaters) / ((n - 1) * (k - 1));
  const [itemSquare, raterSquare] = [betweenItems / (n - 1), betweenRaters / (k - 1)];
  return { value: (itemSquare - error) / (itemSquare + (k - 1) * error + (k * (raterSquare - error)) / n), items: n };
}
