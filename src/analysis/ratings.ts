// Turns the ratings that have gathered in `resp_man` into variables, by one of easyScore's five strategies.
import { mean, sampleVariance } from 'simple-statistics';
import { InputError } from '../model/errors';
import { trialTableOf } from '../model/matlab-table';
import { warning, type Note } from '../model/session';
import { numbersIn, rowsOf, textAt, type TrialTable } from '../model/table';
import { field, is, unwrap, type Value } from '../model/value';
import { listOf } from '../model/words';

export const RATING_STRATEGIES = [
  'latest_multi',
  'latest_merge',
  'latest_all',
  'average_multi',
  'average_merge',
] as const;
export const RATING_OPTIONS = ['ignore_missing', 'agreement', 'variance', 'count'] as const;

type Strategy = (typeof RATING_STRATEGIES)[number];
type RatingOption = (typeof RATING_OPTIONS)[number];

export interface RespManHandling {
  /** Default: `latest_multi`. */
  readonly strategy?: Strategy;
  /** Initials. Default, or with `all`: everyone who rated a trial of the session. */
  readonly raters?: readonly string[];
  readonly options?: readonly RatingOption[];
}

interface Rating {
  readonly rater: string;
  readonly scale: string;
  readonly rating: number;
}

/** A variable's name after its scale's, and its value for one trial's ratings on that scale. */
type Measure = readonly [suffix: string, compute: (ratings: readonly Rating[]) => number];

/** One trial's ratings, oldest first. */
function ratingsIn(entry: Value | undefined): Rating[] {
  if (!is(entry, 'table')) return [];
  const table = trialTableOf(entry);
  const stamps = field(entry, 'time');
  const times = is(stamps, 'datetime') ? stamps.data : numbersIn(table, 'time');
  const text = (name: string, row: number): string => textAt(table.columns.get(name), row) ?? '';
  const timeOf = (row: number): number => times?.[row] ?? Date.parse(text('time', row));
  return rowsOf(table)
    .sort((a, b) => timeOf(a) - timeOf(b) || a - b)
    .map((row) => ({ rater: text('rater', row), scale: text('scale', row), rating: parseFloat(text('rating', row)) }))
    .filter(({ rating }) => !Number.isNaN(rating));
}

function ratingsByTrial(trials: TrialTable): Rating[][] {
  const column = trials.columns.get('resp_man');
  return column?.kind === 'value' ? column.values.map((entry) => ratingsIn(unwrap(entry))) : [];
}

function distinct(byTrial: readonly Rating[][], key: 'rater' | 'scale'): string[] {
  return [...new Set(byTrial.flat().map((entry) => entry[key]))].sort();
}

/** Those who were named, in whatever letter case, or else everyone. */
function designated(known: readonly string[], { raters = [] }: RespManHandling): readonly string[] {
  if (raters.length === 0 || raters.join().toLowerCase() === 'all') return known;
  const asRecorded = (name: string): string =>
    known.includes(name) ? name : (known.find((rater) => rater.toLowerCase() === name.toLowerCase()) ?? name);
  return [...new Set(raters.map(asRecorded))];
}

/** Mistyped initials would otherwise just make the ratings vanish. */
export function raterNotes(trials: TrialTable, handling: RespManHandling = {}): Note[] {
  const known = distinct(ratingsByTrial(trials), 'rater');
  const absent = designated(known, handling).filter((rater) => !known.includes(rater));
  const others = known.length > 0 ? ` It was rated by ${listOf(known)}.` : '';
  return absent.length > 0 ? [warning(`This session has no rating by ${listOf(absent, 'or')}.${others}`)] : [];
}

function average(values: number[]): number {
  return values.length > 0 ? mean(values) : NaN;
}

function agreement(scores: number[]): number {
  return scores.length < 2 ? NaN : Number(scores.every((score) => score === scores[0]));
}

function disagreement(scores: number[]): number {
  if (scores.length < 2) return NaN;
  return scores.length === 2 ? Math.abs((scores[0] ?? NaN) - (scores[1] ?? NaN)) : sampleVariance(scores);
}

function measuresOf(strategy: Strategy, raters: readonly string[], options: readonly RatingOption[]): Measure[] {
  const averages = strategy.startsWith('average');
  const attempts = (ratings: readonly Rating[], rater: string): number[] =>
    ratings.filter((entry) => entry.rater === rater).map((entry) => entry.rating);
  const scoreBy = (ratings: readonly Rating[], rater: string): number =>
    average(attempts(ratings, rater).slice(averages ? 0 : -1));
  const available = (ratings: readonly Rating[]): number[] =>
    strategy === 'latest_all'
      ? ratings.slice(-1).map((entry) => entry.rating)
      : raters.map((rater) => scoreBy(ratings, rater)).filter((score) => !Number.isNaN(score));
  const needsEveryone = strategy.endsWith('merge') && !options.includes('ignore_missing');
  const across = (combine: (scores: number[]) => number) => (ratings: readonly Rating[]) => {
    const scores = available(ratings);
    return needsEveryone && scores.length < raters.length ? NaN : combine(scores);
  };
  const forEachRater = (prefix: string, compute: typeof scoreBy): Measure[] =>
    raters.map((rater) => [`${prefix}_${rater}`, (ratings) => compute(ratings, rater)]);

  const measures: Measure[] = [];
  if (options.includes('agreement')) measures.push(['_agreement', across(agreement)]);
  if (options.includes('variance')) measures.push(['_variance', across(disagreement)]);
  if (options.includes('count')) {
    if (averages) measures.push(...forEachRater('_count', (ratings, rater) => attempts(ratings, rater).length));
    else measures.push(['_count', (ratings) => available(ratings).length]);
  }
  if (measures.length > 0) return measures;
  return strategy.endsWith('multi') ? forEachRater('', scoreBy) : [['', across(average)]];
}

function checkChoice(choice: string, known: readonly string[]): void {
  if (known.includes(choice)) return;
  throw new InputError(`resp_man_handling has no "${choice}": choose ${listOf(known, 'or')}`);
}

/** A value a trial for each variable, such as `quality_R1` for the scale `quality` and the rater R1. */
export function ratingVariables(trials: TrialTable, handling: RespManHandling = {}): Map<string, Float64Array> {
  const { strategy = 'latest_multi', options = [] } = handling;
  checkChoice(strategy, RATING_STRATEGIES);
  for (const option of options) checkChoice(option, RATING_OPTIONS);
  const byTrial = ratingsByTrial(trials);
  const raters = designated(distinct(byTrial, 'rater'), handling);

  const variables = new Map<string, Float64Array>();
  for (const scale of distinct(byTrial, 'scale')) {
    const counted = byTrial.map((all) => all.filter((entry) => entry.scale === scale && raters.includes(entry.rater)));
    for (const [suffix, compute] of measuresOf(strategy, raters, options)) {
      variables.set(scale + suffix, Float64Array.from(counted, compute));
    }
  }
  return variables;
}
