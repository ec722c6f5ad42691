// Applies column choices to a session that the toolbox recorded, whose columns otherwise need none.
import { findNamed } from '../../formats/sheet/sheet';
import { InputError } from '../../model/errors';
import { info, pickTrials, type Session } from '../../model/session';
import { numberColumn, rowsOf, textAt, textColumn, withColumns, type Column, type TextColumn } from '../../model/table';
import { count } from '../../model/words';
import { noSuchColumn, type ColumnChoices } from './choices';
import { evaluate, rowsWhere, type LazyColumn } from './expressions';

/** A factor's name stands for its conditions' names, unless a column has that name. */
function columnsOf({ trials, factors }: Session): LazyColumn[] {
  const all = new Map<string, Column>([
    ...factors.map(({ name, conditions }) => [name, conditions] as const),
    ...trials.columns,
  ]);
  return [...all].map(([name, column]) => ({ name, read: () => column }));
}

function columnNamed(session: Session, name: string): Column {
  const columns = columnsOf(session);
  const column = findNamed(columns, name);
  if (!column)
    throw noSuchColumn(
      name,
      columns.map((other) => other.name),
    );
  return column.read();
}

function labelsIn(session: Session, name: string): TextColumn {
  const column = columnNamed(session, name);
  return textColumn(rowsOf(session.trials).map((row) => textAt(column, row)));
}

function numbersNamed(session: Session, name: string): Float64Array {
  const column = columnNamed(session, name);
  if (column.kind !== 'number') throw new InputError(`the column ${name} does not hold numbers`);
  return column.values;
}

export async function overrideColumns(recorded: Session, choices: ColumnChoices): Promise<Session> {
  const { rt, rtUnit, acc, cond, stim, participant, where } = choices;
  const { height } = recorded.trials;
  if (height === 0 || !(rt || acc || cond || stim || participant || where)) return recorded;
  const columns: [string, Column][] = [];
  if (rt && rt !== 'rt')
    columns.push([
      'rt',
      numberColumn(numbersNamed(recorded, rt).map((time) => (rtUnit === 'ms' ? time / 1000 : time))),
    ]);
  if (acc) {
    columns.push([
      'acc',
      numberColumn(/^\w+$/.test(acc) ? numbersNamed(recorded, acc) : await evaluate(acc, columnsOf(recorded), height)),
    ]);
  }
  if (stim) columns.push(['stim', labelsIn(recorded, stim)]);
  const factors =
    cond?.map((name) => findNamed(recorded.factors, name) ?? { name, conditions: labelsIn(recorded, name) }) ??
    recorded.factors;
  const ids = participant && findNamed(columnsOf(recorded), participant) ? labelsIn(recorded, participant).levels : [];
  if (ids.length > 1)
    throw new InputError(`a session has one participant, but the column ${participant} names ${ids.length}`);
  const session = {
    ...recorded,
    participant: ids[0] ?? recorded.participant,
    trials: withColumns(recorded.trials, columns),
    factors,
  };
  if (!where) return session;
  const kept = await rowsWhere(where, columnsOf(recorded), height);
  return {
    ...pickTrials(session, kept),
    notes: [...session.notes, info(`${where} keeps ${kept.length} of ${count(height, 'trial')}.`)],
  };
}
