// Small sessions, written out a column at a time.
import { scoreSession } from '../../../src/analysis/score';
import { columnOf } from '../../../src/model/matlab-table';
import type { Session } from '../../../src/model/session';
import { textColumn } from '../../../src/model/table';
import { matrix } from '../../../src/model/value';

export function tableWith(columns: Record<string, unknown[]>) {
  const valueOf = (cell) => (Array.isArray(cell) ? matrix([1, cell.length], cell) : cell);
  const entries = Object.entries(columns).map(([name, cells]) => [name, columnOf(cells.map(valueOf))] as const);
  return { height: Object.values(columns)[0]?.length ?? 0, columns: new Map(entries) };
}

export function session(columns: Record<string, unknown[]>, factors = {}, rest: Partial<Session> = {}): Session {
  return {
    ...{ experiment: 'task', participant: 'P01', session: '1', file: 'task', format: 'test', origin: 'participant' },
    ...{ unfinished: false, responses: [], notes: [], trials: tableWith(columns) },
    factors: Object.entries<string[]>(factors).map(([name, labels]) => ({ name, conditions: textColumn(labels) })),
    ...rest,
  };
}

/** Each row's count and statistics, under a name such as `rt`, `rt easy` or `8_1 rt easy*left`. */
export function scored(trials: Session, options = {}) {
  const { rows } = scoreSession(trials, options);
  const nameOf = ({ nesting, variable, condition }) => [nesting, variable, condition].filter(Boolean).join(' ');
  return Object.fromEntries(rows.map((row) => [nameOf(row), { n: row.n, ...row.statistics }]));
}
