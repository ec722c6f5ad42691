// `trialdesk score`: its flags.
import { Option, type Command } from 'commander';
import { RATING_OPTIONS, RATING_STRATEGIES } from '../analysis/ratings';
import { formatOption } from './output';
import { addReadOptions, commaList, positiveNumber, wholeNumber } from './read-options';
import type { ScoreFlags } from './score-report';

export function addScore(program: Command): void {
  const command = program
    .command('score')
    .description('summarise each session in these files or folders')
    .argument('<paths...>', 'data files, or folders to search')
    .addOption(formatOption())
    .option('--out <folder>', 'write results here, in place of Scored/')
    .option('--no-rescore', 'print earlier results where there are any')
    .optionsGroup('Scoring:')
    .option('--extended', 'add skew, kurtosis and normality')
    .option('--custom-basket <names>', 'statistics in place of mean, median, sum, std, min and max', commaList)
    .option('--max-depth <n>', 'levels of nesting to summarise (default: 2)', wholeNumber)
    .option('--max-interaction <n>', 'factors to cross (default: 2)', wholeNumber)
    .option('--trials <rows|stimuli>', 'score only these trials', commaList)
    .option('--bin-length <seconds>', 'give times in bins, and write regressors', positiveNumber)
    .option('--no-drop-nans', 'let a missing value make its statistics NaN')
    .option('--no-keep-resp-input-vecs', 'leave key logs and cursor traces out')
    .addOption(
      new Option('--resp-man-handling <strategy>', "how to combine raters' ratings").choices(RATING_STRATEGIES),
    )
    .option('--raters <initials>', 'use only these raters', commaList)
    .addOption(new Option('--rating-options <options...>', 'what to report of the ratings').choices(RATING_OPTIONS));
  addReadOptions(command).action(async (paths: string[], flags: ScoreFlags) => {
    const { reportScores } = await import('./score-report');
    await reportScores(paths, flags);
  });
}
