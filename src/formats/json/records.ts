// Finds the trials in parsed JSON, however they are wrapped, as one flat record each.
import { meaningOf, namesMeasure } from '../sheet/vocabulary';

export type JsonObject = Record<string, unknown>;

/** Where an object holds several lists of trials, this column has each trial's key. */
export const LIST_COLUMN = 'json_list';

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isPlain(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}

/** A file of several documents is a list of them. An object alone in its file is never a trial. */
export function recordsIn(documents: readonly unknown[]): JsonObject[] {
  const [only] = documents;
  return documents.length === 1 && isObject(only) ? trialsHeldBy(only) : documents.flatMap(recordsOfItem);
}

function recordsOfItem(item: unknown): JsonObject[] {
  if (Array.isArray(item)) return item.flatMap(recordsOfItem);
  if (!isObject(item)) return [];
  // psiTurk wraps each trial.
  const { trialdata, ...around } = item;
  if (isObject(trialdata)) return [{ ...around, ...trialdata }];
  const isTrial = 'trial_type' in item || Object.keys(item).some((key) => meaningOf(key).role === 'rt');
  const held = isTrial ? [] : listedTrials(item);
  return held.length > 0 ? held : [item];
}

function trialsHeldBy(holder: JsonObject): JsonObject[] {
  const listed = listedTrials(holder);
  return listed.length > 0 ? listed : rowsOfColumns(holder);
}

/** A holder's plain values, such as a participant's id, go to each of its trials. Its own scores do not. */
function sharedValues(holder: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(holder).filter(([key, value]) => isPlain(value) && !namesMeasure(key)));
}

function listedTrials(holder: JsonObject): JsonObject[] {
  const lists = Object.entries(holder)
    .map(([key, value]) => ({ key, records: isObject(value) ? listedTrials(value) : recordsOfItem(value) }))
    .filter(({ records }) => records.some((record) => Object.keys(record).some(namesMeasure)));
  const shared = sharedValues(holder);
  return lists.flatMap(({ key, records }) =>
    records.map((record) => ({ ...shared, ...record, ...(lists.length > 1 && { [LIST_COLUMN]: key }) })),
  );
}

/** Lists of one length, as MATLAB's `jsonencode` writes a struct of columns. */
function rowsOfColumns(holder: JsonObject): JsonObject[] {
  const columns = Object.entries(holder).filter(
    (entry): entry is [string, unknown[]] => Array.isArray(entry[1]) && entry[1].every(isPlain),
  );
  const [, measure = []] = columns.find(([key]) => namesMeasure(key)) ?? [];
  const whole = columns.filter(([, values]) => values.length === measure.length);
  const shared = sharedValues(holder);
  return measure.map((_, row) => ({
    ...shared,
    ...Object.fromEntries(whole.map(([key, values]) => [key, values[row]])),
  }));
}
