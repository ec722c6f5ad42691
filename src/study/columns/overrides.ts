// Applies column choices to a session that the toolbox recorded, whose columns otherwise need none.
import { findNamed } from '../../formats/sheet/sheet';
import { InputError } from '../../model/errors';
import { pickTrials, type Factor, type Session } from '../../model/session';
import { numberColumn, rowsOf, textAt, textColumn, withColumns, type Column, type TextColumn } from '../../model/table';
import { columnNamed, type ColumnChoices } from './choices';
import { evaluate, isExpression, rowsWhere, type LazyColumn } from './expressions';

/** A factor's name stands for its conditions' names, unless a column has that name. */
function columnsOf({ trials, factors }: Session): LazyColumn[] {
  const all = new Map<string, Column>([
    ...factors.map(({ name, conditions }) => [name, conditions] as const),
    ...trials.columns,
  ]);
  return [...all].map(([name, column]) => ({ name, read: () => column }));
}

function labelsIn(session: Session, name: string): TextColumn {
  const column = columnNamed(columnsOf(session), name).read();
  return textColumn(rowsOf(session.trials).map((row) => textAt(column, row)));
}

function numbersNamed(session: Session, name: string): Float64Array {
  const column = columnNamed(columnsOf(session), name).read();
  if (column.kind !== 'number') throw new InputError(`the column ${name} does not hold numbers`);
  return column.values;
}

async function chosenColumns(session: Session, { rt, rtUnit, acc, stim }: ColumnChoices): Promise<Map<string, Column>> {
  const chosen = new Map<string, Column>();
  if (rt && rt !== 'rt') {
    const perSecond = rtUnit === 'ms' ? 1000 : 1;
    chosen.set('rt', numberColumn(numbersNamed(session, rt).map((time) => time / perSecond)));
  }
  if (acc) {
    const columns = columnsOf(session);
    const marks = isExpression(acc, columns)
      ? evaluate(acc, columns, session.trials.height)
      : numbersNamed(session, acc);
    chosen.set('acc', numberColumn(await marks));
  }
  if (stim) chosen.set('stim', labelsIn(session, stim));
  return chosen;
}

/** The flag may be meant for the tables that were given with this session, so a column that is absent is no fault. */
function participantIn(session: Session, name: string | undefined): string {
  const ids = name && findNamed(columnsOf(session), name) ? labelsIn(session, name).levels : [];
  if (ids.length > 1) throw new InputError(`a session has one participant, but the column ${name} names ${ids.length}`);
  return ids[0] ?? session.participant;
}

export async function overrideColumns(recorded: Session, choices: ColumnChoices): Promise<Session> {
  const { rt, acc, cond, stim, participant, where } = choices;
  const { height } = recorded.trials;
  if (height === 0 || !(rt || acc || cond || stim || participant || where)) return recorded;
  const factorNamed = (name: string): Factor =>
    findNamed(recorded.factors, name) ?? { name, conditions: labelsIn(recorded, name) };
  const session = {
    ...recorded,
    participant: participantIn(recorded, participant),
    trials: withColumns(recorded.trials, await chosenColumns(recorded, choices)),
    factors: cond?.map(factorNamed) ?? recorded.factors,
  };
  if (!where) return session;
  const { rows, note } = await rowsWhere(where, columnsOf(recorded), height);
  return { ...pickTrials(session, rows), notes: [...session.notes, note] };
}
