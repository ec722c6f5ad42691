// Scores a session and lays the result out for the summary view.
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { cellsOf, type Cell } from '../analysis/cells';
import { scoreSession, type Score, type SummaryRow } from '../analysis/score';
import { warning, type Note, type Session } from '../model/session';
import { numbersIn, rowsOf, textAt, textColumn, type NumberColumn, type TextColumn } from '../model/table';
import { field } from '../model/value';
import { count } from '../model/words';
import type { Measure, ResponseKind, Summary, SummaryCell } from '../protocol/summary';
import { holdsTypedAnswers, scaleRatingsOf } from './coding';
import { byName } from './sources';
import { tracedTrials } from './summary-traces';

/** easyScore's defaults. */
const [MAX_DEPTH, MAX_INTERACTION] = [2, 2];
const Z_95 = 1.959963984540054;
const LEADING_COLUMNS = ['resp_str', 'cresp_str', 'acc', 'rt', 'resp', 'nesting', 'onset', 'dur'];
/** Copies of other columns, and tables that no cell can show. */
const HIDDEN_COLUMNS = [
  'ppt_name',
  'acc_str',
  'rt_str',
  'cond_str',
  'respmap',
  'resp_man',
  'resp_input_vec',
  'resp_input_time',
];

/** Wilson's interval, which stays within 0 and 1 and has a width even where every answer is right. */
function proportionInterval(p: number, n: number): [number, number] {
  const z2 = Z_95 ** 2 / n;
  const [centre, half] = [p + z2 / 2, Z_95 * Math.sqrt((p * (1 - p) + z2 / 4) / n)];
  return [Math.max(0, (centre - half) / (1 + z2)), Math.min(1, (centre + half) / (1 + z2))];
}

function measureOf({ variable, n, statistics }: SummaryRow): Measure {
  const { mean = NaN, std = NaN } = statistics;
  const half = (tQuantile(0.975, n - 1) * std) / Math.sqrt(n);
  const isProportion = variable === 'acc' || variable === 'acc_respsonly';
  const [low, high] = isProportion ? proportionInterval(mean, n) : [mean - half, mean + half];
  return { n, statistics, low, high };
}

/** Names may themselves hold `*`, so levels are read from one of the cell's trials and not split from its name. */
function levelsOf({ factors }: Session, { factor, condition, rows: [row = 0] }: Cell): string[] {
  for (const first of factors) {
    const second = factors.find(({ name }) => factor === `${first.name}*${name}`);
    if (second) return [first, second].map(({ conditions }) => textAt(conditions, row) ?? '');
  }
  return [condition];
}

function cellsIn({ session, rows }: Score): Pick<Summary, 'cells' | 'members'> {
  const keyOf = ({ nesting, factor, condition }: Cell | SummaryRow): string =>
    JSON.stringify([nesting, factor, condition]);
  const measures = new Map<string, Map<string, Measure>>();
  for (const row of rows) {
    measures.set(
      keyOf(row),
      (measures.get(keyOf(row)) ?? new Map<string, Measure>()).set(row.variable, measureOf(row)),
    );
  }
  const found = cellsOf(session, MAX_DEPTH, MAX_INTERACTION);
  const members = new Int32Array(found.reduce((total, cell) => total + cell.rows.length, 0));
  let end = 0;
  const cells = found.map((cell): SummaryCell => {
    const { rows: trials, ...name } = cell;
    const start = end;
    members.set(trials, start);
    end += trials.length;
    const levels = levelsOf(session, cell);
    return { ...name, levels, start, trials: trials.length, measures: measures.get(keyOf(cell)) ?? new Map() };
  });
  return { cells, members };
}

/** The stimulus, conditions and response come first. Columns with nothing in them are left out. */
function columnsOf({ trials, factors, responses, datastruct }: Session): Summary['columns'] {
  const shown = new Map<string, NumberColumn | TextColumn>();
  const add = (name: string): void => {
    const column = trials.columns.get(name);
    if (!column || shown.has(name) || (datastruct && HIDDEN_COLUMNS.includes(name))) return;
    const flat =
      column.kind === 'value' ? textColumn(rowsOf(trials).map((row) => textAt(column, row) || undefined)) : column;
    const isFilled = flat.kind === 'text' ? flat.levels.some(Boolean) : !flat.values.every(Number.isNaN);
    if (isFilled || name === 'rt') shown.set(name, flat);
  };
  add('stim');
  for (const { name, conditions } of factors) shown.set(name, conditions);
  [...LEADING_COLUMNS, ...responses, ...trials.columns.keys()].forEach(add);
  return shown;
}

function timingNotes({ trials }: Session): Note[] {
  const affected = (column: string): number => numbersIn(trials, column)?.filter((value) => value > 0).length ?? 0;
  const [late, unfocused] = [affected('late_frames'), affected('focus_lost')];
  return [
    late > 0 && `Frames came late in ${count(late, 'trial')}, so a display may have lasted longer than planned.`,
    unfocused > 0 && `The window lost focus in ${count(unfocused, 'trial')}, so responses may be late or missing.`,
  ].flatMap((text) => (text ? warning(text) : []));
}

function kindOf(session: Session): ResponseKind {
  if (field(session.datastruct, 'type') === 'easyScale') return 'scale';
  return holdsTypedAnswers(session) ? 'typed' : 'keys';
}

/** With no condmap to give an order, sorting keeps a condition's place and colour the same for every participant. */
function withSortedConditions(session: Session): Session {
  const factors = session.factors.map(({ name, conditions }) => {
    const labels = rowsOf(session.trials).map((row) => textAt(conditions, row));
    return { name, conditions: textColumn(labels, conditions.levels.toSorted(byName)) };
  });
  return { ...session, factors };
}

/** A rating with no right answer is stored as correct, which would show as perfect accuracy. */
function withoutIdleAccuracy(session: Session): Session {
  const { height, columns } = session.trials;
  const hasRightAnswer = rowsOf({ height }).some((row) => textAt(columns.get('cresp'), row));
  if (kindOf(session) !== 'scale' || hasRightAnswer) return session;
  return { ...session, trials: { height, columns: new Map([...columns].filter(([name]) => name !== 'acc')) } };
}

export function summaryOf(recorded: Session): Summary {
  const shown = recorded.datastruct ? withoutIdleAccuracy(recorded) : withSortedConditions(recorded);
  const score = scoreSession(shown, { maxDepth: MAX_DEPTH, maxInteraction: MAX_INTERACTION });
  const { experiment, participant, session, file, format, origin, unfinished, datastruct, trials } = score.session;
  return {
    ...{ experiment, participant, session, file, format, origin, unfinished },
    kind: kindOf(recorded),
    mappable: !datastruct && !format.startsWith('SuperPsychToolbox'),
    duration: score.duration,
    iti: score.iti,
    notes: [...recorded.notes, ...score.notes, ...timingNotes(recorded)],
    height: trials.height,
    columns: columnsOf(score.session),
    ...cellsIn(score),
    ratings: scaleRatingsOf(trials),
    traced: kindOf(recorded) === 'scale' ? tracedTrials(trials) : [],
  };
}
