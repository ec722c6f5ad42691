// `trialdesk score`: runs the job and prints what came of it.
import type { RespManHandling } from '../analysis/ratings';
import type { Score } from '../analysis/score';
import type { ScoreOptions } from '../analysis/score-options';
import { InputError } from '../model/errors';
import { info, warning, type Note } from '../model/session';
import { count } from '../model/words';
import { scoreAll, type ScoreRequest } from '../study/score';
import { scorerFor, type ScoreFunctions } from '../study/score-functions';
import { summaryColumns, summaryRecords } from '../study/summary-rows';
import {
  FileNotes,
  printable,
  printNote,
  printProblem,
  printRows,
  showProgress,
  tableOf,
  type Format,
  type Row,
} from './output';
import { columnChoicesOf, trimOptionsOf, type ReadFlags } from './read-options';
import { locate, priorityOf, type LookupFlags } from './score-lookup';

export interface ScoreFlags
  extends
    ReadFlags,
    LookupFlags,
    ScoreFunctions,
    Pick<ScoreOptions, 'extended' | 'maxDepth' | 'maxInteraction' | 'binLength' | 'dropNans' | 'keepRespInputVecs'> {
  readonly format: Format;
  readonly out?: string;
  readonly rescore: boolean;
  readonly strict?: boolean;
  readonly trials?: string[];
  readonly respManHandling?: RespManHandling['strategy'];
  readonly raters?: string[];
  readonly ratingOptions?: RespManHandling['options'];
}

function scoreOptionsOf(flags: ScoreFlags): ScoreOptions {
  const { extended, maxDepth, maxInteraction, binLength, dropNans, keepRespInputVecs } = flags;
  return {
    ...{ extended, maxDepth, maxInteraction, binLength, dropNans, keepRespInputVecs },
    ...trimOptionsOf(flags),
    trials: flags.trials?.map((trial) => (/^\d+$/.test(trial) ? Number(trial) : trial)),
    respManHandling: {
      strategy: flags.respManHandling ?? 'latest_multi',
      raters: flags.raters,
      options: flags.ratingOptions,
    },
  };
}

async function requestOf(paths: readonly string[], flags: ScoreFlags): Promise<ScoreRequest> {
  const { out, rescore, session, strict } = flags;
  return {
    ...{ paths, out, rescore, session, strict },
    read: { ...columnChoicesOf(flags), ratings: priorityOf(flags)?.includes('mod') },
    score: scoreOptionsOf(flags),
    scorer: await scorerFor(flags, '.', (text) => process.stderr.write(text)),
  };
}

function notesOf({ session, notes }: Score): Note[] {
  return [
    ...(session.trials.height === 0 ? [warning('The session is empty: it has no trials.')] : []),
    ...(session.origin === 'participant' ? [] : [info(`This is a ${session.origin} run, not a participant's data.`)]),
    ...session.notes,
    ...notes,
  ];
}

/** For reading in a terminal: a heading for each session, in place of four columns that never change. */
function sessionTable(score: Score, inBins: boolean): string {
  const { participant, experiment, file, origin, unfinished, trials } = score.session;
  const time = (name: string, value: number): string[] =>
    Number.isNaN(value) ? [] : [`${name} ${value.toFixed(2)} ${inBins ? 'bins' : 's'}`];
  const title = [experiment, `participant ${participant}`, file, origin === 'participant' ? '' : origin.toUpperCase()];
  const facts = [
    trials.height === 0 ? 'empty' : count(trials.height, 'trial'),
    ...(unfinished ? ['unfinished'] : []),
    ...time('duration', score.duration),
    ...time('inter-trial interval', score.iti),
  ];
  const rows = summaryRecords(score).map(([, , , , nesting, factor, condition, ...rest]) => [
    nesting,
    factor,
    factor === '' ? '(all)' : condition,
    ...rest,
  ]);
  const table = rows.length > 0 ? `\n${tableOf(summaryColumns(score.statistics).slice(4), rows)}` : '';
  return `${printable(title.filter(Boolean).join(' · '))}\n${facts.join(', ')}\n${table}\n`;
}

export async function reportScores(given: readonly string[], flags: ScoreFlags): Promise<void> {
  const paths = given.flatMap((argument) => locate(argument, flags));
  if (paths.length === 0) return;
  const job = scoreAll(await requestOf(paths, flags), showProgress);
  const notes = new FileNotes();
  const tally = { scored: 0, empty: 0, saved: 0, skipped: job.skipped, failed: 0 };
  const rows: Row[] = [];
  let statistics: readonly string[] = [];
  for await (const outcome of job.outcomes) {
    showProgress();
    tally[outcome.kind]++;
    if (outcome.kind === 'failed') printProblem(outcome.path, outcome.message);
    if (outcome.kind === 'skipped' && outcome.doubt) notes.add(outcome.path, [warning(`Skipped: ${outcome.doubt}.`)]);
    if (outcome.kind !== 'scored') continue;
    const { path, score, savedTo } = outcome;
    notes.add(path, notesOf(score));
    if (score.session.trials.height === 0) tally.empty++;
    if (savedTo) tally.saved++;
    statistics = [...new Set([...statistics, ...score.statistics])];
    if (flags.format === 'table') process.stdout.write(sessionTable(score, flags.binLength !== undefined));
    else for (const record of summaryRecords(score, statistics)) rows.push(record);
  }
  showProgress();
  const columns = summaryColumns(statistics);
  if (flags.format !== 'table')
    printRows(
      flags.format,
      columns,
      rows.map((row) => columns.map((_, i) => row[i])),
    );
  notes.print();
  const skipped = `${count(tally.skipped, 'file')} skipped as not trial data`;
  if (tally.scored + tally.failed === 0)
    throw new InputError(`no trial data were found in ${paths.join(', ')} (${skipped})`);
  const parts = [
    `${count(tally.scored, 'session')} scored${tally.empty > 0 ? ` (${tally.empty} empty)` : ''}`,
    ...(tally.skipped > 0 ? [skipped] : []),
    ...(tally.saved > 0 ? [`results are in ${flags.out ?? 'Scored/'}`] : []),
  ];
  if (tally.scored > 0) printNote(info(`${parts.join('; ')}.`));
}
