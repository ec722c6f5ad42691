// easyScore's options, and RT trimming, for the session on show.
import type { VNode } from 'preact';
import type { Summary, SummaryChoices } from '../../src/protocol/summary';
import { Fields, type Field } from '../ui/fields';
import { Options } from '../ui/options';

const STRATEGIES: Record<NonNullable<SummaryChoices['respManHandling']>, string> = {
  latest_multi: 'Each rater’s latest',
  latest_merge: 'Mean of raters’ latest',
  latest_all: 'Latest by anyone',
  average_multi: 'Each rater’s mean',
  average_merge: 'Mean of raters’ means',
};

const RATING_OPTIONS: Record<NonNullable<SummaryChoices['ratingOptions']>[number], string> = {
  ignore_missing: 'Ignore missing raters',
  agreement: 'Agreement',
  variance: 'Variance',
  count: 'Count',
};

export interface ScoreOptionsProps {
  readonly summary: Summary;
  readonly choices: SummaryChoices;
  /** Why these choices could not be used. The summary is then an earlier one. */
  readonly problem: string | undefined;
  readonly onChoose: (choices: SummaryChoices) => void;
}

function ratingFields(fields: Fields<SummaryChoices>): Field[] {
  return [
    fields.list('Raters', 'raters', 'All, or initials with commas'),
    fields.select('Rating', 'respManHandling', STRATEGIES),
    ...Object.entries(RATING_OPTIONS).map(([name, label]) => fields.member(label, 'ratingOptions', name)),
  ];
}

export function ScoreOptions({ summary, choices, problem, onChoose }: ScoreOptionsProps): VNode {
  const fields = new Fields(choices, onChoose);
  const ratings = ratingFields(fields);
  const groups = {
    Cells: [
      fields.number('Levels of nesting', 'maxDepth', { placeholder: '2', whole: true }),
      fields.number('Factors crossed', 'maxInteraction', { placeholder: '2', whole: true }),
      fields.list('Only trials', 'trials', 'All, or like 1:20, 25, CAT'),
      fields.number('Bin length (s)', 'binLength', { placeholder: 'No bins' }),
    ],
    Trimming: fields.trimming(summary.columns.has('acc')),
    Statistics: [
      fields.list('More statistics', 'moreStatistics', 'Like var, range, iqr'),
      fields.tick('Skew, kurtosis and normality', 'extended'),
      fields.tick('Keep missing values', 'dropNans', false),
    ],
    Ratings: summary.ratings.length > 0 || ratings.some(({ chosen }) => chosen) ? ratings : [],
    Functions: [
      fields.text('Function of each trial', 'trialSummaryFunc', 'Like @(t) log(t.rt)'),
      fields.text('Function of each cell', 'summaryFunc', 'Like @(t) mean(t.rt > 1)'),
    ],
  };
  const command = problem === undefined ? summary.command : undefined;
  return <Options title="Scoring options" groups={groups} command={command} onReset={() => onChoose({})} />;
}
