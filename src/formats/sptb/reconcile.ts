// Chooses between a datastruct and its text log, which keeps the trials of a script that dropped the datastruct.
import { entriesOf, paramOf } from '../../model/datastruct';
import { warning, type Session } from '../../model/session';
import { numberColumn, rowsOf, textAt, textColumn, withColumns, type Column } from '../../model/table';
import { count } from '../../model/words';

export function reconcile(saved: Session, log: Session): Session {
  if (log.trials.height <= saved.trials.height) return saved;
  const note = warning(
    `The text log holds ${count(log.trials.height, 'trial')} and the datastruct only ${saved.trials.height}, so the ` +
      "log's were scored. This happens when a script does not keep the datastruct that a trial returns.",
  );
  const order = saved.factors.length === 1 ? saved.factors[0]?.conditions.levels : [];
  const factors = log.factors.map(({ name, conditions }) => ({
    name,
    conditions: textColumn(
      rowsOf(log.trials).map((row) => textAt(conditions, row)),
      order,
    ),
  }));
  const trials = withColumns(log.trials, responseValues(saved, log));
  return { ...saved, format: log.format, trials, factors, responses: [], notes: [...saved.notes, note, ...log.notes] };
}

/** The log names each response. Its value is in the respmaps, unless they give one name several values. */
function responseValues({ datastruct, trials }: Session, log: Session): [string, Column][] {
  const perTrial = trials.columns.get('respmap');
  const maps = [
    datastruct && paramOf(datastruct, 'default_respmap'),
    ...(perTrial?.kind === 'value' ? perTrial.values : []),
  ];
  const entries = maps.flatMap(entriesOf);
  const values = new Map(entries.map(({ descriptor, value }) => [descriptor.trim(), value]));
  const names = rowsOf(log.trials).map((row) => textAt(log.trials.columns.get('resp_str'), row) ?? 'NR');
  const consistent = entries.every(({ descriptor, value }) => Object.is(values.get(descriptor.trim()), value));
  const complete = names.every((name) => name === 'NR' || values.has(name));
  return consistent && complete ? [['resp', numberColumn(names.map((name) => values.get(name) ?? NaN))]] : [];
}
