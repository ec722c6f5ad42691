import { expect, test } from 'vitest';
import { cohensKappa, intraclassCorrelation } from '../../../src/analysis/agreement';
import { raterNotes, ratingVariables } from '../../../src/analysis/ratings';
import { matlabTableOf } from '../../../src/model/matlab-table';
import { about } from '../../support/numbers';
import { scored, session, tableWith } from './sessions';

/** One trial's ratings on the scale q, each as rater, rating and day. */
const rated = (...entries: [string, number, number][]) =>
  matlabTableOf(
    tableWith({
      rater: entries.map(([rater]) => rater),
      scale: entries.map(() => 'q'),
      rating: entries.map(([, rating]) => rating),
      time: entries.map(([, , day]) => `2030-01-0${day}T10:00:00.000Z`),
    }),
  );

const coded = session({
  resp_man: [
    rated(['A', 4, 5], ['A', 2, 1], ['B', 1, 2], ['C', 7, 3]),
    rated(['A', 3, 1], ['B', 3, 2]),
    rated(['C', 5, 1]),
    NaN,
  ],
});

test.each([
  [{}, { q_A: [4, 3, NaN, NaN], q_B: [1, 3, NaN, NaN], q_C: [7, NaN, 5, NaN] }],
  [
    { strategy: 'latest_multi', raters: ['B', 'Z'] },
    { q_B: [1, 3, NaN, NaN], q_Z: [NaN, NaN, NaN, NaN] },
  ],
  [{ strategy: 'latest_merge', raters: ['all'] }, { q: [4, NaN, NaN, NaN] }],
  [{ raters: ['b'] }, { q_B: [1, 3, NaN, NaN] }],
  [{ strategy: 'latest_merge' }, { q: [4, NaN, NaN, NaN] }],
  [{ strategy: 'latest_merge', raters: ['A', 'B'] }, { q: [2.5, 3, NaN, NaN] }],
  [{ strategy: 'latest_merge', options: ['ignore_missing'] }, { q: [4, 3, 5, NaN] }],
  [{ strategy: 'latest_all' }, { q: [4, 3, 5, NaN] }],
  [{ strategy: 'latest_all', raters: ['B', 'C'] }, { q: [7, 3, 5, NaN] }],
  [{ strategy: 'average_multi', raters: ['A'] }, { q_A: [3, 3, NaN, NaN] }],
  [{ strategy: 'average_merge', raters: ['A', 'B'] }, { q: [2, 3, NaN, NaN] }],
  [{ options: ['agreement', 'variance'] }, { q_agreement: [0, 1, NaN, NaN], q_variance: [9, 0, NaN, NaN] }],
  [{ strategy: 'latest_merge', options: ['agreement'] }, { q_agreement: [0, NaN, NaN, NaN] }],
  [{ strategy: 'latest_merge', raters: ['B', 'A'], options: ['variance'] }, { q_variance: [3, 0, NaN, NaN] }],
  [{ strategy: 'latest_all', options: ['agreement'] }, { q_agreement: [NaN, NaN, NaN, NaN] }],
  [
    { strategy: 'latest_all', options: ['variance', 'count'] },
    { q_variance: [NaN, NaN, NaN, NaN], q_count: [1, 1, 1, 0] },
  ],
  [{ strategy: 'latest_merge', options: ['count'] }, { q_count: [3, 2, 1, 0] }],
  [
    { strategy: 'average_merge', raters: ['A', 'C'], options: ['count'] },
    { q_count_A: [2, 1, 0, 0], q_count_C: [1, 0, 1, 0] },
  ],
])('resp_man_handling %j', (handling, expected) => {
  const variables = [...ratingVariables(coded.trials, handling)].map(([name, values]) => [name, [...values]]);
  expect(Object.fromEntries(variables)).toEqual(expected);
});

test('ratings are summarised like any response, and an unknown strategy is refused', () => {
  expect(scored(coded).q_C).toMatchObject({ n: 2, mean: 6 });
  expect(() => scored(coded, { respManHandling: { strategy: 'newest' } })).toThrow(/no "newest": choose latest_multi/);
});

test('kappa uses the items that both raters rated', () => {
  // They agree on 4 of 6. Chance is 4/6 * 4/6 + 2/6 * 2/6 = 5/9, so kappa is (2/3 - 5/9) / (4/9).
  expect(cohensKappa([1, 1, 1, 1, 0, 0, 1], [1, 1, 1, 0, 1, 0, NaN])).toEqual(about({ value: 0.25, items: 6 }));
  expect(cohensKappa([1, 1], [1, 1]).value).toBeNaN();
});

// R: ms <- anova(lm(c(r) ~ factor(row(r)) + factor(col(r))))$Mean
//    (ms[1] - ms[3]) / (ms[1] + 2 * ms[3] + 3 * (ms[2] - ms[3]) / 6)
test('the ICC agrees with R', () => {
  const items = ['121', '334', '232', '554', '454', '212', '1?5'].map((item) => [...item].map(Number));
  expect(intraclassCorrelation(items)).toEqual(about({ value: 0.844559585492, items: 6 }));
});

test('a rater who rated nothing is warned of', () => {
  expect(raterNotes(coded.trials, { raters: ['a', 'Z'] })).toEqual([
    { level: 'warning', text: 'This session has no rating by Z. It was rated by A, B and C.' },
  ]);
});
