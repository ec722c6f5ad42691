// The variables of a session that are summarised, with a value a trial.
import type { Session } from '../model/session';
import { numbersIn, rowsOf } from '../model/table';
import { splitBy } from './cells';
import { noTrimCounts, trimByBounds, withinDeviations, type TrimCounts, type TrimOptions } from './trim';

export interface Variable {
  readonly name: string;
  readonly values: Float64Array;
  /** Which trials the variable is about, when not all. Other trials are left out even where NaNs are kept. */
  readonly covers?: (row: number) => boolean;
}

/** Trials that agree on every factor. Having no condition counts as one more level. */
function designCells({ trials, factors }: Session): number[][] {
  return factors.reduce(
    (cells, { conditions }) =>
      cells.flatMap((rows) => splitBy(rows, (row) => conditions.codes[row]).map(([, inside]) => inside)),
    [rowsOf(trials)],
  );
}

/** The session's RTs with NaN for those that trimming removes. */
export function trimmedRts(session: Session, options: TrimOptions): { rt?: Float64Array; counts: TrimCounts } {
  const counts = noTrimCounts();
  const recorded = numbersIn(session.trials, 'rt');
  if (!recorded) return { counts };
  const rt = trimByBounds(recorded, numbersIn(session.trials, 'acc'), options, counts);
  if (options.rtSd === undefined) return { rt, counts };
  for (const cell of designCells(session)) {
    const rows = cell.filter((row) => !Number.isNaN(rt[row]));
    const times = rows.map((row) => rt[row] ?? NaN);
    const keeps = withinDeviations(times, options.rtSd);
    for (const row of rows.filter((row) => !keeps(rt[row] ?? NaN))) {
      rt[row] = NaN;
      counts.outlying++;
    }
  }
  return { rt, counts };
}

/** `trimmed` stands in for `rt` alone: a trial whose RT was trimmed still counts as answered. */
export function variablesOf({ trials, responses }: Session, trimmed = numbersIn(trials, 'rt')): Variable[] {
  const [rt, acc] = [numbersIn(trials, 'rt'), numbersIn(trials, 'acc')];
  const answered = (row: number): boolean => !Number.isNaN(rt?.[row]);
  const variables: Variable[] = [];
  if (trimmed) {
    variables.push({ name: 'rt', values: trimmed, covers: (row) => !answered(row) || !Number.isNaN(trimmed[row]) });
  }
  if (acc) variables.push({ name: 'acc', values: acc });
  if (acc && rt) variables.push({ name: 'acc_respsonly', values: acc, covers: answered });
  for (const name of new Set(['resp', ...responses])) {
    const values = numbersIn(trials, name);
    if (values && !variables.some((variable) => variable.name === name)) variables.push({ name, values });
  }
  return variables;
}
